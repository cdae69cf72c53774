package org.planwright.core.totals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Which days count in a day total, and whether those on which spans overlap count once for each. */
public record DayCounting(boolean overlapsTwice, boolean saturdays, boolean sundays, boolean holidays) {
    public static final DayCounting USUAL = new DayCounting(false, true, true, true);

    private static final int DAY = 1440;
    private static final int WEEK = 7 * DAY;
    private static final LocalDateTime A_MONDAY = LocalDateTime.of(1900, 1, 1, 0, 0);

    public DayCounting withOverlapsTwice(boolean twice) {
        return new DayCounting(twice, saturdays, sundays, holidays);
    }

    /** The length of the row's own spans in days, to one decimal; whole numbers have none. */
    public BigDecimal total(Row row, WorkingTime calendar) {
        return total(row.getSchedules().stream().map(Schedule::getTiming).toList(), calendar);
    }

    public BigDecimal total(List<Timing> timings, WorkingTime calendar) {
        long minutes = 0;
        LocalDateTime covered = LocalDateTime.MIN;
        for (Timing span :
                timings.stream().sorted(Comparator.comparing(Timing::start)).toList()) {
            if (span.finish().isAfter(covered)) {
                minutes += counted(span.start().isAfter(covered) ? span.start() : covered, span.finish(), calendar);
                covered = overlapsTwice ? covered : span.finish();
            }
        }
        BigDecimal days = BigDecimal.valueOf(minutes).divide(BigDecimal.valueOf(DAY), 1, RoundingMode.HALF_UP);
        return days.stripTrailingZeros().scale() > 0 ? days : days.setScale(0);
    }

    private long counted(LocalDateTime from, LocalDateTime to, WorkingTime calendar) {
        long start = countedBefore(from);
        long end = countedBefore(to);
        long onHolidays = holidays
                ? 0
                : from.toLocalDate()
                        .datesUntil(to.toLocalDate().plusDays(1))
                        .filter(day -> calendar.on(day).isHoliday())
                        .mapToLong(day ->
                                Math.min(end, countedBefore(day.plusDays(1).atStartOfDay()))
                                        - Math.max(start, countedBefore(day.atStartOfDay())))
                        .sum();
        return end - start - onHolidays;
    }

    /** The minutes that count, from a fixed Monday on. */
    private long countedBefore(LocalDateTime time) {
        long minutes = Duration.between(A_MONDAY, time).toMinutes();
        return Math.floorDiv(minutes, WEEK) * countedInWeek(WEEK) + countedInWeek(Math.floorMod(minutes, WEEK));
    }

    private long countedInWeek(int minutes) {
        int saturday = Math.max(0, Math.min(DAY, minutes - 5 * DAY));
        int sunday = Math.max(0, minutes - 6 * DAY);
        return minutes - (saturdays ? 0 : saturday) - (sundays ? 0 : sunday);
    }
}
