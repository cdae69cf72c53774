package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.planwright.core.calendar.DayRule;
import org.planwright.core.edit.NewElements;
import org.planwright.model.HolidayKind;
import org.planwright.model.HolidayRule;
import org.planwright.recurrence.HolidayPatterns;
import org.planwright.recurrence.Recurrence;

/** The one value behind events, series of bookings and holiday rules. */
class RecurrenceTest {
    private static final LocalDate HORIZON = LocalDate.of(2030, 12, 31);

    private static LocalDate march(int day) {
        return LocalDate.of(2027, 3, day);
    }

    @Test
    void theEndIsTakenOutOfARule() {
        Recurrence rule = Recurrence.of("UNTIL=20270303T090000Z;FREQ=DAILY", Set.of(march(20)), Set.of(march(2)));

        assertEquals("FREQ=DAILY", rule.pattern());
        assertEquals(List.of(march(1), march(3), march(20)), rule.days(march(1), HORIZON, 100));
        assertFalse(rule.isEndless());
        assertTrue(Recurrence.of("FREQ=DAILY", Set.of(), Set.of()).isEndless());
    }

    @Test
    void intervalsCountFromTheStartOrFromTheFirstFit() {
        Recurrence mondays = Recurrence.until("FREQ=WEEKLY;INTERVAL=2;BYDAY=MO", LocalDate.MAX);

        assertEquals(List.of(march(3), march(15), march(29)), mondays.days(march(3), march(31), 100));
        assertEquals(List.of(march(8), march(22)), mondays.daysFromFirstFit(march(3), march(31), 100));
        assertEquals(List.of(), mondays.daysFromFirstFit(march(3), march(2), 100));
    }

    @Test
    void aHolidayRuleNamesTheDaysOfItsPatternAndIsReadBackFromIt() {
        List<HolidayKind> kinds =
                List.of(HolidayKind.YEARLY, HolidayKind.MONTHLY, HolidayKind.NTH_WEEKDAY, HolidayKind.WEEKLY);
        Random random = new Random(11);
        for (int round = 0; round < 300; round++) {
            LocalDate start = march(1).plusDays(random.nextInt(365));
            HolidayRule rule = NewElements.holiday("", start);
            rule.setKind(kinds.get(random.nextInt(kinds.size())));
            rule.setMonth(random.nextInt(13));
            rule.setDay(1 + random.nextInt(31));
            rule.setNth(random.nextInt(6));
            rule.setWeekday(1 + random.nextInt(7));
            String pattern = HolidayPatterns.of(DayRule.of(rule));
            HolidayRule read = NewElements.holiday("", start);
            assertTrue(HolidayPatterns.apply(pattern, read), pattern);

            List<LocalDate> days = Recurrence.until(pattern, HORIZON).daysFromFirstFit(start, HORIZON, 1000);

            assertEquals(named(rule, start), days, pattern + " from " + start);
            assertEquals(named(read, start), days, pattern);
        }
    }

    private static List<LocalDate> named(HolidayRule rule, LocalDate start) {
        return start.datesUntil(HORIZON.plusDays(1))
                .filter(DayRule.of(rule)::names)
                .toList();
    }
}
