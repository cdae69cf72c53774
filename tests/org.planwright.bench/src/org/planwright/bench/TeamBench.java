package org.planwright.bench;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import org.eclipse.swt.widgets.Display;
import org.planwright.chart.surface.Box;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.values.Hours;
import org.planwright.model.values.Timing;
import org.planwright.sheets.Look;
import org.planwright.sheets.Sheet;
import org.planwright.sheets.ui.SheetCanvas;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.agenda.Teams;
import org.planwright.team.boards.AttendanceGrid;
import org.planwright.team.boards.BoardKind;
import org.planwright.team.boards.BoardLayout;
import org.planwright.team.boards.BoardView;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.FreeTime;
import org.planwright.team.reports.ReportKind;
import org.planwright.team.reports.ReportQuery;
import org.planwright.team.reports.TimeTotals;

/** Times the views of a team and the search for a slot: 200 members, each with a booking on 1,250 working days. */
final class TeamBench {
    private static final int MEMBERS = 200;
    private static final int DAYS = 1250;
    private static final List<String> TEXTS =
            List.of("Review", "Call the printer", "Client visit", "Training", "設計レビュー");

    private TeamBench() {}

    static Plan plan() {
        Random random = new Random(1);
        Plan plan = NewElements.plan("Office");
        Teams.ensure(plan);
        List<LocalDate> days = Plans.FIRST_DAY
                .datesUntil(Plans.FIRST_DAY.plusYears(6))
                .filter(day -> WorkingTime.STANDARD.on(day).isWorked())
                .limit(DAYS)
                .toList();
        for (int i = 0; i < MEMBERS; i++) {
            Row member = Members.create("Member " + i, i % 10 == 0);
            Trees.attach(
                    member.getSchedules(),
                    0,
                    days.stream()
                            .map(day -> Minutes.of(day) + 480 + 30 * random.nextInt(14))
                            .map(start -> BookingEdits.draft(
                                    TEXTS.get(random.nextInt(TEXTS.size())) + " " + random.nextInt(100),
                                    Entry.timing(start, start + 60 + 30 * random.nextInt(3))))
                            .toList());
            plan.getRows().add(member);
        }
        return plan;
    }

    static void run(Display display, Table table) {
        PlanDocument document = Plans.document(plan());
        Agenda agenda = new Agenda(document);
        document.addListener(agenda);
        slots(document, table);
        reports(agenda, table);
        for (BoardKind kind : List.of(BoardKind.DAY, BoardKind.WEEK, BoardKind.WEEK_GRID)) {
            frames(
                    display,
                    table,
                    kind.label(),
                    (day, room) -> BoardLayout.of(agenda, List.of(), new BoardView(kind, day, "", false), room));
        }
        frames(
                display,
                table,
                "Attendance",
                (day, room) -> new AttendanceGrid(
                        agenda, new AttendanceGrid.View(YearMonth.from(day), "", Set.of(), day), room.width()));
    }

    private static void reports(Agenda agenda, Table table) {
        Timing month = BoardKind.MONTH.period(Plans.FIRST_DAY.plusYears(2));
        for (ReportKind kind : List.of(ReportKind.LEAVE, ReportKind.TOTALS)) {
            List<Double> millis = new ArrayList<>();
            for (int run = 0; run < 9; run++) {
                long start = System.nanoTime();
                new ReportQuery(kind, List.of(), month, month.firstDay(), TimeTotals.Counting.USUAL).run(agenda);
                millis.add((System.nanoTime() - start) / 1e6);
            }
            table.add("Report on everybody: " + kind.label(), Samples.of(millis).wholeMillis());
        }
    }

    /** Each search starts without an index. */
    private static void slots(PlanDocument document, Table table) {
        for (int size : List.of(4, 20, MEMBERS)) {
            List<Double> millis = new ArrayList<>();
            for (int run = 0; run < 9; run++) {
                System.gc();
                long start = System.nanoTime();
                Agenda agenda = new Agenda(document);
                new FreeTime(agenda, Hours.NONE)
                        .find(
                                agenda.members().subList(0, size),
                                60,
                                Plans.FIRST_DAY.plusWeeks(run).atStartOfDay(),
                                size == MEMBERS);
                millis.add((System.nanoTime() - start) / 1e6);
            }
            table.add(
                    size == MEMBERS ? "Find a slot for any one of 200" : "Find a slot for " + size + " members",
                    Samples.of(millis.subList(2, millis.size())).wholeMillis());
        }
    }

    private static void frames(Display display, Table table, String name, BiFunction<LocalDate, Box, Sheet> layout) {
        AtomicReference<LocalDate> day = new AtomicReference<>(Plans.FIRST_DAY.plusYears(2));
        Look look = Look.onPaper();
        Screen<SheetCanvas<Sheet>> screen = Screen.alone(
                display, shell -> new SheetCanvas<>(shell, room -> layout.apply(day.get(), room), () -> look));
        Random random = new Random(1);
        table.add(
                name + ": frame while scrolling",
                screen.frames(
                                100,
                                200,
                                i -> screen.canvas().scrollTo(random.nextInt((int)
                                        screen.canvas().sheet().height())))
                        .millis());
        table.add(
                name + ": another period, and its frame",
                screen.frames(50, 100, i -> {
                            day.set(Plans.FIRST_DAY.plusWeeks(random.nextInt(240)));
                            screen.canvas().invalidate();
                        })
                        .millis());
        screen.canvas().getShell().dispose();
    }
}
