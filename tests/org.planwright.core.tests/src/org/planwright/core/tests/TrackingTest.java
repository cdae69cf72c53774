package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.clipboard.Clipping;
import org.planwright.core.clipboard.Pasting;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Baselines;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.DeadlineEdits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.ListEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.Placement;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.totals.Due;
import org.planwright.core.totals.Load;
import org.planwright.core.totals.Variance;
import org.planwright.core.whole.JoinedPlan;
import org.planwright.core.whole.Templates;
import org.planwright.fixtures.Plans;
import org.planwright.model.Baseline;
import org.planwright.model.BaselineDates;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Item;
import org.planwright.model.Link;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.WorkCalendar;
import org.planwright.model.values.Timing;

class TrackingTest {
    private static final LocalDate TODAY = LocalDate.of(2027, 3, 18);

    private final Sketch sketch = new Sketch("Abc D");
    private final Schedule first = sketch.schedule("b", "2027-03-01/2027-03-05");
    private final Schedule second = sketch.schedule("c", "2027-03-08/2027-03-09");

    private void type(String row, Column column, String text) {
        CellEdits.type(sketch.document, sketch.row(row), column, text, Sketch.DATES);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2|2",
                "3ss+2, ２|2, 3SS+2d",
                "2 FF − 1,5h; c|2FF-1.5h, 3",
                "1+3ed|1FS+3ed",
                "B sf|2SF",
                "2,2,3.1|2, 3"
            })
    void predecessorsAreTypedByNumberOrText(String typed, String shown) {
        sketch.schedule("D", "2027-03-10");
        Column column = sketch.column(ColumnKind.PREDECESSORS);

        type("D", column, typed);

        assertEquals(List.of("", "", "", shown), sketch.texts(column));
    }

    @Test
    void retypedPredecessorsKeepTheirLinksAndFollowTheirRows() {
        Column column = sketch.column(ColumnKind.PREDECESSORS);
        Link link = sketch.link(first, second);
        type("c", column, "2SS+1d");
        assertEquals(List.of(link), sketch.plan.getLinks());

        RowEdits.addAbove(sketch.document, sketch.row("A"), NewElements.row("New"));
        sketch.schedule("b", "2027-02-01");
        assertEquals("3.2SS+1d", sketch.cells().text(sketch.row("c"), column));

        sketch.assertRefused("no row 9", () -> type("c", column, "9"));
        sketch.assertRefused("Type 3.1", () -> type("c", column, "3"));
        sketch.assertRefused("names no row", () -> type("c", column, "3XY"));
        sketch.assertRefused("itself", () -> type("c", column, "4"));
        sketch.assertOneStep("Set “predecessors” of “c”", () -> type("c", column, ""));
        assertEquals(List.of(), sketch.plan.getLinks());
    }

    @Test
    void workingDaysAreShownAndTyped() {
        Column column = sketch.column(ColumnKind.WORKING_DAYS);
        type("b", column, "6");
        type("c", column, "1.5");

        assertEquals(List.of("b 2027-03-01/2027-03-08", "c 2027-03-08T08:00/2027-03-09T12:00"), sketch.items());
        assertEquals(List.of("6", "1.5"), sketch.texts(column).subList(1, 3));
        sketch.assertRefused("not a duration", () -> type("b", column, "-1"));
    }

    @Test
    void columnsCompareWithTheBaselineThatIsShown() {
        Baseline agreed = Baselines.take(sketch.document, "Agreed");
        ItemEdits.resize(sketch.document, second, Plans.march(5, 15));
        Column start = sketch.column(ColumnKind.START_VARIANCE);
        Column end = sketch.column(ColumnKind.END_VARIANCE);
        assertEquals(
                List.of(List.of("0", "0", "-1", ""), List.of("+4", "0", "+4", "")),
                List.of(sketch.texts(start), sketch.texts(end)));

        Baseline later = Baselines.take(sketch.document, "Later");
        assertEquals(List.of("0", "0", "0", ""), sketch.texts(end));

        ElementEdits.delete(sketch.document, List.of(later));
        assertEquals(
                List.of(agreed),
                second.getBaselineDates().stream()
                        .map(BaselineDates::getBaseline)
                        .toList());
        assertEquals(Set.of(""), Set.copyOf(sketch.texts(end)));
    }

    @Test
    void copiesKeepTheirCalendarAndJoinNoBaseline() {
        Baselines.take(sketch.document, "Agreed");
        WorkCalendar shop = ListEdits.add(sketch.document, sketch.plan.getCalendars(), NewElements.calendar("Shop"));
        sketch.set(() -> sketch.row("b").setCalendar(shop));
        Clipping clipping = Clipping.ofRows(sketch.plan, sketch.document.index(), sketch.rows("b"));
        Sketch other = new Sketch("X");

        Row here = Pasting.rows(sketch.document, clipping, null, Sketch.DATES).get(0);
        Row there = Pasting.rows(other.document, clipping, null, Sketch.DATES).get(0);
        Item dragged =
                ItemEdits.copy(sketch.document, List.of(Placement.of(first))).get(0);

        assertEquals(List.of(shop, other.plan.getCalendars().get(0)), List.of(here.getCalendar(), there.getCalendar()));
        assertEquals(
                List.of(List.of(), List.of()),
                List.of(here.getSchedules().get(0).getBaselineDates(), ((Schedule) dragged).getBaselineDates()));
        assertEquals(List.of(), Templates.from(sketch.plan, TODAY).getBaselines());
    }

    @Test
    void eachPlanOfASetKeepsItsHolidaysAndItsBaseline() {
        Baselines.take(sketch.document, "Agreed");
        Plan tokyo = EcoreUtil.copy(sketch.plan);
        tokyo.setRegion("jp");
        JoinedPlan joined = new JoinedPlan("Both");
        joined.add("Here", EcoreUtil.copy(sketch.plan));
        joined.add("Tokyo", tokyo);

        PlanDocument both = Plans.document(joined.plan());

        List<Schedule> all = Trees.allSchedules(both.plan());
        assertEquals(
                List.of(true, true, false, false),
                all.stream()
                        .map(each -> both.calendars()
                                .at(each)
                                .on(LocalDate.of(2027, 5, 3))
                                .isWorked())
                        .toList());
        assertTrue(all.stream().allMatch(each -> Variance.of(each, both).isPresent()));
    }

    @Test
    void aDeadlineIsMissedByThePlanOrByTodayUntilTheWorkIsTickedOff() {
        sketch.set(() -> second.setDeadline(LocalDateTime.parse("2027-03-09T00:00")));
        Due early = new Due(second, Plans.FIRST_DAY);
        assertEquals(
                List.of(true, false, false, Optional.of(7L)),
                List.of(early.endsLate(), early.isOverdue(), early.isDue(), early.daysLeft()));

        DeadlineEdits.extend(sketch.document, List.of(second));
        Due now = new Due(second, TODAY);
        assertEquals(
                List.of(false, true, true, Optional.of(-9L)),
                List.of(now.endsLate(), now.isOverdue(), now.isDue(), now.daysLeft()));

        DeadlineEdits.complete(sketch.document, List.of(second), LocalDate.of(2027, 3, 10));
        assertEquals(List.of(false, Optional.of(-1L)), List.of(now.isMissed(), now.daysLeft()));
        DeadlineEdits.reopen(sketch.document, List.of(second));
        assertTrue(now.isMissed());
        sketch.assertRefused("must be 1 to 5", () -> sketch.set(() -> second.setPriority(6)));
    }

    @Test
    void theLoadIsTheSumOfWeightsAtEveryMinute() {
        Random random = new Random(5);
        LocalDateTime zero = Plans.FIRST_DAY.atStartOfDay();
        List<Schedule> spans = random.ints(40, 0, 300)
                .mapToObj(minute -> {
                    Schedule span = NewElements.schedule(
                            "",
                            new Timing(
                                    zero.plusMinutes(minute), zero.plusMinutes(minute + 1 + random.nextInt(30)), true));
                    span.setWeight(random.nextInt(30) / 10.0);
                    return span;
                })
                .toList();

        Load load = new Load(spans.stream());

        for (int minute = -1; minute < 340; minute++) {
            LocalDateTime time = zero.plusMinutes(minute);
            long tenths = spans.stream()
                    .filter(span -> !span.getTiming().start().isAfter(time)
                            && span.getTiming().finish().isAfter(time))
                    .mapToLong(span -> Math.round(10 * span.getWeight()))
                    .sum();
            assertEquals(tenths / 10.0, load.peak(Minutes.of(time), Minutes.of(time) + 1), "minute " + minute);
        }
    }
}
