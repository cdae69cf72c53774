package org.planwright.team.ui.pages;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.planwright.chart.surface.Box;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.model.values.Timing;
import org.planwright.publish.pages.Printable;
import org.planwright.sheets.reports.Report;
import org.planwright.sheets.reports.ReportFile;
import org.planwright.sheets.reports.ReportSheet;
import org.planwright.sheets.ui.ReportSaving;
import org.planwright.team.agenda.Members;
import org.planwright.team.attendance.Leave;
import org.planwright.team.boards.BoardKind;
import org.planwright.team.boards.TeamPrints;
import org.planwright.team.reports.ReportKind;
import org.planwright.team.reports.ReportQuery;
import org.planwright.team.reports.TimeTotals;
import org.planwright.team.ui.dialogs.CountingDialog;
import org.planwright.team.ui.text.Messages;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.fields.DateField;

/** The reports on leave, attendance and booked time. */
public final class ReportsPage extends TeamPage<ReportSheet> {
    public static final String ID = "org.planwright.team.ui.reports";

    private final List<Runnable> viewers = new ArrayList<>();
    private ReportKind kind = ReportKind.LEAVE;
    private String whoId = "";
    private Timing period = BoardKind.MONTH.period(ProductClock.today());
    private TimeTotals.Counting counting = TimeTotals.Counting.USUAL;

    private ReportQuery query() {
        return new ReportQuery(
                kind, whoId.isEmpty() ? List.of() : List.of(whoId), period, ProductClock.today(), counting);
    }

    @Override
    protected ReportSheet layOut(Box room) {
        Report report;
        try {
            report = query().run(team().agenda());
            canvas().setHint(Messages.get("report.empty"));
        } catch (Refusal nobody) {
            report = new Report("", period, List.of(""), List.of(), Set.of());
            canvas().setHint(String.valueOf(nobody.getMessage()));
        }
        return new ReportSheet(report, room.width(), canvas().fonts(), team().dates());
    }

    @Override
    protected void build(Composite tools) {
        period = BoardKind.MONTH.period(team().firstDay());
        Combo kinds = Controls.choice(tools, Stream.of(ReportKind.values()).map(ReportKind::label));
        kinds.select(kind.ordinal());
        kinds.addListener(SWT.Selection, event -> change(() -> kind = ReportKind.values()[kinds.getSelectionIndex()]));
        WhoChoice who = new WhoChoice(tools, id -> change(() -> whoId = id));
        viewers.add(() -> who.show(
                team().agenda().rows().stream()
                        .filter(row -> kind == ReportKind.TOTALS
                                || (kind == ReportKind.YEAR
                                        ? Members.is(row) && !Members.isExclusive(row)
                                        : !Members.people(row).isEmpty()))
                        .toList(),
                kind != ReportKind.YEAR,
                whoId));
        addSteps(tools, direction -> change(() -> step(direction)));
        Label year = new Label(tools, SWT.NONE);
        only(year, () -> kind.isYearly());
        viewers.add(() -> {
            Plan plan = team().document().plan();
            int number = Leave.yearOf(plan, period.firstDay());
            year.setText(team().dates().shortDay(Leave.start(plan, number)) + " – "
                    + team().dates().shortDay(Leave.start(plan, number + 1).minusDays(1)));
        });
        addDay(
                tools,
                Timing::firstDay,
                day -> Timing.days(day, day.isAfter(period.lastDay()) ? day : period.lastDay()));
        addDay(tools, Timing::lastDay, day -> ReportQuery.period(period.firstDay(), day));
        ToolBar options = new ToolBar(tools, SWT.FLAT);
        tool(
                options,
                SWT.PUSH,
                Messages.get("totals.options"),
                () -> new CountingDialog(tools.getShell(), counting, chosen -> change(() -> counting = chosen)).open());
        only(options, () -> kind == ReportKind.TOTALS);
        tool(
                new ToolBar(tools, SWT.FLAT),
                SWT.PUSH,
                Messages.get("report.save"),
                () -> team().site().attempt(this::save));
    }

    private void change(Runnable change) {
        team().site().attempt(change);
        refresh();
    }

    private void only(Control control, BooleanSupplier shown) {
        viewers.add(() -> {
            control.setVisible(shown.getAsBoolean());
            GridDataFactory.swtDefaults().exclude(!control.getVisible()).applyTo(control);
        });
    }

    private void addDay(Composite tools, Function<Timing, LocalDate> end, Function<LocalDate, Timing> with) {
        DateField field = new DateField(tools, team().dates());
        only(field, () -> !kind.isYearly());
        field.text()
                .addListener(
                        SWT.DefaultSelection,
                        event -> change(() -> field.date().ifPresent(day -> period = with.apply(day))));
        viewers.add(() -> {
            if (!period.equals(field.getData())) {
                field.setData(period);
                field.setDate(end.apply(period));
            }
        });
    }

    /** By a year, or else to the next month. */
    private void step(int direction) {
        period = BoardKind.MONTH.period(
                direction == 0
                        ? ProductClock.today()
                        : within(period.firstDay()
                                .plus(direction, kind.isYearly() ? ChronoUnit.YEARS : ChronoUnit.MONTHS)));
    }

    private void save() {
        ReportSaving.run(
                team().site(), kind.label(), List.of("xlsx", "csv"), ReportFile.of(query().run(team().agenda())));
    }

    @Override
    protected void showState() {
        viewers.forEach(Runnable::run);
    }

    @Override
    protected String describe() {
        return kind.label();
    }

    @Override
    public String setUpName() {
        return "reports";
    }

    @Override
    public Function<Plan, Printable> printable(String fileName) {
        ReportQuery now = query();
        return copy -> TeamPrints.of(copy, fileName, now);
    }
}
