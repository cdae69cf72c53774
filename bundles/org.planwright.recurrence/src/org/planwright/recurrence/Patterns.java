package org.planwright.recurrence;

import java.time.DayOfWeek;
import java.util.Collection;
import java.util.stream.Collectors;

/** Writes the usual patterns of a {@link Recurrence}. */
public final class Patterns {
    /** The unit of the intervals. */
    public enum Frequency {
        DAILY,
        WEEKLY,
        MONTHLY,
        YEARLY
    }

    private Patterns() {}

    public static String every(int interval, Frequency frequency) {
        return "FREQ=" + frequency + (interval > 1 ? ";INTERVAL=" + interval : "");
    }

    /** @param days at least one */
    public static String onWeekdays(int weeks, Collection<DayOfWeek> days) {
        return every(weeks, Frequency.WEEKLY)
                + days.stream().sorted().map(Patterns::code).collect(Collectors.joining(",", ";BYDAY=", ""));
    }

    /** @param nth -1 for the last of the month */
    public static String onNthWeekday(int months, int nth, DayOfWeek day) {
        return every(months, Frequency.MONTHLY) + ";BYDAY=" + nth + code(day);
    }

    static String code(DayOfWeek day) {
        return day.name().substring(0, 2);
    }
}
