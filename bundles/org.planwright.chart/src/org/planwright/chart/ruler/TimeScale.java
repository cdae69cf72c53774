package org.planwright.chart.ruler;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.planwright.core.document.Limits;

/**
 * Maps wall-clock time to a distance from the left edge of the chart. Every day has 1440 minutes.
 *
 * @param origin the time at the left edge, in minutes since 1970
 */
public record TimeScale(double origin, double dayWidth) {
    public static final int DAY = 1440;
    public static final double WIDEST = 2880;
    private static final double NARROWEST = 0.008;

    private static final double FIRST = minutes(Limits.EARLIEST) - 400.0 * DAY;
    private static final double LAST = minutes(Limits.LATEST);

    public TimeScale {
        dayWidth = Math.max(NARROWEST, Math.min(WIDEST, dayWidth));
        origin = Math.max(FIRST, Math.min(LAST, origin));
    }

    public static long minutes(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC) / 60;
    }

    public static LocalDateTime time(double minutes) {
        return LocalDateTime.ofEpochSecond(Math.round(minutes) * 60, 0, ZoneOffset.UTC);
    }

    public double offset(LocalDateTime time) {
        return (minutes(time) - origin) * dayWidth / DAY;
    }

    public double minutesAt(double offset) {
        return origin + offset * DAY / dayWidth;
    }

    public TimeScale scrolled(double pixels) {
        return new TimeScale(minutesAt(pixels), dayWidth);
    }

    /** The time at the given offset stays where it is. */
    public TimeScale zoomed(double newDayWidth, double offset) {
        return new TimeScale(minutesAt(offset), newDayWidth).scrolled(-offset);
    }
}
