package org.planwright.ui.exchange.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.core.clipboard.Importing;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.Formats;
import org.planwright.exchange.ImportReport;
import org.planwright.exchange.Imported;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.decoding.Ambiguity;
import org.planwright.exchange.table.TaskTable;
import org.planwright.exchange.tasks.TableReader;
import org.planwright.model.Plan;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.exchange.text.Messages;

/**
 * What came of reading a file with some options.
 *
 * @param format its id; empty if it is none that is known
 * @param problem why nothing was imported
 */
record Reading(String format, Optional<TaskTable> table, Optional<Imported> imported, String problem) {
    static final Reading NONE = failed("", Optional.empty(), "");

    static Reading failed(String format, Optional<TaskTable> table, String problem) {
        return new Reading(format, table, Optional.empty(), problem);
    }

    /** Off the UI thread. A table is there even if its values make no sense yet. */
    static Reading of(Path file, ReadOptions options, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, Messages.get("preview.reading", file.getFileName()), 2);
        String format = "";
        Optional<TaskTable> table = Optional.empty();
        try {
            if (PlanFiles.isPlan(file)) {
                Plan plan = Importing.withNewIds(
                        PlanFiles.read(file, progress.split(2)).plan());
                return new Reading(
                        PlanFiles.EXTENSION,
                        table,
                        Optional.of(new Imported(plan, ImportReport.ofRows(plan, List.of()))),
                        "");
            }
            format = Formats.of(file).id();
            table = Formats.table(file, options, progress.split(1));
            Imported imported = table.isPresent()
                    ? TableReader.plan(file, table.get(), options, progress.split(1))
                    : Formats.read(file, options, progress.split(1));
            return new Reading(format, table, Optional.of(imported), "");
        } catch (PlanFileException | Refusal failure) {
            return failed(
                    format,
                    table,
                    Ambiguity.behind(failure)
                            .map(subject -> subject == Ambiguity.Subject.ENCODING
                                    ? Messages.get("preview.whichEncoding")
                                    : Messages.get("preview.whichOrder"))
                            .orElse(failure.getMessage().replace(file + ": ", "")));
        }
    }
}
