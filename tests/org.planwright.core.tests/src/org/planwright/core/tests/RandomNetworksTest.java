package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.ListEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.Placement;
import org.planwright.core.edit.Rescheduling;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.scheduling.Timetable;
import org.planwright.fixtures.Plans;
import org.planwright.model.LinkType;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.WorkCalendar;
import org.planwright.model.values.Hours;
import org.planwright.model.values.Timing;
import org.planwright.model.values.WorkWeek;

/** Compares scheduling with a reference that walks the calendar day by day, and finds slack by trying. */
class RandomNetworksTest {
    private static final int TASKS = 10;

    private final Sketch sketch = new Sketch("A B");
    private final List<Schedule> tasks = new ArrayList<>();
    private final Set<LocalDate> holidays = new HashSet<>();

    static LongStream seeds() {
        return LongStream.range(0, 150);
    }

    /** Row B also works on Saturdays. Links lead from earlier tasks to later ones. */
    private Random build(long seed) {
        Random random = new Random(seed);
        random.ints(8, 0, 40).forEach(day -> holidays.add(Plans.FIRST_DAY.plusDays(day)));
        CalendarEdits.addRules(
                sketch.document,
                sketch.plan,
                holidays.stream().map(day -> NewElements.holiday("Off", day)).toList());
        WorkCalendar sixDays = NewElements.calendar("Six days");
        sixDays.setWeek(WorkWeek.STANDARD.with(DayOfWeek.SATURDAY, Hours.STANDARD));
        ListEdits.add(sketch.document, sketch.plan.getCalendars(), sixDays);
        sketch.set(() -> sketch.row("B").setCalendar(sixDays));
        for (int i = 0; i < TASKS; i++) {
            Schedule task = sketch.schedule(random.nextInt(3) == 0 ? "B" : "A", "2027-03-01/2027-03-01");
            Timing timing = from(task, Plans.FIRST_DAY.plusDays(random.nextInt(20)), 1 + random.nextInt(6));
            ItemEdits.resize(sketch.document, task, timing);
            for (Schedule earlier : tasks) {
                if (random.nextInt(4) == 0) {
                    sketch.link(earlier, LinkType.get(random.nextInt(4)).getLiteral() + (random.nextInt(7) - 3), task);
                }
            }
            tasks.add(task);
        }
        return random;
    }

    private boolean works(Schedule task, LocalDate day) {
        int lastWeekday = task.eContainer() == sketch.row("B") ? 6 : 5;
        return day.getDayOfWeek().getValue() <= lastWeekday && !holidays.contains(day);
    }

    /** Days stand for the midnight before them. */
    private LocalDate walk(Schedule task, LocalDate midnight, int workingDays) {
        LocalDate now = midnight;
        for (int left = Math.abs(workingDays); left > 0; now = now.plusDays(Integer.signum(workingDays))) {
            left -= works(task, workingDays > 0 ? now : now.minusDays(1)) ? 1 : 0;
        }
        return now;
    }

    private Timing from(Schedule task, LocalDate midnight, int length) {
        return Timing.days(
                walk(task, midnight, 1).minusDays(1),
                walk(task, midnight, length).minusDays(1));
    }

    /** @param floors what starts no earlier than given, whatever its links allow */
    private Map<Schedule, Timing> reference(Map<Schedule, LocalDate> floors) {
        Map<Schedule, Timing> dates = new HashMap<>();
        for (Schedule task : tasks) {
            Timing own = task.getTiming();
            int length = (int) own.firstDay()
                    .datesUntil(own.lastDay().plusDays(1))
                    .filter(day -> works(task, day))
                    .count();
            List<LocalDate> starts = new ArrayList<>();
            sketch.plan.getLinks().stream()
                    .filter(link -> link.getTarget() == task)
                    .forEach(link -> {
                        String type = link.getType().getLiteral();
                        Timing source = dates.get(link.getSource());
                        LocalDate wanted = walk(
                                task,
                                type.startsWith("S")
                                        ? source.firstDay()
                                        : source.lastDay().plusDays(1),
                                link.getLag().amount().intValue());
                        starts.add(type.endsWith("S") ? wanted : walk(task, wanted, -length));
                    });
            starts.add(floors.getOrDefault(task, starts.isEmpty() ? own.firstDay() : LocalDate.MIN));
            dates.put(task, from(task, Collections.max(starts), length));
        }
        return dates;
    }

