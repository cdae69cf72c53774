package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.totals.DayCounting;
import org.planwright.fixtures.Plans;
import org.planwright.model.values.Timing;

class DayCountingTest {
    private final Sketch sketch = new Sketch("A");

    private String total(DayCounting counting) {
        return counting.total(sketch.row("A"), WorkingTime.STANDARD).toPlainString();
    }

    @Test
    void overlapsCountOnceOrTwice() {
        sketch.schedule("A", "2027-05-10/2027-05-14");
        sketch.schedule("A", "2027-05-13/2027-05-17");
        sketch.schedule("A", "2027-05-20");
        assertEquals("8", total(DayCounting.USUAL));
        assertEquals("10", total(DayCounting.USUAL.withOverlapsTwice(true)));
        assertEquals("7", total(new DayCounting(false, false, true, true)));
        assertEquals("6", total(new DayCounting(false, false, false, true)));
    }

    @Test
    void partsOfDaysCountToOneDecimal() {
        sketch.schedule("A", "2027-05-10~06:00/2027-05-11");
        assertEquals("1.8", total(DayCounting.USUAL));
    }

    @Test
    void agreesWithCountingDayByDay() {
        Random random = new Random(4);
        List<LocalDate> holidays = Stream.of(9, 13, 14, 15, 30)
                .map(Plans.FIRST_DAY::withDayOfMonth)
                .toList();
        CalendarEdits.addRules(
                sketch.document,
                sketch.plan,
                holidays.stream().map(day -> NewElements.holiday("Off", day)).toList());
        for (int round = 0; round < 300; round++) {
            DayCounting counting = new DayCounting(
                    random.nextBoolean(), random.nextBoolean(), random.nextBoolean(), random.nextBoolean());
            List<Timing> spans = random.ints(4, 1, 40)
                    .mapToObj(day -> Plans.march(day, day + random.nextInt(25)))
                    .toList();
            List<LocalDate> days = spans.stream()
                    .flatMap(span -> span.firstDay().datesUntil(span.lastDay().plusDays(1)))
                    .filter(day -> counting.holidays() || !holidays.contains(day))
                    .filter(day -> (counting.saturdays() || day.getDayOfWeek() != DayOfWeek.SATURDAY)
                            && (counting.sundays() || day.getDayOfWeek() != DayOfWeek.SUNDAY))
                    .toList();
            assertEquals(
                    counting.overlapsTwice() ? days.size() : Set.copyOf(days).size(),
                    counting.total(spans, sketch.document.calendars().ofPlan()).intValueExact(),
                    counting + " " + spans);
        }
    }
}
