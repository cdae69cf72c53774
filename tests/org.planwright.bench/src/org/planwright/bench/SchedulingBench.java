package org.planwright.bench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.Timetable;
import org.planwright.fixtures.Plans;
import org.planwright.model.HolidayKind;
import org.planwright.model.HolidayRule;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Lag;

/** Times scheduling on the usual chains, and on networks with all four link types, lags, parent rows and holidays. */
final class SchedulingBench {
    private static final int WARM_UP = 5;
    private static final int RUNS = 11;
    private static final int PHASE = 100;
    private static final int REACH = 500;
    private static final List<LinkType> TYPES =
            List.of(LinkType.FINISH_START, LinkType.START_START, LinkType.FINISH_FINISH, LinkType.START_FINISH);

    private SchedulingBench() {}

    static void run(int size, Table table) {
        Plan chains = Plans.chains(size);
        Plan tenth = Plans.chains(size / 10);
        List<Samples> both = time(List.of(() -> Timetable.asDrawn(copy(chains)), () -> Timetable.asDrawn(copy(tenth))));
        table.add("Critical path and slack", both.get(0).wholeMillis());
        table.add(
                "The same against a tenth of the rows",
                String.format(
                        Locale.ROOT,
                        "%.1f times",
                        both.get(0).median() / both.get(1).median()));
        table.add(
                "Of that on the UI thread, in slices",
                time(List.of(() -> copy(chains))).get(0).wholeMillis());
        Plan network = network(size);
        table.add(
                "Earliest dates and critical path of a dense network",
                time(List.of(() -> Timetable.earliest(copy(network)))).get(0).wholeMillis());
    }

    private static Network copy(Plan plan) {
        return Network.of(plan, new Calendars(plan));
    }

    /** In turns, so that a slow spell of the machine meets all alike. */
    static List<Samples> time(List<Runnable> works) {
        List<List<Double>> millis =
                works.stream().<List<Double>>map(work -> new ArrayList<>()).toList();
        for (int i = 0; i < (WARM_UP + RUNS) * works.size(); i++) {
            // Or one run would pay for the garbage of another.
            System.gc();
            long start = System.nanoTime();
            works.get(i % works.size()).run();
            millis.get(i % works.size()).add((System.nanoTime() - start) / 1e6);
        }
        return millis.stream()
                .map(each -> Samples.of(each.subList(WARM_UP, each.size())))
                .toList();
    }

    /** Each schedule after the first has two predecessors, picked from those a little before it. */
    static Plan network(int size) {
        Random random = new Random(1);
        Plan plan = NewElements.plan("");
        for (int month = 1; month <= 12; month++) {
            HolidayRule rule = NewElements.holiday("", Plans.FIRST_DAY.withMonth(month));
            CalendarEdits.setKind(rule, HolidayKind.YEARLY);
            plan.getHolidays().add(rule);
        }
        List<Schedule> schedules = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            if (i % PHASE == 0) {
                plan.getRows().add(NewElements.row("Phase"));
            }
            Row row = NewElements.row("Task");
            Schedule schedule = NewElements.schedule("Step", Plans.march(2, 2 + random.nextInt(10)));
            row.getSchedules().add(schedule);
            plan.getRows().get(i / PHASE).getRows().add(row);
            for (int links = 0; links < 2 && i > 0; links++) {
                Link link = NewElements.link(schedules.get(i - 1 - random.nextInt(Math.min(i, REACH))), schedule);
                link.setType(TYPES.get(random.nextInt(TYPES.size())));
                link.setLag(new Lag(BigDecimal.valueOf(random.nextInt(5) - 2), Lag.Unit.DAYS));
                plan.getLinks().add(link);
            }
            schedules.add(schedule);
        }
        return plan;
    }
}