    private static LocalDate finish(Map<Schedule, Timing> dates) {
        return dates.values().stream()
                .map(Timing::lastDay)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void datesAndSlackAgreeWithTheReference(long seed) {
        build(seed);
        Map<Schedule, Timing> expected = reference(Map.of());

        Timetable timetable = sketch.earliest();

        for (Schedule task : tasks) {
            IntFunction<Map<Schedule, Timing>> delayed =
                    days -> reference(Map.of(task, walk(task, expected.get(task).firstDay(), days)));
            long total = IntStream.iterate(
                            1, days -> finish(delayed.apply(days)).equals(finish(expected)), days -> days + 1)
                    .count();
            long free = IntStream.rangeClosed(1, (int) total)
                    .mapToObj(delayed)
                    .takeWhile(dates -> tasks.stream()
                            .allMatch(other -> other == task || dates.get(other).equals(expected.get(other))))
                    .count();
            assertEquals(
                    new Timetable.Entry(
                            expected.get(task), BigDecimal.valueOf(total), BigDecimal.valueOf(free), false, false),
                    timetable.of(task).orElseThrow());
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anAutomaticPlanIsAfterEachEditAsReschedulingWouldLeaveIt(long seed) {
        Random random = build(seed);
        Row phase = RowEdits.add(sketch.document, sketch.plan, null, Sketch.newRow("P"));
        RowEdits.add(sketch.document, phase, null, Sketch.newRow("q"));
        Rescheduling.setAutomatic(sketch.document, true);
        for (int i = 0; i < 30; i++) {
            Schedule task = tasks.get(random.nextInt(TASKS));
            Schedule other = tasks.get(random.nextInt(TASKS));
            try {
                edit(random, task, other);
            } catch (Refusal cycle) {
                assertTrue(cycle.getMessage().matches(".*(each other|itself|already).*"), cycle::getMessage);
            }

            Timetable earliest = sketch.earliest();
            assertEquals(
                    tasks.stream()
                            .map(each -> earliest.of(each).orElseThrow().timing())
                            .toList(),
                    tasks.stream().map(Schedule::getTiming).toList(),
                    "step " + i);
        }
    }

    private void edit(Random random, Schedule task, Schedule other) {
        Placement now = Placement.of(task);
        switch (random.nextInt(9)) {
            case 0 ->
                ItemEdits.move(
                        sketch.document, List.of(now.at(now.timing().plusMinutes((random.nextInt(11) - 5) * 1440L))));
            case 1 ->
                ItemEdits.move(
                        sketch.document,
                        List.of(now.in(sketch.row(List.of("A", "B", "q").get(random.nextInt(3))))));
            case 2 ->
                ItemEdits.resize(
                        sketch.document, task, TypedValues.withDays(now.timing(), Integer.toString(random.nextInt(4))));
            case 3 -> sketch.link(other, "FS" + random.nextInt(3), task);
            case 4 -> sketch.link(task, "SS", sketch.row("P"));
            case 5 -> sketch.link(sketch.row("P"), "FS", task);
            case 6 ->
                ElementEdits.delete(
                        sketch.document,
                        sketch.document.index().links(task).stream().limit(1).toList());
            case 7 -> Rescheduling.pin(sketch.document, List.of(task), !task.isPinned());
            default ->
                CalendarEdits.addRules(
                        sketch.document,
                        sketch.plan,
                        List.of(NewElements.holiday("New", now.timing().lastDay())));
        }
    }
}
