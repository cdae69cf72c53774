package org.planwright.core.calendar;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.planwright.model.Schedule;
import org.planwright.model.values.Hours;
import org.planwright.model.values.Lag;
import org.planwright.model.values.Pause;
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

    public WorkingTimeAxis minutes() {
        return minutes;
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
        return span(kind, axis(kind), from, to);
    }

    /** The same with measures on the axis of days. */
    public Timing spanOfDays(Timing kind, long from, long to) {
        return span(kind, days, from, to);
    }

    private static Timing span(Timing kind, WorkingTimeAxis axis, long from, long to) {
        long start = axis.start(from);
        long end = Math.max(start + 1, axis.end(to));
        return kind.timed()
                ? new Timing(Minutes.time(start), Minutes.time(end), true)
                : Timing.days(Minutes.date(start), Minutes.date(end - 1));
    }

    /** So many working days later, with its working length. One that lies wholly on days off goes by calendar days. */
    public Timing shifted(Timing timing, long workingDays, long calendarDays) {
        long start = days.start(days.at(start(timing)) + workingDays * WorkingTimeAxis.DAY);
        long length = length(timing);
        if (length > 0) {
            return span(timing, axis(timing).at(start), axis(timing).at(start) + length);
        }
        LocalDate day =
                Minutes.date(days.start(days.at(Minutes.of(timing.firstDay())) + workingDays * WorkingTimeAxis.DAY));
        return timing.plusMinutes(
                timing.isPoint() ? Minutes.of(day) - Minutes.of(timing.firstDay()) : calendarDays * Hours.DAY);
    }

    /** Negative if the second time is the earlier. */
    public BigDecimal daysBetween(long from, long to) {
        return inDays(days.at(to) - days.at(from));
    }

    public BigDecimal workingDays(Timing timing) {
        return daysBetween(start(timing), finish(timing));
    }

    /** The working days of a schedule, less its pause. */
    public BigDecimal duration(Schedule schedule) {
        return inDays(work(schedule));
    }

    /** The same on the axis of days. */
    public long work(Schedule schedule) {
        long paused = pause(schedule).map(Pause::length).orElse(0) * WorkingTimeAxis.DAY;
        return days.at(finish(schedule.getTiming())) - days.at(start(schedule.getTiming())) - paused;
    }

    /** It counts only while some work follows it, which a resize may end. */
    public Optional<Pause> pause(Schedule schedule) {
        Pause pause = schedule.getPause();
        return pause != null && workingDays(schedule.getTiming()).doubleValue() > pause.after() + pause.length()
                ? Optional.of(pause)
                : Optional.empty();
    }

    /** The dates that a schedule would have without its pause. */
    public Timing unbroken(Schedule schedule) {
        Timing timing = schedule.getTiming();
        long from = days.at(start(timing));
        return pause(schedule).isEmpty()
                ? timing
                : timing.withEnd(spanOfDays(timing, from, from + work(schedule)).end());
    }

    /** From where the work stops to where it goes on. */
    public Optional<Timing> pausedTime(Schedule schedule) {
        return pause(schedule).map(pause -> {
            long stop = days.at(start(schedule.getTiming())) + pause.after() * WorkingTimeAxis.DAY;
            long from = days.end(stop);
            long to = days.start(stop + pause.length() * WorkingTimeAxis.DAY);
            return schedule.getTiming().timed()
                    ? new Timing(Minutes.time(from), Minutes.time(to), true)
                    : Timing.days(
                            Minutes.date(from - 1).plusDays(1), Minutes.date(to).minusDays(1));
        });
    }

    /** The first working day from this one on. */
    public LocalDate workingDayFrom(LocalDate day) {
        return Minutes.date(days.start(days.at(Minutes.of(day))));
    }

    /** Whether it never rests, so that durations in it are elapsed time. */
    public boolean isRoundTheClock() {
        return rules.week().equals(WorkWeek.ALWAYS)
                && rules.layers().stream()
                        .allMatch(layer ->
                                layer.region().isEmpty() && layer.rules().isEmpty());
    }

    /** A length on the axis of days, to two decimals; whole numbers have none. */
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
