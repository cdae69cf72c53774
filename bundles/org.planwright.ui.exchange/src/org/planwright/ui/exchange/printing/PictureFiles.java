package org.planwright.ui.exchange.printing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.planwright.publish.picture.PictureFormat;
import org.planwright.ui.exchange.text.Messages;
import org.planwright.ui.text.Terms;

/** Saves pages as PDF, SVG or PNG. */
final class PictureFiles {
    private PictureFiles() {}

    /** Empty if the user cancels. */
    static Optional<PrintOutcome> save(Shell shell, Printout printout) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(Messages.get("picture.title"));
        dialog.setFilterNames(Messages.get("picture.formats").split("\\|"));
        dialog.setFilterExtensions(Stream.of(PictureFormat.values())
                .map(format -> "*." + format.extension())
                .toArray(String[]::new));
        dialog.setFilterPath(String.valueOf(printout.proposal().getParent()));
        dialog.setFileName(String.valueOf(printout.proposal().getFileName()));
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }

        PictureFormat type = PictureFormat.values()[Math.max(0, dialog.getFilterIndex())];
        // GTK leaves the first type's extension on the name when another is chosen.
        String name = type == PictureFormat.PDF ? chosen : chosen.replaceFirst("\\.pdf$", "");
        Path file = Path.of(PictureFormat.of(Path.of(name)).isPresent() ? name : name + "." + type.extension());
        PictureFormat format = PictureFormat.of(file).orElseThrow();
        Display display = shell.getDisplay();
        return printout.await(
                shell, printout.settings(), Messages.get("export.writing", file.getFileName()), (pages, monitor) -> {
                    List<Path> files = format.files(pages, file);
                    Optional<Path> taken = files.stream().filter(Files::exists).findFirst();
                    if (taken.isPresent()
                            && !display.syncCall(() -> MessageDialog.openConfirm(
                                    display.getActiveShell(),
                                    Messages.get("picture.title"),
                                    Terms.literal(Messages.get("export.replace", taken.get()))))) {
                        throw new OperationCanceledException();
                    }
                    format.write(pages, file, monitor);
                    return new PrintOutcome(
                            Messages.get("picture.saved", files.get(0), files.size() - 1), pages.warnings());
                });
    }
}
