package org.planwright.sheets.reports;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.exchange.FileType;
import org.planwright.publish.pages.PrintSettings;
import org.planwright.publish.pages.Printable;
import org.planwright.publish.pages.PrintedPages;
import org.planwright.publish.picture.PictureFormat;
import org.planwright.sheets.text.Messages;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.AtomicFile;

/**
 * Writes a report in the form that the name of a file asks for.
 *
 * @param pages where it is more than its table on paper
 * @param webPage where it has one
 */
public record ReportFile(
        Supplier<Report> table, Supplier<Optional<Printable>> pages, Supplier<Optional<String>> webPage) {

    public static ReportFile of(Report table) {
        return new ReportFile(() -> table, Optional::empty, Optional::empty);
    }

    /**
     * The file appears whole or not at all.
     *
     * @param source the name of the plan's file
     * @return warnings
     */
    public List<String> write(Path target, String source, IProgressMonitor monitor) throws PlanFileException {
        Optional<PictureFormat> picture = PictureFormat.of(target);
        if (picture.isPresent()) {
            Printable printable = pages.get().orElseGet(() -> ReportSheet.printable(table.get(), source, List.of()));
            try (PrintedPages printed = new PrintedPages(printable, PrintSettings.USUAL)) {
                picture.get().write(printed, target, monitor);
                return printed.warnings();
            }
        } else if (new FileType("", List.of("csv", "xlsx")).names(target)) {
            table.get().table().write(target);
        } else {
            String page = (new FileType("", List.of("html", "htm")).names(target)
                            ? webPage.get()
                            : Optional.<String>empty())
                    .orElseThrow(() -> new PlanFileException(target, Messages.get("report.extension")));
            AtomicFile.write(target, out -> out.write(page.getBytes(StandardCharsets.UTF_8)));
        }
        return List.of();
    }
}
