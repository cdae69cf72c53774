package org.planwright.bench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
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
        table.add(
                "Critical path and slack",
                time(() -> Timetable.asDrawn(copy(chains))).wholeMillis());
        table.add("Of that on the UI thread", time(() -> copy(chains)).wholeMillis());
        Plan network = network(size);
        table.add(
                "Earliest dates and critical path of a dense network",
                time(() -> Timetable.earliest(copy(network))).wholeMillis());
    }

    private static Network copy(Plan plan) {
        return Network.of(plan, new Calendars(plan));
    }

    private static Samples time(Runnable work) {
        List<Double> millis = new ArrayList<>();
        for (int i = 0; i < WARM_UP + RUNS; i++) {
            // Or the runs of one size would pay for the garbage of another.
            System.gc();
            long start = System.nanoTime();
            work.run();
            millis.add((System.nanoTime() - start) / 1e6);
        }
        return Samples.of(millis.subList(WARM_UP, millis.size()));
    }

    /** Each schedule after the first has two predecessors, picked from those a little before it. */
    private static Plan network(int size) {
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
