package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.Placement;
import org.planwright.core.edit.Predecessors;
import org.planwright.core.edit.Rescheduling;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.Timetable;
import org.planwright.fixtures.Plans;
import org.planwright.model.Link;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.model.values.WorkWeek;

class SchedulingTest {
    private final Sketch sketch = new Sketch("A B C Pqr");

    private String after(Schedule schedule) {
        return sketch.earliest().of(schedule).orElseThrow().timing().toString();
    }

    private String slack(Timetable timetable, Schedule... schedules) {
        return Stream.of(schedules)
                .map(each -> timetable.of(each).orElseThrow())
                .map(entry -> entry.totalSlack() + "/" + entry.freeSlack())
                .collect(Collectors.joining(" "));
    }

    /**
     * Thursday 4 and Friday 5 March; and in Japan Wednesday 28 and Friday 30 April, round a holiday and before three
     * more.
     */
    @ParameterizedTest
    @CsvSource({
        "FS-2d, 03-04/2027-03-08, 04-28/2027-05-06",
        "FS, 03-08/2027-03-10, 05-06/2027-05-10",
        "FS+2d, 03-10/2027-03-12, 05-10/2027-05-12",
        "SS-2d, 03-02/2027-03-04, 04-26/2027-04-28",
        "SS, 03-04/2027-03-08, 04-28/2027-05-06",
        "SS+2d, 03-08/2027-03-10, 05-06/2027-05-10",
        "FF-2d, 03-01/2027-03-03, 04-23/2027-04-27",
        "FF, 03-03/2027-03-05, 04-27/2027-04-30",
        "FF+2d, 03-05/2027-03-09, 04-30/2027-05-07",
        "SF-2d, 02-25/2027-03-01, 04-21/2027-04-23",
        "SF, 03-01/2027-03-03, 04-23/2027-04-27",
        "SF+2d, 03-03/2027-03-05, 04-27/2027-04-30",
        "FS+2ed, 03-08/2027-03-10, 05-06/2027-05-10",
        "FS+3ed, 03-09/2027-03-11, 05-06/2027-05-10",
        "FS+4h, 03-09/2027-03-11, 05-07/2027-05-11"
    })
    void eachTypeAndLagCountsWorkingDays(String relation, String overAWeekend, String overGoldenWeek) {
        Schedule first = sketch.schedule("A", "2027-03-04/2027-03-05");
        Schedule second = sketch.schedule("B", "2027-06-01/2027-06-03");
        sketch.link(first, relation, second);
        assertEquals("2027-" + overAWeekend, after(second));

        sketch.set(() -> {
            sketch.plan.setRegion("jp");
            first.setTiming(Timing.parse("2027-04-28/2027-04-30"));
        });
        assertEquals("2027-" + overGoldenWeek, after(second));
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-05T08:00/2027-03-05T12:00, FS, 2027-03-05T13:00/2027-03-05T17:00",
        "2027-03-05T13:00/2027-03-05T17:00, FS, 2027-03-08T08:00/2027-03-08T12:00",
        "2027-03-05T08:00/2027-03-05T12:00, FS+2h, 2027-03-05T15:00/2027-03-08T10:00",
        "2027-03-05T08:00/2027-03-05T12:00, FS+0.5d, 2027-03-08T08:00/2027-03-08T12:00",
        "2027-03-05T08:00/2027-03-05T12:00, FS+2eh, 2027-03-05T14:00/2027-03-08T09:00",
        "2027-03-04/2027-03-05, FF, 2027-03-05T13:00/2027-03-05T17:00"
    })
    void halfDaysFollowByTheHour(String before, String relation, String expected) {
        Schedule half = sketch.schedule("B", "2027-06-01T08:00/2027-06-01T12:00");
        sketch.link(sketch.schedule("A", before), relation, half);

        assertEquals(expected, after(half));
    }

    @Test
    void aMilestoneTakesNoTimeWhetherItBeginsOrEnds() {
        Schedule kickOff = sketch.schedule("A", "2027-03-04");
        Schedule work = sketch.schedule("B", "2027-06-01/2027-06-02");
        Schedule done = sketch.schedule("B", "2027-01-01");
        Schedule next = sketch.schedule("C", "2027-06-01/2027-06-01");
        ItemEdits.chain(sketch.document, List.of(kickOff, work, done, next));

        sketch.assertOneStep("Reschedule", () -> Rescheduling.all(sketch.document));

        assertEquals(
                List.of("A 2027-03-04", "B 2027-03-04/2027-03-05", "B 2027-03-05", "C 2027-03-08/2027-03-08"),
                sketch.items());
        assertEquals(Set.of(), sketch.asDrawn().violated());
        assertEquals("0/0 0/0 0/0 0/0", slack(sketch.asDrawn(), kickOff, work, done, next));
    }

    @Test
    void pinnedAndStartedOnesStayAndTheirLinksAreViolated() {
        Schedule first = sketch.schedule("A", "2027-03-01/2027-03-12");
        Schedule pinned = sketch.schedule("B", "2027-03-06/2027-03-09");
        Schedule started = sketch.schedule("C", "2027-03-20/2027-03-23");
        Link broken = sketch.link(first, "FS", pinned);
        sketch.link(first, "FS", started);
        Rescheduling.pin(sketch.document, List.of(pinned), true);
        ItemEdits.setProgress(sketch.document, started, 10);

        assertEquals(List.of("2027-03-06/2027-03-09", "2027-03-20/2027-03-23"), List.of(after(pinned), after(started)));
        assertEquals(Set.of(broken.getId()), sketch.earliest().violated());
        sketch.assertRefused("is pinned or has started", () -> Rescheduling.mend(sketch.document, List.of(broken)));
    }

    @Test
    void mendingALinkMovesNothingEarlier() {
        Schedule second = sketch.schedule("B", "2027-03-03/2027-03-04");
        Link broken = sketch.link(sketch.schedule("A", "2027-03-01/2027-03-05"), "FS", second);
        sketch.link(second, "FS", sketch.schedule("C", "2027-03-20/2027-03-23"));
        sketch.link(second, "FS", sketch.schedule("C", "2027-03-30"));

        Rescheduling.mend(sketch.document, List.of(broken));

        assertEquals(
                List.of("B 2027-03-08/2027-03-09", "C 2027-03-20/2027-03-23", "C 2027-03-30"),
                sketch.items().subList(1, 4));
    }

    @Test
    void aParentRowStandsForAllUnderIt() {
        Schedule first = sketch.schedule("A", "2027-03-01/2027-03-05");
        Schedule brief = sketch.schedule("q", "2027-02-01/2027-02-01");
        Schedule lasting = sketch.schedule("r", "2027-02-01/2027-02-03");
        Schedule last = sketch.schedule("B", "2027-02-01/2027-02-01");
        Link in = sketch.link(first, "FS", sketch.row("P"));
        Link out = sketch.link(sketch.row("P"), "FS", last);
        assertEquals(Set.of(in.getId(), out.getId()), sketch.asDrawn().violated());

        assertEquals(
                List.of("2027-03-08/2027-03-08", "2027-03-08/2027-03-10", "2027-03-11/2027-03-11"),
                List.of(after(brief), after(lasting), after(last)));
        assertEquals("0/0 2/2 0/0 0/0", slack(sketch.earliest(), first, brief, lasting, last));
        assertEquals(Set.of(in.getId(), out.getId()), sketch.earliest().criticalLinks());

        Predecessors.setRelation(sketch.document, in, "FF");
        assertEquals(List.of("2027-02-01/2027-02-01", "2027-03-03/2027-03-05"), List.of(after(brief), after(lasting)));
    }

    @Test
    void aCycleThroughAParentRowIsRefusedWithItsMembers() {
        Schedule inside = sketch.schedule("q", "2027-03-01/2027-03-02");
        Schedule outside = sketch.schedule("A", "2027-03-03/2027-03-04");
        sketch.link(sketch.row("P"), "FS", outside);

        sketch.assertRefused("“A” → “q” → “P” → “A”", () -> sketch.link(outside, "SS", inside));
        sketch.assertRefused("wait for each other", () -> sketch.link(inside, "FS", sketch.row("P")));
        sketch.assertRefused(
                "wait for each other", () -> RowEdits.move(sketch.document, sketch.rows("A"), sketch.row("P"), null));
        sketch.assertRefused(
                "wait for each other",
                () -> ItemEdits.move(
                        sketch.document, List.of(Placement.of(outside).in(sketch.row("r")))));
    }

    @Test
    void freeSlackIsWhatDelaysNothingElse() {
        Schedule first = sketch.schedule("A", "2027-03-01/2027-03-02");
        Schedule second = sketch.schedule("B", "2027-03-04T08:00/2027-03-04T12:00");
        Schedule longest = sketch.schedule("C", "2027-03-01/2027-03-09");
        sketch.link(first, "FS", second);

        assertEquals("4/1 3.5/3.5 0/0", slack(sketch.asDrawn(), first, second, longest));
        assertEquals("4/0 4.5/4.5 0/0", slack(sketch.earliest(), first, second, longest));
    }

    @Test
    void aChainOfAHundredThousandNeedsNoStack() {
        Plan plan = NewElements.plan("");
        Row row = NewElements.row("");
        plan.getRows().add(row);
        List<Schedule> chain = Stream.generate(() -> NewElements.schedule("", Plans.march(1, 1)))
                .limit(100_000)
                .toList();
        Trees.attach(row.getSchedules(), 0, chain);
        Trees.attach(
                plan.getLinks(),
                0,
                IntStream.range(1, chain.size())
                        .mapToObj(i -> NewElements.link(chain.get(i - 1), chain.get(i)))
                        .toList());
        PlanDocument document = Plans.document(plan);

        Timetable timetable = Timetable.earliest(Network.of(plan, document.calendars()));

        assertEquals(
                Plans.FIRST_DAY.plusWeeks(20_000).minusDays(3),
                timetable.last().orElseThrow().lastDay());
        assertTrue(chain.stream().allMatch(timetable::isCritical));
        assertTrue(assertThrows(Refusal.class, () -> Rescheduling.all(document))
                .getMessage()
                .contains("outside the years"));
    }

    @Test
    void aCalendarWithoutWorkRefusesAndDoesNotHang() {
        sketch.link(
                sketch.schedule("A", "2027-03-01/2027-03-02"),
                "FS+9999999d",
                sketch.schedule("B", "2027-03-01/2027-03-02"));
        sketch.assertRefused("outside the years", () -> Rescheduling.all(sketch.document));

        sketch.set(() -> sketch.plan.setWeek(WorkWeek.parse(",,,,,,")));
        sketch.assertRefused("outside the years", () -> Rescheduling.all(sketch.document));
    }
}
