package org.planwright.exchange.mpxj;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mpxj.Duration;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectProperties;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.planwright.model.Schedule;
import org.planwright.model.values.Pause;
import org.planwright.model.values.Timing;

/**
 * The times of one task. Those at the edges of a working day stand for the whole day; others are kept to the minute.
 */
final class TaskTimes {
    private static final LocalTime USUAL_START = LocalTime.of(8, 0);
    private static final LocalTime USUAL_END = LocalTime.of(17, 0);
    private static final LocalTime LAST_MINUTE = LocalTime.of(23, 59);

    private final Task task;
    private final Project project;

    TaskTimes(Task task, Project project) {
        this.task = task;
        this.project = project;
    }

    /** Empty if the task lacks a date, or ends before it starts. */
    Optional<Timing> timing() {
        LocalDateTime start = task.getStart();
        LocalDateTime finish = task.getFinish() == null && task.getMilestone() ? start : task.getFinish();
        if (Hint.TIMED.isOn(task) && start != null && finish != null && !finish.isBefore(start)) {
            return Optional.of(new Timing(start, start.equals(finish) ? null : finish, true));
        }
        return timing(start, finish, task.getDuration());
    }

    /** Number 0 is the baseline that has none. */
    Optional<Timing> baseline(int number) {
        return number == 0
                ? timing(task.getBaselineStart(), task.getBaselineFinish(), task.getBaselineDuration())
                : timing(
                        task.getBaselineStart(number),
                        task.getBaselineFinish(number),
                        task.getBaselineDuration(number));
    }

    boolean hasBaselineDate(int number) {
        return number == 0
                ? task.getBaselineStart() != null || task.getBaselineFinish() != null
                : task.getBaselineStart(number) != null || task.getBaselineFinish(number) != null;
    }

    private Optional<Timing> timing(
            @Nullable LocalDateTime start, @Nullable LocalDateTime finish, @Nullable Duration duration) {
        if (start == null || finish == null || finish.isBefore(start)) {
            return Optional.empty();
        }
        if (isPoint(start, finish, duration)) {
            return Optional.of(
                    opensDay(start) || closesDay(start)
                            ? Timing.point(start.toLocalDate())
                            : new Timing(start, null, true));
        }
        if (start.equals(finish)) {
            return Optional.of(Timing.days(start.toLocalDate(), start.toLocalDate()));
        }
        return Optional.of(
                opensDay(start) && closesDay(finish)
                        ? new Timing(asStart(start), asEnd(finish), false)
                        : new Timing(start, finish, true));
    }

    /** Equal dates at midnight with some duration are one day's work, written without times. */
    private boolean isPoint(LocalDateTime start, LocalDateTime finish, @Nullable Duration duration) {
        boolean lasts = duration == null ? project.datesOnly() && !task.getMilestone() : duration.getDuration() > 0;
        if (start.truncatedTo(ChronoUnit.MINUTES).equals(finish.truncatedTo(ChronoUnit.MINUTES))) {
            return !(lasts && isMidnight(start));
        }
        return task.getMilestone() && !lasts && start.toLocalDate().equals(finish.toLocalDate());
    }

    /** The whole working days from where its work has stopped to where it is to go on. */
    Optional<Pause> pause() {
        ProjectCalendar calendar = task.getEffectiveCalendar();
        LocalDateTime stop = task.getStop();
        LocalDateTime resume = task.getResume();
        if (calendar == null
                || stop == null
                || resume == null
                || task.getStart() == null
                || task.getFinish() == null
                || !task.getStart().isBefore(stop)
                || !stop.isBefore(resume)
                || !resume.isBefore(task.getFinish())) {
            return Optional.empty();
        }
        int length = (int) calendar.getWork(stop, resume, TimeUnit.DAYS).getDuration();
        int after = length < 1
                ? 0
                : (int) Math.round(
                        calendar.getWork(task.getStart(), stop, TimeUnit.DAYS).getDuration());
        return after < 1 ? Optional.empty() : Optional.of(new Pause(after, length));
    }

    /** Copies the actual dates, in whole days where the schedule is. False if the end came before the start. */
    boolean copyActuals(Schedule schedule) {
        Timing timing = schedule.getTiming();
        LocalDateTime start = task.getActualStart();
        LocalDateTime end = task.getActualFinish();
        boolean ordered = start == null || end == null || !end.isBefore(start);
        if (start != null) {
            schedule.setActualStart(
                    isWholeDay(timing, start, opensDay(start))
                            ? start.toLocalDate().atStartOfDay()
                            : start.truncatedTo(ChronoUnit.MINUTES));
        }
        if (end != null && ordered) {
            LocalDateTime dayEnd =
                    timing.isPoint() ? end.toLocalDate().plusDays(1).atStartOfDay() : asEnd(end);
            schedule.setActualEnd(
                    isWholeDay(timing, end, closesDay(end)) ? dayEnd : end.truncatedTo(ChronoUnit.MINUTES));
        }
        return ordered;
    }

    private boolean isWholeDay(Timing timing, LocalDateTime time, boolean atItsEdge) {
        return !timing.timed() && (timing.isPoint() ? opensDay(time) || closesDay(time) : atItsEdge);
    }

    @Nullable
    LocalDateTime deadline() {
        return task.getDeadline() == null ? null : asEnd(task.getDeadline());
    }

    LocalDateTime asStart(LocalDateTime time) {
        return opensDay(time) ? time.toLocalDate().atStartOfDay() : time.truncatedTo(ChronoUnit.MINUTES);
    }

    LocalDateTime asEnd(LocalDateTime time) {
        boolean exact = !closesDay(time) || isMidnight(time) && !project.datesOnly();
        return exact
                ? time.truncatedTo(ChronoUnit.MINUTES)
                : time.toLocalDate().plusDays(1).atStartOfDay();
    }

    private boolean opensDay(LocalDateTime time) {
        List<LocalTimeRange> hours = hours(time);
        return isMidnight(time)
                || !hours.isEmpty() && time.toLocalTime().equals(hours.get(0).getStart())
                || isDefault(time, ProjectProperties::getDefaultStartTime, USUAL_START);
    }

    private boolean closesDay(LocalDateTime time) {
        List<LocalTimeRange> hours = hours(time);
        return isMidnight(time)
                || !time.toLocalTime().isBefore(LAST_MINUTE)
                || !hours.isEmpty()
                        && time.toLocalTime().equals(hours.get(hours.size() - 1).getEnd())
                || isDefault(time, ProjectProperties::getDefaultEndTime, USUAL_END);
    }

    /** MS Project adds the project's default times to a date that is typed without one, whatever the calendar says. */
    private boolean isDefault(LocalDateTime time, Function<ProjectProperties, LocalTime> setting, LocalTime usual) {
        LocalTime own = setting.apply(project.file().getProjectProperties());
        return (task.getCalendar() == null || hours(time).isEmpty())
                && time.toLocalTime().equals(Objects.requireNonNullElse(own, usual));
    }

    private List<LocalTimeRange> hours(LocalDateTime day) {
        return Optional.ofNullable(task.getEffectiveCalendar())
                .<List<LocalTimeRange>>map(calendar -> calendar.getHours(day.toLocalDate()))
                .orElse(List.of());
    }

    private static boolean isMidnight(LocalDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT);
    }
}
