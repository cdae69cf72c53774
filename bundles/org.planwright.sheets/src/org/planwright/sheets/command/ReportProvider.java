package org.planwright.sheets.command;

import java.util.List;
import java.util.Optional;
import java.util.ResourceBundle;
import org.planwright.model.Plan;
import org.planwright.publish.pages.Printable;
import org.planwright.sheets.reports.Report;
import org.planwright.sheets.text.Messages;

/**
 * The reports of a feature, declared in {@code org.planwright.sheets.reports}. Its fields with picocli's {@code Option}
 * become further flags of {@code report}, so no other feature may have their names. Every command makes an instance,
 * which must be cheap.
 */
public interface ReportProvider {
    /** As they are typed, in lower case. */
    List<String> kinds();

    /**
     * @param plan is the provider's to keep
     * @throws org.planwright.core.document.Refusal if the request does not suit the plan or the kind
     */
    Report run(Plan plan, ReportRequest request);

    /** For a kind that is more than a table on paper. */
    default Optional<Printable> pages(Plan plan, ReportRequest request) {
        return Optional.empty();
    }

    /** For a kind that can be saved as HTML. */
    default Optional<String> webPage(Plan plan, ReportRequest request) {
        return Optional.empty();
    }

    /** Describes its flags, under keys such as {@code planwright.report.by-text}. */
    default ResourceBundle help() {
        return Messages.help();
    }
}
