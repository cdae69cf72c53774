package org.planwright.exchange;

import java.util.List;
import org.planwright.core.document.Trees;
import org.planwright.exchange.text.Messages;
import org.planwright.model.Plan;

/**
 * What an import brought in, and what it could not.
 *
 * @param summary such as "89 tasks and 118 dependencies"
 * @param losses one sentence for each kind of thing that could not be kept as it was, with its count
 */
public record ImportReport(String summary, List<String> losses) {
    public ImportReport {
        losses = List.copyOf(losses);
    }

    /** For a format that knows rows and schedules, and not tasks. */
    public static ImportReport ofRows(Plan plan, List<String> losses) {
        return new ImportReport(
                Messages.get(
                        "report.rows",
                        Trees.allRows(plan).size(),
                        Trees.allSchedules(plan).size()),
                losses);
    }
}
