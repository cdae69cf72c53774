package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.edit.Following;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.Rescheduling;
import org.planwright.core.edit.Shifting;
import org.planwright.fixtures.Plans;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

class AutomaticTest {
    private final Sketch sketch = new Sketch("A B C");
    private final Schedule first = sketch.schedule("A", "2027-03-01/2027-03-03");
    private final Schedule second = sketch.schedule("B", "2027-03-22/2027-03-23");
    private final Schedule third = sketch.schedule("C", "2027-03-01/2027-03-01");

    @BeforeEach
    void chain() {
        ItemEdits.chain(sketch.document, List.of(first, second, third));
        assertDays("1-3 22-23 1-1");
        Rescheduling.setAutomatic(sketch.document, true);
        assertDays("1-3 4-5 8-8");
    }

    private void assertDays(String expected) {
        assertEquals(
                expected,
                Stream.of(first, second, third)
                        .map(Schedule::getTiming)
                        .map(timing -> timing.firstDay().getDayOfMonth() + "-"
                                + timing.lastDay().getDayOfMonth())
                        .collect(Collectors.joining(" ")));
    }

    private void shift(int days, Schedule... schedules) {
        Shifting.ACTUALS_MOVE.shift(sketch.document, List.of(schedules), days);
    }

    @Test
    void aMoveKeepsItsWorkingDaysAndTakesItsSuccessorsAlongInOneStep() {
        sketch.assertOneStep("Shift “A” by 3 days", () -> shift(3, first));
        assertDays("4-8 9-10 11-11");

        shift(-3, first);
        assertDays("1-3 4-5 8-8");
    }

    @Test
    void aSuccessorStaysWhereItIsPutUnlessThatIsTooEarly() {
        shift(7, second);
        shift(1, first);
        assertDays("2-4 11-12 15-15");
        assertEquals(LocalDateTime.parse("2027-03-11T00:00"), second.getNotBefore());

        shift(-10, second);
        assertDays("2-4 5-8 9-9");
        assertNull(second.getNotBefore());
    }

    @Test
    void whatIsMovedWithItsPredecessorIsNotHeldThere() {
        shift(5, first, second, third);

        assertDays("8-10 11-12 15-15");
        assertEquals(
                List.of(),
                Stream.of(first, second, third)
                        .map(Schedule::getNotBefore)
                        .filter(Objects::nonNull)
                        .toList());
    }

    @Test
    void aNewHolidayMakesWorkEndLater() {
        sketch.assertOneStep(
                "Add a holiday rule",
                () -> CalendarEdits.addRules(
                        sketch.document, sketch.plan, List.of(NewElements.holiday("Fair", LocalDate.of(2027, 3, 2)))));

        assertDays("1-4 5-8 9-9");
    }

    @Test
    void aBadEditIsRefusedAndNotMended() {
        sketch.assertRefused(
                "must come after its start", () -> ItemEdits.resize(sketch.document, second, Plans.march(9, 2)));
        sketch.assertRefused("wait for each other", () -> sketch.link(third, first));
        sketch.assertRefused(
                "outside the years",
                () -> ItemEdits.resize(sketch.document, first, Timing.parse("2200-12-30/2200-12-31")));
    }

    @Test
    void nobodyIsAskedWhatFollows() {
        Timing longer = Plans.march(1, 4);

        Following.offer(
                sketch.document,
                first,
                longer,
                (schedule, days) -> Optional.empty(),
                () -> ItemEdits.resize(sketch.document, first, longer));

        assertDays("1-4 5-8 9-9");
    }
}
