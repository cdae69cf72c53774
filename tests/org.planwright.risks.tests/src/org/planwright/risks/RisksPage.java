package org.planwright.risks;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.planwright.chart.surface.Box;
import org.planwright.model.Plan;
import org.planwright.publish.pages.Printable;
import org.planwright.sheets.reports.ReportSheet;
import org.planwright.sheets.ui.SheetPage;

/** The report as a page of the editor. */
public final class RisksPage extends SheetPage<ReportSheet> {
    private LocalDate day = LocalDate.EPOCH;

    @Override
    protected ReportSheet layOut(Box room) {
        return new ReportSheet(
                Risks.report(site().document().plan(), day), room.width(), canvas().fonts(), site().dates());
    }

    @Override
    protected void build(Composite tools) {}

    @Override
    protected void showState() {
        day = site().today();
    }

    @Override
    protected String describe() {
        return Risks.TEXTS.get("title");
    }

    @Override
    protected String hint() {
        return Risks.TEXTS.get("hint");
    }

    @Override
    public String setUpName() {
        return "risks";
    }

    @Override
    public Function<Plan, Printable> printable(String fileName) {
        LocalDate shown = day;
        return copy -> ReportSheet.printable(Risks.report(copy, shown), fileName, List.of());
    }
}
