package org.planwright.model.values;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * When something happens, in wall-clock time to the minute: a half-open span, or a point if there is no end.
 *
 * <p>Unless it is {@code timed}, only the days count, and the time of day merely says where it is drawn. A snapped
 * whole-day span runs from midnight to midnight, and a snapped whole-day point stands at noon. The order of start and
 * end is a rule of the plan, checked where it can be explained to the user.
 */
public record Timing(LocalDateTime start, @Nullable LocalDateTime end, boolean timed) {
    private static final int DATE_LENGTH = "2027-03-01".length();

    public Timing {
        start = toTheMinute(start);
        end = end == null ? null : toTheMinute(end);
    }

    private static LocalDateTime toTheMinute(LocalDateTime time) {
        return time.getSecond() == 0 && time.getNano() == 0 ? time : time.truncatedTo(ChronoUnit.MINUTES);
    }

    // Written out: the quick compiler cannot inline a record's own, and each change of a timing compares two.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Timing timing
                && start.equals(timing.start)
                && Objects.equals(end, timing.end)
                && timed == timing.timed;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * start.hashCode() + Objects.hashCode(end)) + Boolean.hashCode(timed);
    }

    /** Whole days, the last one included. */
    public static Timing days(LocalDate first, LocalDate last) {
        return new Timing(first.atStartOfDay(), last.plusDays(1).atStartOfDay(), false);
    }

    public static Timing point(LocalDate day) {
        return new Timing(day.atTime(LocalTime.NOON), null, false);
    }

    /** Reads what {@link #toString} writes. */
    public static Timing parse(String text) {
        boolean timed = text.indexOf('T') >= 0;
        int slash = text.indexOf('/');
        if (slash < 0) {
            return new Timing(timed ? LocalDateTime.parse(text) : parseDay(text, LocalTime.NOON, 0), null, timed);
        }
        String from = text.substring(0, slash);
        String to = text.substring(slash + 1);
        return timed
                ? new Timing(LocalDateTime.parse(from), LocalDateTime.parse(to), true)
                : new Timing(parseDay(from, LocalTime.MIDNIGHT, 0), parseDay(to, LocalTime.MIDNIGHT, 1), false);
    }

    private static LocalDateTime parseDay(String text, LocalTime usualTime, int usualDaysLater) {
        if (text.length() != DATE_LENGTH) {
            return LocalDateTime.parse(text.replace('~', 'T'));
        }
        // A large plan has hundreds of thousands of these, and a formatter takes ten times as long.
        if (text.charAt(4) != '-' || text.charAt(7) != '-') {
            throw new IllegalArgumentException("Not a date: " + text);
        }
        return LocalDate.of(
                        Integer.parseInt(text, 0, 4, 10),
                        Integer.parseInt(text, 5, 7, 10),
                        Integer.parseInt(text, 8, 10, 10))
                .plusDays(usualDaysLater)
                .atTime(usualTime);
    }

    public boolean isPoint() {
        return end == null;
    }

    /** The end of a span, or the time of a point. */
    public LocalDateTime finish() {
        LocalDateTime last = end;
        return last == null ? start : last;
    }

    public LocalDate firstDay() {
        return start.toLocalDate();
    }

    /** The last day that is touched: the end as people see and type it. */
    public LocalDate lastDay() {
        LocalDateTime last = end;
        if (last == null) {
            return firstDay();
        }
        return last.getHour() == 0 && last.getMinute() == 0 ? last.toLocalDate().minusDays(1) : last.toLocalDate();
    }

    /** The calendar days touched; none for a point. */
    public long dayCount() {
        return isPoint() ? 0 : ChronoUnit.DAYS.between(firstDay(), lastDay()) + 1;
    }

    public Timing plusMinutes(long minutes) {
        return new Timing(start.plusMinutes(minutes), isPoint() ? null : finish().plusMinutes(minutes), timed);
    }

    public Timing withStart(LocalDateTime newStart) {
        return new Timing(newStart, end, timed);
    }

    public Timing withEnd(@Nullable LocalDateTime newEnd) {
        return new Timing(start, newEnd, timed);
    }

    /**
     * {@code 2027-03-01/2027-03-05} for whole days, the last included; {@code 2027-03-01T09:30/2027-03-01T11:00} when
     * timed; no second part for a point. An unsnapped end of a whole-day timing reads {@code 2027-03-01~06:00}.
     */
    @Override
    public String toString() {
        if (timed) {
            return isPoint() ? start.toString() : start + "/" + end;
        }
        if (isPoint()) {
            return printDay(start, LocalTime.NOON, firstDay());
        }
        return printDay(start, LocalTime.MIDNIGHT, firstDay()) + "/"
                + printDay(finish(), LocalTime.MIDNIGHT, lastDay());
    }

    private static String printDay(LocalDateTime time, LocalTime usualTime, LocalDate day) {
        return time.toLocalTime().equals(usualTime)
                ? print(day)
                : time.toString().replace('T', '~');
    }

    /** As {@link LocalDate#toString} does, but sooner: a shift of a large plan prints hundreds of thousands. */
    private static String print(LocalDate day) {
        if (day.getYear() < 0 || day.getYear() > 9999) {
            return day.toString();
        }
        char[] text = new char[DATE_LENGTH];
        int digits = day.getYear() * 10_000 + day.getMonthValue() * 100 + day.getDayOfMonth();
        for (int i = DATE_LENGTH - 1; i >= 0; i--) {
            if (i == 4 || i == 7) {
                text[i] = '-';
            } else {
                text[i] = (char) ('0' + digits % 10);
                digits /= 10;
            }
        }
        return new String(text);
    }
}
