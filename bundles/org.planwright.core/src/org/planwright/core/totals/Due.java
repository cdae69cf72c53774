package org.planwright.core.totals;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.Stream;
import org.planwright.core.query.PercentDone;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** How a schedule stands with its deadline and its reminder on a day. */
public record Due(Schedule schedule, LocalDate today) {

    /** Whether it has anything that the list of deadlines shows. */
    public static boolean isTracked(Schedule schedule) {
        return schedule.getDeadline() != null
                || schedule.getReminder() != null
                || schedule.getPriority() != null
                || schedule.isUrgent()
                || schedule.getCompleted() != null;
    }

    public boolean isDone() {
        return PercentDone.isFinished(schedule);
    }

    /** The last day in time. */
    public Optional<LocalDate> day() {
        return Optional.ofNullable(schedule.getDeadline())
                .map(end -> end.minusMinutes(1).toLocalDate());
    }

    /** Calendar days from today, or from its completion, to the deadline; negative when late. */
    public Optional<Long> daysLeft() {
        LocalDate from = Optional.ofNullable(schedule.getCompleted())
                .or(() -> Optional.ofNullable(schedule.getActualEnd())
                        .map(end -> end.minusMinutes(1).toLocalDate()))
                .orElse(isDone() ? schedule.getTiming().lastDay() : today);
        return day().map(last -> ChronoUnit.DAYS.between(from, last));
    }

    /** Open, and planned to end after its deadline. */
    public boolean endsLate() {
        Timing timing = schedule.getTiming();
        return !isDone()
                && day().filter(last -> timing.timed()
                                ? timing.finish().isAfter(schedule.getDeadline())
                                : timing.lastDay().isAfter(last))
                        .isPresent();
    }

    /** Open, with its deadline past. */
    public boolean isOverdue() {
        return !isDone() && day().filter(today::isAfter).isPresent();
    }

    public boolean isMissed() {
        return endsLate() || isOverdue();
    }

    /** Open, and urgent or with its reminder or its deadline reached. */
    public boolean isDue() {
        return !isDone()
                && (schedule.isUrgent()
                        || Stream.concat(Stream.ofNullable(schedule.getReminder()), day().stream())
                                .anyMatch(date -> !date.isAfter(today)));
    }
}
