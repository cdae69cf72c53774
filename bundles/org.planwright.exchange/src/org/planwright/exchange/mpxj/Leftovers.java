package org.planwright.exchange.mpxj;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.ConstraintType;
import org.mpxj.DataType;
import org.mpxj.DayType;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.TaskField;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.assembly.ImportLoss;

/** Counts what a project has and a plan has no place for. */
final class Leftovers {
    private static final Set<DataType> AMOUNTS = EnumSet.of(DataType.DURATION, DataType.WORK, DataType.CURRENCY);
    private static final List<TaskField> BASELINES = Arrays.stream(TaskField.values())
            .filter(field -> field.name().startsWith("BASELINE") && AMOUNTS.contains(field.getDataType()))
            .toList();

    /** The duration of a baseline follows from its dates, where it has those. */
    private static final List<TaskField> BASELINE_EFFORT = BASELINES.stream()
            .filter(field -> field.getDataType() != DataType.DURATION)
            .toList();

    private static final Map<ImportLoss, Predicate<Task>> OF_TASKS = Map.of(
            ImportLoss.BASELINE,
                    task -> !task.hasChildTasks()
                            && hasAny(task, task.getBaselineStart() == null ? BASELINES : BASELINE_EFFORT),
            ImportLoss.HYPERLINK, task -> hasAny(task, List.of(TaskField.HYPERLINK_ADDRESS)),
            ImportLoss.WORK_AND_COST, Leftovers::hasWorkOrCost,
            ImportLoss.CONSTRAINT,
                    task -> task.hasChildTasks()
                            && task.getConstraintType() != null
                            && task.getConstraintType() != ConstraintType.AS_SOON_AS_POSSIBLE,
            ImportLoss.SPLIT,
                    task -> task.getSplits() != null && task.getSplits().size() > 1,
            ImportLoss.INACTIVE, task -> Boolean.FALSE.equals(task.getCachedValue(TaskField.ACTIVE)),
            ImportLoss.SUBPROJECT, task -> !task.getExternalTask() && hasAny(task, List.of(TaskField.SUBPROJECT_FILE)),
            ImportLoss.RECURRENCE, task -> task.getRecurring() && task.hasChildTasks());

    private Leftovers() {}

    static void count(ProjectFile project, Collection<Task> tasks, Assembly assembly) {
        OF_TASKS.forEach(
                (loss, test) -> assembly.lose(loss, tasks.stream().filter(test).count()));
        assembly.lose(
                ImportLoss.CALENDAR,
                project.getResources().stream()
                        .filter(resource -> !resource.getTaskAssignments().isEmpty())
                        .flatMap(resource -> Stream.ofNullable(resource.getCalendar()))
                        .distinct()
                        .filter(calendar -> differs(calendar, project.getDefaultCalendar()))
                        .count());
        assembly.lose(
                ImportLoss.IDLE_RESOURCE,
                project.getResources().stream()
                        .filter(resource ->
                                isSet(resource.getName()) && !Integer.valueOf(0).equals(resource.getUniqueID()))
                        .filter(resource -> resource.getTaskAssignments().isEmpty())
                        .count());
    }

    /** Those of a summary task are only the sums of its children's. */
    private static boolean hasWorkOrCost(Task task) {
        return !task.hasChildTasks() && hasAny(task, List.of(TaskField.WORK, TaskField.COST));
    }

    private static boolean hasAny(Task task, List<TaskField> fields) {
        return fields.stream().map(task::getCachedValue).anyMatch(Leftovers::isSet);
    }

    static boolean isSet(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue() != 0;
        }
        if (value instanceof Duration duration) {
            return duration.getDuration() != 0;
        }
        return value != null && !value.equals(Boolean.FALSE) && !value.equals("");
    }

    /** One that only follows the calendar of the project does not. */
    private static boolean differs(ProjectCalendar calendar, @Nullable ProjectCalendar usual) {
        ProjectCalendar parent = calendar.getParent();
        return calendar != usual
                && (parent == null
                        || differs(parent, usual)
                        || !calendar.getCalendarExceptions().isEmpty()
                        || !calendar.getWorkWeeks().isEmpty()
                        || Arrays.stream(DayOfWeek.values())
                                .anyMatch(day -> calendar.getCalendarDayType(day) != DayType.DEFAULT));
    }
}
