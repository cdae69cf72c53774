package org.planwright.ui.plans;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.planwright.exchange.FileType;
import org.planwright.exchange.Formats;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** The system's dialogs for choosing files. */
public final class FileChoice {
    private static final String SUFFIX = "." + PlanFiles.EXTENSION;

    private FileChoice() {}

    /** Empty if the user cancels. */
    public static List<Path> toOpen(Shell shell) {
        return readable(shell, Messages.get("files.openTitle"), SWT.MULTI, lastFolder());
    }

    /** One file of any readable format, in or near the folder of the neighbour. */
    public static Optional<Path> oneReadable(Shell shell, String title, Optional<Path> neighbour) {
        return readable(shell, title, SWT.NONE, neighbour.map(Path::getParent)).stream()
                .findFirst();
    }

    private static List<Path> readable(Shell shell, String title, int style, Optional<Path> start) {
        List<FileType> types =
                new ArrayList<>(List.of(new FileType(Messages.get("files.plans"), List.of(PlanFiles.EXTENSION))));
        types.addAll(Formats.readable());
        types.add(
                0,
                new FileType(
                        Messages.get("files.readable"),
                        types.stream()
                                .flatMap(type -> type.extensions().stream())
                                .distinct()
                                .toList()));

        FileDialog dialog = new FileDialog(shell, SWT.OPEN | style);
        dialog.setText(title);
        dialog.setFilterNames(Stream.concat(types.stream().map(FileType::name), Stream.of(Messages.get("files.all")))
                .toArray(String[]::new));
        dialog.setFilterExtensions(Stream.concat(types.stream().map(FileChoice::patterns), Stream.of("*"))
                .toArray(String[]::new));
        start.ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        return dialog.open() == null
                ? List.of()
                : Stream.of(dialog.getFileNames())
                        .map(Path.of(dialog.getFilterPath())::resolve)
                        .toList();
    }

    /** One plan file, in or near the folder of the neighbour. */
    public static Optional<Path> onePlan(Shell shell, String title, Optional<Path> neighbour) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterNames(Messages.get("files.plans"), Messages.get("files.all"));
        dialog.setFilterExtensions("*" + SUFFIX, "*");
        neighbour.map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** GTK matches patterns by case, and files from Windows often have capitals. */
    public static String patterns(FileType type) {
        return type.extensions().stream()
                .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
                .map(extension -> "*." + extension)
                .collect(Collectors.joining(";"));
    }

    /** Proposes the name, in the folder of the neighbour. */
    public static Optional<Path> toSave(Shell shell, String name, Optional<Path> neighbour) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(Messages.get("files.saveTitle"));
        dialog.setFilterNames(Messages.get("files.plans"));
        dialog.setFilterExtensions("*" + SUFFIX);
        dialog.setOverwrite(true);
        dialog.setFileName(name + SUFFIX);
        neighbour
                .map(Path::getParent)
                .or(FileChoice::lastFolder)
                .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        String chosen = dialog.open();
        if (chosen == null || chosen.endsWith(SUFFIX)) {
            return Optional.ofNullable(chosen).map(Path::of);
        }
        // The dialog has asked about the name without the suffix, not about this one.
        Path file = Path.of(chosen + SUFFIX);
        boolean free = !Files.exists(file)
                || MessageDialog.openConfirm(
                        shell, Messages.get("files.saveTitle"), Terms.literal(Messages.get("files.replace", file)));
        return free ? Optional.of(file) : Optional.empty();
    }

    public static Optional<Path> lastFolder() {
        return UserProfile.get().recent().list().stream().findFirst().map(Path::getParent);
    }
}
