package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.Following;
import org.planwright.core.edit.ItemEdits;
import org.planwright.fixtures.Plans;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

class FollowingTest {
    private final Sketch sketch = new Sketch("A B C D Efg");
    private final Schedule before = sketch.schedule("A", "2027-03-01/2027-03-02");
    private final Schedule moved = sketch.schedule("B", "2027-03-03/2027-03-04");
    private final Schedule next = sketch.schedule("C", "2027-03-05/2027-03-06");
    private final Schedule apart = sketch.schedule("D", "2027-03-05/2027-03-06");
    private final Schedule inParent = sketch.schedule("g", "2027-03-08/2027-03-09");

    FollowingTest() {
        sketch.link(before, moved);
        sketch.link(moved, next);
        sketch.link(next, sketch.row("E"));
    }

    private void resize(Timing timing, Following.Question question) {
        Following.offer(
                sketch.document, moved, timing, question, () -> ItemEdits.resize(sketch.document, moved, timing));
    }

    private List<Integer> lastDays() {
        return Stream.of(before, moved, next, apart, inParent)
                .map(each -> each.getTiming().lastDay().getDayOfMonth())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SUCCESSORS|[2, 7, 8, 6, 10]",
                "CONNECTED|[3, 7, 8, 6, 10]",
                "SUCCESSORS_BY_CALENDAR_DAYS|[2, 7, 9, 6, 12]",
                "NOTHING|[2, 7, 6, 6, 9]"
            })
    void theAnswerSaysWhatMovesInTheSameStep(Following answer, String expected) {
        resize(Plans.march(3, 7), (schedule, days) -> Optional.of(answer));
        assertEquals(expected, lastDays().toString());
        sketch.document.undo();
        assertEquals(List.of(2, 4, 6, 6, 9), lastDays());
    }

    @ParameterizedTest
    @ValueSource(ints = {-9, -3, 1, 2, 4, 8, 9, 10, 30})
    void followersKeepTheirWorkingDurationAndStartOnAWorkingDay(int days) {
        WorkingTime calendar = sketch.document.calendars().ofPlan();
        resize(moved.getTiming().plusMinutes(days * 1440L), (schedule, count) -> Optional.of(Following.SUCCESSORS));
        assertEquals(
                List.of(1, 2),
                Stream.of(next, inParent)
                        .map(each -> calendar.duration(each).intValue())
                        .toList());
        assertTrue(Stream.of(next, inParent)
                .allMatch(each -> calendar.on(each.getTiming().firstDay()).isWorked()));
    }

    @Test
    void cancellingChangesNothing() {
        resize(Plans.march(3, 7), (schedule, days) -> Optional.empty());
        assertEquals(List.of(2, 4, 6, 6, 9), lastDays());
    }

    @Test
    void nothingIsAskedWhileTheLastDayStaysOrTheEditIsBad() {
        resize(Plans.march(1, 4), (schedule, days) -> fail("asked"));
        assertEquals(Plans.march(1, 4), moved.getTiming());
        sketch.assertRefused("must come after", () -> resize(Plans.march(9, 2), (schedule, days) -> fail("asked")));
    }

    @Test
    void aScheduleThatIsDeletedDuringTheQuestionStaysDeleted() {
        assertThrows(
                Refusal.class,
                () -> resize(Plans.march(3, 7), (schedule, days) -> {
                    ElementEdits.delete(sketch.document, List.of(moved));
                    return Optional.of(Following.SUCCESSORS);
                }));
        assertEquals(List.of(), sketch.row("B").getSchedules());
        assertEquals(Plans.march(5, 6), next.getTiming());
    }
}
