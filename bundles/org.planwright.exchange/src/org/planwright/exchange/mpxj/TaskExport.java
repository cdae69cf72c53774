package org.planwright.exchange.mpxj;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.Priority;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.TimeUnit;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.change.Ids;
import org.planwright.core.query.PercentDone;
import org.planwright.model.Baseline;
import org.planwright.model.BaselineDates;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Gives a task the dates, the progress and the constraints of a schedule. */
record TaskExport(Schedule schedule, WorkingTime calendar, Task task) {
    private static final LocalTime USUAL_START = LocalTime.of(8, 0);
    private static final LocalTime USUAL_END = LocalTime.of(17, 0);
    private static final List<Integer> PRIORITIES =
            List.of(Priority.HIGHEST, Priority.HIGHER, Priority.MEDIUM, Priority.LOW, Priority.LOWEST);
    private static final int MOST_BASELINES = 11;

    /** Returns what is to be noted about it. */
    Set<Hint> copy(Plan plan, List<Link> incoming) {
        Set<Hint> hints = EnumSet.noneOf(Hint.class);
        Timing timing = schedule.getTiming();
        boolean closes = timing.isPoint()
                && !timing.timed()
                && incoming.stream()
                        .anyMatch(link -> link.getType() == LinkType.FINISH_START
                                && link.getSource() instanceof Schedule before
                                && !before.getTiming().isPoint()
                                && before.getTiming().lastDay().equals(timing.firstDay()));
        task.setStart(closes ? closing(timing.firstDay()) : start(timing));
        task.setFinish(timing.isPoint() ? task.getStart() : finish(timing));
        task.setMilestone(timing.isPoint());
        task.setGUID(Ids.asGuid(schedule.getId()));
        task.setDuration(duration(timing));
        calendar.pausedTime(schedule).ifPresent(idle -> {
            task.setDuration(Duration.getInstance(calendar.duration(schedule).doubleValue(), TimeUnit.DAYS));
            asEnd(idle.start()).ifPresent(task::setStop);
            asStart(idle.finish()).ifPresent(task::setResume);
        });
        task.setTaskMode(plan.isAutomatic() ? TaskMode.AUTO_SCHEDULED : TaskMode.MANUALLY_SCHEDULED);
        if (timing.timed()) {
            hints.add(Hint.TIMED);
        }
        if (PercentDone.of(schedule) == null) {
            hints.add(Hint.UNTRACKED);
        }
        track();
        if (!constrain() && (!plan.isAutomatic() || incoming.isEmpty())) {
            constrain(ConstraintType.START_NO_EARLIER_THAN, task.getStart());
            hints.add(Hint.FREE);
        }
        baselines(plan.getBaselines());
        return hints;
    }

    private LocalDateTime opening(LocalDate day) {
        return calendar.on(day).isWorked() ? Minutes.time(calendar.opening(day)) : day.atTime(USUAL_START);
    }

    private LocalDateTime closing(LocalDate day) {
        return calendar.on(day).isWorked() ? Minutes.time(calendar.closing(day)) : day.atTime(USUAL_END);
    }

    private LocalDateTime start(Timing timing) {
        return timing.timed() ? timing.start() : opening(timing.firstDay());
    }

    private LocalDateTime finish(Timing timing) {
        return timing.timed() ? timing.finish() : timing.isPoint() ? start(timing) : closing(timing.lastDay());
    }

    /** A span outside working time is given in elapsed time, because no duration would make it a milestone. */
    private Duration duration(Timing timing) {
        double days = calendar.workingDays(timing).doubleValue();
        if (days == 0 && !timing.isPoint()) {
            return Duration.getInstance(
                    ChronoUnit.MINUTES.between(start(timing), finish(timing)) / 60.0, TimeUnit.ELAPSED_HOURS);
        }
        return timing.timed()
                ? Duration.getInstance(calendar.length(timing) / 60.0, TimeUnit.HOURS)
                : Duration.getInstance(days, TimeUnit.DAYS);
    }

    private static boolean isMidnight(LocalDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT);
    }

    private Optional<LocalDateTime> asStart(@Nullable LocalDateTime time) {
        return Optional.ofNullable(time).map(each -> isMidnight(each) ? opening(each.toLocalDate()) : each);
    }

    private Optional<LocalDateTime> asEnd(@Nullable LocalDateTime time) {
        return Optional.ofNullable(time)
                .map(each -> isMidnight(each) ? closing(each.toLocalDate().minusDays(1)) : each);
    }

    /** MS Project works the percentage out anew from these durations. */
    private void track() {
        int percent = Optional.ofNullable(PercentDone.of(schedule)).orElse(0);
        Duration whole = task.getDuration();
        task.setPercentageComplete(percent);
        task.setActualDuration(Duration.getInstance(whole.getDuration() * percent / 100, whole.getUnits()));
        task.setRemainingDuration(Duration.getInstance(whole.getDuration() * (100 - percent) / 100, whole.getUnits()));
        asStart(schedule.getActualStart()).ifPresent(task::setActualStart);
        asEnd(schedule.getActualEnd()).ifPresent(task::setActualFinish);
        asEnd(schedule.getDeadline()).ifPresent(task::setDeadline);
        task.setPriority(Priority.getInstance(Optional.ofNullable(schedule.getPriority())
                .map(rank -> PRIORITIES.get(rank - 1))
                .orElse(Priority.MEDIUM)));
    }

    /** False if the schedule has no constraint. */
    private boolean constrain() {
        if (schedule.isPinned()) {
            constrain(ConstraintType.MUST_START_ON, task.getStart());
        } else {
            asStart(schedule.getNotBefore()).ifPresent(time -> constrain(ConstraintType.START_NO_EARLIER_THAN, time));
        }
        return task.getConstraintDate() != null;
    }

    private void constrain(ConstraintType type, LocalDateTime date) {
        task.setConstraintType(type);
        task.setConstraintDate(date);
    }

    private void baselines(List<Baseline> all) {
        for (BaselineDates dates : schedule.getBaselineDates()) {
            int number = all.indexOf(dates.getBaseline());
            Timing timing = dates.getTiming();
            if (number == 0) {
                task.setBaselineStart(start(timing));
                task.setBaselineFinish(finish(timing));
                task.setBaselineDuration(duration(timing));
            } else if (number < MOST_BASELINES) {
                task.setBaselineStart(number, start(timing));
                task.setBaselineFinish(number, finish(timing));
                task.setBaselineDuration(number, duration(timing));
            }
        }
    }
}
