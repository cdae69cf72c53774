package org.planwright.status.ui;

import java.lang.reflect.InvocationTargetException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.change.Change;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.model.values.Timing;
import org.planwright.publish.pages.Printable;
import org.planwright.sheets.reports.Report;
import org.planwright.sheets.reports.ReportFile;
import org.planwright.sheets.reports.ReportSheet;
import org.planwright.sheets.ui.ReportSaving;
import org.planwright.status.changes.ChangeTable;
import org.planwright.status.changes.OtherStates;
import org.planwright.status.changes.PlanChanges;
import org.planwright.status.facts.PlanFacts;
import org.planwright.status.ui.text.Messages;
import org.planwright.storage.PlanFileException;
import org.planwright.ui.exchange.PlanCopies;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.plans.FileChoice;
import org.planwright.ui.plans.Waiting;
import org.planwright.ui.text.Terms;

/** What changed since the baseline, a date or another file. */
public final class ChangesPage extends FactsPage<Optional<ChangesPage.Table>, ReportSheet> {
    public static final String ID = "org.planwright.status.ui.changes";

    private Function<PlanFacts, Optional<PlanChanges>> comparing = ChangesPage::sinceBaseline;
    private Consumer<String> title = text -> {};

    /** The lines of the report are the end of the plan and then the changes. */
    record Table(PlanChanges changes, Report report) {}

    private static Optional<PlanChanges> sinceBaseline(PlanFacts now) {
        return now.baseline().map(kept -> PlanChanges.sinceBaseline(now));
    }

    @Override
    Function<PlanFacts, Optional<Table>> work() {
        LocalDate today = site().today();
        return comparing.andThen(found -> found.map(changes -> new Table(changes, ChangeTable.of(changes, today))));
    }

    private Optional<Table> table() {
        return result().flatMap(table -> table);
    }

    private Report orEmpty(Optional<Table> table) {
        return table.map(Table::report)
                .orElseGet(() -> new Report("", Timing.point(ProductClock.today()), List.of(""), List.of(), Set.of()));
    }

    @Override
    protected ReportSheet layOut(Box room) {
        canvas().setHint(result().isPresent() ? hint() : "");
        return new ReportSheet(orEmpty(table()), room.width(), canvas().fonts(), site().dates());
    }

    @Override
    void addTools(Composite tools) {
        ToolBar bar = new ToolBar(tools, SWT.FLAT);
        tool(bar, SWT.PUSH, Messages.get("changes.baseline"), () -> compare(ChangesPage::sinceBaseline));
        tool(bar, SWT.PUSH, Messages.get("changes.date"), () -> new DayDialog().open());
        tool(
                bar,
                SWT.PUSH,
                Messages.get("changes.earlier"),
                () -> chooseFile(Messages.get("changes.earlierTitle"), PlanChanges::since));
        tool(
                bar,
                SWT.PUSH,
                Messages.get("changes.returned"),
                () -> chooseFile(Messages.get("changes.returnedTitle"), PlanChanges::in));
        new ToolItem(bar, SWT.SEPARATOR);
        tool(
                bar,
                SWT.PUSH,
                Messages.get("page.save"),
                () -> site().attempt(() -> table().ifPresent(table -> ReportSaving.run(
                        site(),
                        Messages.get("changes.file"),
                        List.of("pdf", "xlsx", "csv"),
                        ReportFile.of(table.report())))));
        Label label = new Label(tools, SWT.TRAIL);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(label);
        title = text -> label.setText(Terms.literal(text));
    }

    private void compare(Function<PlanFacts, Optional<PlanChanges>> chosen) {
        comparing = chosen;
        recalculate();
    }

    @FunctionalInterface
    private interface FileComparing {
        PlanChanges of(String name, PlanFacts inFile, PlanFacts now);
    }

    private void chooseFile(String question, FileComparing way) {
        FileChoice.oneReadable(site().shell(), question, site().plan().file())
                .ifPresent(file -> Waiting.withPassword(
                                site().shell(),
                                question,
                                password -> monitor -> OtherStates.in(file, password, monitor))
                        .ifPresent(inFile ->
                                compare(now -> Optional.of(way.of(String.valueOf(file.getFileName()), inFile, now)))));
    }

    private final class DayDialog extends FieldDialog {
        DayDialog() {
            super(site().shell(), Messages.get("changes.dateTitle"));
        }

        @Override
        protected Runnable createFields(Fields fields) {
            DateField field = fields.date(Messages.get("changes.day"), site().dates());
            field.setDate(site().today().minusWeeks(1));
            field.text().selectAll();
            fields.note(Messages.get("changes.dayNote"));
            return () -> compareWith(field.day());
        }

        private void compareWith(LocalDate day) {
            try {
                Plan copy = PlanCopies.of(
                        site().document(), PlatformUI.getWorkbench().getProgressService());
                List<Change> history = site().plan().history();
                String name = site().dates().day(day);
                Waiting.on(monitor -> OtherStates.at(day, copy, List.copyOf(history), monitor))
                        .ifPresent(then -> compare(now -> Optional.of(PlanChanges.since(name, then, now))));
            } catch (InvocationTargetException | InterruptedException | PlanFileException failure) {
                throw new Refusal(String.valueOf(failure.getMessage()), failure);
            }
        }
    }

    @Override
    Optional<String> idAt(Spot spot) {
        int line = canvas().sheet().lineAt(spot.y());
        return table().filter(table -> line > 0)
                .map(table -> table.changes().changes().get(line - 1).id());
    }

    @Override
    protected void showState() {
        title.accept(describe());
    }

    @Override
    protected String describe() {
        return table().map(table -> Messages.get(
                        "changes.title",
                        table.changes().title(),
                        table.changes().changes().size()))
                .orElse("");
    }

    @Override
    protected String hint() {
        return Messages.get("changes.empty");
    }

    @Override
    public String setUpName() {
        return "changes";
    }

    @Override
    public Function<Plan, Printable> printable(String fileName) {
        return workOnCopy().andThen(table -> ReportSheet.printable(orEmpty(table), fileName, List.of()));
    }
}
