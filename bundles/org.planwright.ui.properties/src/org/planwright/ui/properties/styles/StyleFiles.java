package org.planwright.ui.properties.styles;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.planwright.core.edit.NewElements;
import org.planwright.storage.Mode;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.plans.FileChoice;
import org.planwright.ui.plans.Waiting;

/** Chooses and creates the plan files that hold styles or holidays for several plans. */
public final class StyleFiles {
    private StyleFiles() {}

    /** Any plan will do. The dialog starts beside the neighbour. */
    public static Optional<Path> choose(Shell shell, String title, Optional<Path> neighbour) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterExtensions("*." + PlanFiles.EXTENSION);
        neighbour.map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** An empty plan, in shared mode so that nobody locks the others out. A file that is there already is kept. */
    public static Optional<Path> create(Shell shell, String title, Optional<Path> neighbour) {
        return FileChoice.toSave(shell, title, neighbour)
                .flatMap(file -> Waiting.withPassword(shell, title, password -> monitor -> {
                    if (!Files.exists(file)) {
                        PlanFiles.write(file, NewElements.plan(title), Mode.SHARED, monitor);
                    }
                    return file;
                }));
    }

    /** Relative where the two have a folder in common, such as a share that colleagues mount elsewhere. */
    public static String nameFor(Path file, Optional<Path> plan) {
        return plan.map(Path::getParent)
                .filter(folder -> folder.getNameCount() > 0
                        && file.startsWith(folder.getRoot().resolve(folder.getName(0))))
                .map(folder -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                .orElse(file.toString());
    }
}
