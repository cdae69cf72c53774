package org.planwright.core.calendar;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import org.planwright.model.values.Hours;
import org.planwright.model.values.Lag;
import org.planwright.model.values.Timing;
import org.planwright.model.values.WorkWeek;

/** One calendar, to count in. It never changes, and any thread may use it. Times are {@link Minutes}. */
public final class WorkingTime {
    public static final WorkingTime STANDARD = new WorkingTime(new CalendarRules(WorkWeek.STANDARD, List.of()));

    private final CalendarRules rules;
    private final DayTable table;
    private final WorkingTimeAxis days;
    private final WorkingTimeAxis minutes;

    public WorkingTime(CalendarRules rules) {
        this.rules = rules;
        table = new DayTable(rules);
        days = new WorkingTimeAxis(table, true);
        minutes = new WorkingTimeAxis(table, false);
    }

    public CalendarRules rules() {
        return rules;
    }

    public Day on(LocalDate day) {
        return table.on(day.toEpochDay());
    }

    public WorkingTimeAxis days() {
        return days;
    }

    /** Whole-day spans keep their number of working days, and timed ones their working minutes. */
    public WorkingTimeAxis axis(Timing timing) {
        return timing.timed() ? minutes : days;
    }

    /** When work starts on the day; midnight on a day off. */
    public long opening(LocalDate day) {
        return table.opening(day.toEpochDay());
    }

    /** When work ends on the day; the midnight after a day off. */
    public long closing(LocalDate day) {
        return table.closing(day.toEpochDay());
    }

    public long start(Timing timing) {
        return timing.timed() ? Minutes.of(timing.start()) : opening(timing.firstDay());
    }

    public long finish(Timing timing) {
        return timing.timed()
                ? Minutes.of(timing.finish())
                : timing.isPoint() ? start(timing) : closing(timing.lastDay());
    }

    /** The working time in a span, on its {@link #axis}. */
    public long length(Timing timing) {
        return axis(timing).at(finish(timing)) - axis(timing).at(start(timing));
    }

    /** The span of that kind that lies between two measures of its {@link #axis}. */
    public Timing span(Timing kind, long from, long to) {
        long start = axis(kind).start(from);
        long end = Math.max(start + 1, axis(kind).end(to));
        return kind.timed()
                ? new Timing(Minutes.time(start), Minutes.time(end), true)
                : Timing.days(Minutes.date(start), Minutes.date(end - 1));
    }

    /** Negative if the second time is the earlier. */
    public BigDecimal daysBetween(long from, long to) {
        return inDays(days.at(to) - days.at(from));
    }

    public BigDecimal workingDays(Timing timing) {
        return daysBetween(start(timing), finish(timing));
    }

    /** A length on the tape of days, to two decimals; whole numbers have none. */
    public static BigDecimal inDays(long length) {
        return length % WorkingTimeAxis.DAY == 0
                ? BigDecimal.valueOf(length / WorkingTimeAxis.DAY)
                : new BigDecimal(BigDecimal.valueOf(length)
                        .divide(BigDecimal.valueOf(WorkingTimeAxis.DAY), 2, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString());
    }

    /** The lag, as it is counted in this calendar. */
    public Wait waitOf(Lag lag) {
        double amount = lag.amount().doubleValue();
        return amount == 0
                ? Wait.NONE
                : switch (lag.unit()) {
                    case DAYS -> new Wait(days, Math.round(amount * WorkingTimeAxis.DAY));
                    case HOURS -> new Wait(minutes, Math.round(amount * 60));
                    case ELAPSED_DAYS -> new Wait(null, Math.round(amount * Hours.DAY));
                    case ELAPSED_HOURS -> new Wait(null, Math.round(amount * 60));
                };
    }

    /** Whether counting ran into an end of the time that calendars cover, about the years 1800 and 4000. */
    public static boolean isCutShort(Timing timing) {
        return timing.firstDay().toEpochDay() <= DayTable.FIRST
                || timing.lastDay().toEpochDay() >= DayTable.LAST;
    }
}
