package org.planwright.sheets.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.FileType;
import org.planwright.sheets.reports.ReportFile;
import org.planwright.sheets.ui.text.Messages;
import org.planwright.storage.PlanFileException;
import org.planwright.ui.editor.DocumentSite;
import org.planwright.ui.plans.Waiting;
import org.planwright.ui.text.Terms;

/** Asks for a file, and writes a report into it. */
public final class ReportSaving {
    private ReportSaving() {}

    /**
     * @param extensions of the forms that are offered, the usual one first
     * @throws Refusal if the file cannot be written
     */
    public static void run(DocumentSite site, String name, List<String> extensions, ReportFile report) {
        FileDialog dialog = new FileDialog(site.shell(), SWT.SAVE);
        dialog.setText(Messages.get("save.title"));
        dialog.setFilterNames(extensions.stream().map(ReportSaving::formatName).toArray(String[]::new));
        dialog.setFilterExtensions(extensions.stream().map(each -> "*." + each).toArray(String[]::new));
        dialog.setFileName(name);
        site.plan().file().map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        String chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        // An extension that was typed goes before the form that is selected.
        Path file = Path.of(
                new FileType("", extensions).names(Path.of(chosen))
                        ? chosen
                        : chosen + "." + extensions.get(Math.max(0, dialog.getFilterIndex())));
        try {
            if (!Waiting.on(monitor -> Files.exists(file)).orElse(true)
                    || MessageDialog.openConfirm(
                            site.shell(), dialog.getText(), Terms.literal(Messages.get("save.replace", file)))) {
                String source = site.plan().name();
                Waiting.on(monitor -> report.write(file, source, monitor))
                        .ifPresent(warnings -> site.document()
                                .notice(String.join(
                                        "\n",
                                        Stream.concat(Stream.of(Messages.get("save.done", file)), warnings.stream())
                                                .toList())));
            }
        } catch (PlanFileException failure) {
            throw new Refusal(String.valueOf(failure.getMessage()), failure);
        }
    }

    private static String formatName(String extension) {
        return switch (extension) {
            case "xlsx" -> Messages.get("save.workbook");
            case "html" -> Messages.get("save.webPage");
            default -> extension.toUpperCase(Locale.ROOT);
        };
    }
}
