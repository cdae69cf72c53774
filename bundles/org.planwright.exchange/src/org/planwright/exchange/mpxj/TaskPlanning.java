package org.planwright.exchange.mpxj;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mpxj.ConstraintType;
import org.mpxj.Priority;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectProperties;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.planwright.core.edit.NewElements;
import org.planwright.exchange.Imported;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.assembly.ImportLoss;
import org.planwright.exchange.text.Messages;
import org.planwright.model.Baseline;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Gives a schedule what its task has of constraints, priority and baselines. */
final class TaskPlanning {
    private static final int NUMBERED_BASELINES = 10;

    private final Assembly assembly;
    private final boolean anyAutomatic;
    private final List<String> baselineNames;
    private final Map<Integer, Baseline> baselines = new TreeMap<>();

    TaskPlanning(Project project, Assembly assembly) {
        this.assembly = assembly;
        baselineNames = project.extras().baselineNames();
        anyAutomatic = project.file().getTasks().stream()
                .anyMatch(task -> !task.hasChildTasks() && task.getStart() != null && !isManual(task));
    }

    private static boolean isManual(Task task) {
        return task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED;
    }

    /** Where every task is scheduled by hand, that is the way of the plan, and pins nothing. */
    void copy(Task task, TaskTimes times, Schedule schedule) {
        schedule.setPinned(anyAutomatic && isManual(task));
        if (!Hint.FREE.isOn(task)) {
            constrain(task, times, schedule);
        }
        int priority = task.getPriority() == null
                ? Priority.MEDIUM
                : task.getPriority().getValue();
        if (priority != Priority.MEDIUM) {
            schedule.setPriority(
                    priority >= Priority.VERY_HIGH
                            ? 1
                            : priority > Priority.MEDIUM ? 2 : priority > Priority.VERY_LOW ? 4 : 5);
        }
        for (int number = 0; number <= NUMBERED_BASELINES; number++) {
            Optional<Timing> timing = times.baseline(number);
            if (timing.isPresent()) {
                schedule.getBaselineDates().add(NewElements.baselineDates(schedule, baseline(number), timing.get()));
            } else if (times.hasBaselineDate(number)) {
                assembly.lose(ImportLoss.BASELINE_DATES, 1);
            }
        }
    }

    private void constrain(Task task, TaskTimes times, Schedule schedule) {
        ConstraintType type = Objects.requireNonNullElse(task.getConstraintType(), ConstraintType.AS_SOON_AS_POSSIBLE);
        LocalDateTime date = task.getConstraintDate();
        if (type == ConstraintType.AS_LATE_AS_POSSIBLE) {
            schedule.setPinned(true);
            assembly.lose(ImportLoss.AS_LATE_AS_POSSIBLE, 1);
        } else if (type != ConstraintType.AS_SOON_AS_POSSIBLE && (date == null || !bind(task, date, times, schedule))) {
            assembly.lose(ImportLoss.CONSTRAINT, 1);
        }
    }

    /** False if a schedule cannot say it. */
    private static boolean bind(Task task, LocalDateTime date, TaskTimes times, Schedule schedule) {
        ConstraintType type = task.getConstraintType();
        ProjectCalendar calendar = task.getEffectiveCalendar();
        if (type == ConstraintType.START_NO_EARLIER_THAN) {
            schedule.setNotBefore(times.asStart(date));
        } else if (type == ConstraintType.FINISH_NO_EARLIER_THAN && calendar != null && task.getDuration() != null) {
            schedule.setNotBefore(times.asStart(calendar.getNextWorkStart(
                    calendar.getDate(date, task.getDuration().negate()))));
        } else if (type == ConstraintType.FINISH_NO_LATER_THAN && schedule.getDeadline() == null) {
            schedule.setDeadline(times.asEnd(date));
        } else if (type == ConstraintType.START_NO_LATER_THAN || type == ConstraintType.FINISH_NO_LATER_THAN) {
            return false;
        } else {
            schedule.setPinned(true);
        }
        return true;
    }

    private Baseline baseline(int number) {
        return baselines.computeIfAbsent(
                number,
                key -> NewElements.baseline(
                        number >= 1 && number <= baselineNames.size()
                                ? baselineNames.get(number - 1)
                                : Messages.get("baseline.name", number)));
    }

    /** Adds the baselines to the plan, which shows the first. */
    void finish(ProjectProperties properties) {
        assembly.setProject(new Imported.ProjectFacts(
                day(properties.getStartDate()), day(properties.getStatusDate()), anyAutomatic));
        assembly.plan().getBaselines().addAll(baselines.values());
        baselines.values().stream().findFirst().ifPresent(assembly.plan()::setShownBaseline);
    }

    private static @Nullable LocalDate day(@Nullable LocalDateTime time) {
        return time == null ? null : time.toLocalDate();
    }
}
