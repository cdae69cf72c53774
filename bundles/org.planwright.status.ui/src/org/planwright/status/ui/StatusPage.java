package org.planwright.status.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.Baselines;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.StatusDate;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.publish.pages.Printable;
import org.planwright.sheets.reports.ReportFile;
import org.planwright.sheets.ui.ReportSaving;
import org.planwright.status.facts.PlanFacts;
import org.planwright.status.report.StatusReport;
import org.planwright.status.report.StatusSheet;
import org.planwright.status.report.StatusWebPage;
import org.planwright.status.ui.text.Messages;
import org.planwright.ui.fields.DateField;

/** The status of the project, for a steering meeting. */
public final class StatusPage extends FactsPage<StatusReport, StatusSheet> {
    public static final String ID = "org.planwright.status.ui.status";

    private Runnable showing = () -> {};

    @Override
    Function<PlanFacts, StatusReport> work() {
        DateText dates = site().dates();
        return facts -> new StatusReport(facts, dates);
    }

    @Override
    protected StatusSheet layOut(Box room) {
        canvas().setHint(result().isPresent() ? hint() : "");
        return StatusSheet.onScreen(
                result().orElseGet(() ->
                        work().apply(PlanFacts.of(NewElements.plan(""), new StatusDate(site().today(), false)))),
                room.width());
    }

    @Override
    void addTools(Composite tools) {
        new Label(tools, SWT.NONE).setText(Messages.get("status.date"));
        DateField date = new DateField(tools, site().dates());
        date.text().setMessage(Messages.get("status.today"));
        date.text().addListener(SWT.DefaultSelection, event -> take(date));
        ToolBar bar = new ToolBar(tools, SWT.FLAT);
        ToolItem keep = tool(
                bar,
                SWT.PUSH,
                Messages.get("status.keep"),
                () -> canvas().attempt(new Box(0, 0, 0, 0), this::keepBaseline));
        tool(bar, SWT.PUSH, Messages.get("page.save"), () -> site().attempt(this::save));
        showing = () -> {
            Plan plan = site().document().plan();
            String text = plan.getStatusDate() == null ? "" : site().dates().day(plan.getStatusDate());
            if (!text.equals(date.getData())) {
                date.setData(text);
                date.text().setText(text);
            }
            date.text().setEditable(!site().plan().isReadOnly());
            keep.setEnabled(!site().plan().isReadOnly() && plan.getShownBaseline() == null);
        };
    }

    private void take(DateField date) {
        PlanDocument document = site().document();
        canvas().attempt(
                        new Box(date.getLocation().x, 0, 0, 0),
                        () -> ElementEdits.set(
                                document,
                                List.of(document.plan()),
                                Messages.get("status.date"),
                                PlanPackage.Literals.PLAN__STATUS_DATE,
                                date.date().orElse(null)));
    }

    private void keepBaseline() {
        Baselines.take(
                site().document(),
                Messages.get("status.baseline", site().dates().shortDay(site().today())));
    }

    private void save() {
        result().ifPresent(report -> {
            String source = site().plan().name();
            ReportSaving.run(
                    site(),
                    Messages.get("status.file"),
                    List.of("pdf", "html", "xlsx", "csv"),
                    new ReportFile(
                            report::table,
                            () -> Optional.of(report.printable(source)),
                            () -> Optional.of(new StatusWebPage(report).html())));
        });
    }

    @Override
    Optional<String> idAt(Spot spot) {
        return canvas().sheet().idAt(spot);
    }

    @Override
    protected void showState() {
        showing.run();
    }

    @Override
    public String describe() {
        return result().map(StatusReport::summary).orElse("");
    }

    @Override
    protected String hint() {
        return Messages.get("status.empty");
    }

    @Override
    public String setUpName() {
        return "status";
    }

    @Override
    public Function<Plan, Printable> printable(String fileName) {
        return workOnCopy().andThen(report -> report.printable(fileName));
    }
}
