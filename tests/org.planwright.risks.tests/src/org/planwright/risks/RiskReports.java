package org.planwright.risks;

import java.util.List;
import org.planwright.model.Plan;
import org.planwright.sheets.command.ReportProvider;
import org.planwright.sheets.command.ReportRequest;
import org.planwright.sheets.reports.Report;

/** Offers {@code report FILE risks}. */
public final class RiskReports implements ReportProvider {
    @Override
    public List<String> kinds() {
        return List.of("risks");
    }

    @Override
    public Report run(Plan plan, ReportRequest request) {
        return Risks.report(plan, request.today());
    }
}
