package org.planwright.core.calendar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.planwright.model.values.Hours;

/** Wall-clock times as minutes since 1970. No zone enters, so every day has 1440 of them. */
public final class Minutes {
    private Minutes() {}

    public static long of(LocalDateTime time) {
        return of(time.toLocalDate()) + time.getHour() * 60L + time.getMinute();
    }

    public static long of(LocalDate day) {
        return day.toEpochDay() * Hours.DAY;
    }

    public static long day(long time) {
        // The quick compiler divides a long by a call into the runtime.
        return time == (int) time ? Math.floorDiv((int) time, Hours.DAY) : Math.floorDiv(time, Hours.DAY);
    }

    public static LocalDate date(long time) {
        return LocalDate.ofEpochDay(day(time));
    }

    public static LocalDateTime time(long time) {
        return date(time).atTime(LocalTime.ofSecondOfDay(60L * Math.floorMod(time, Hours.DAY)));
    }
}
