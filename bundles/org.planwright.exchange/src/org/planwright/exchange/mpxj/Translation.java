package org.planwright.exchange.mpxj;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.mpxj.ProjectProperties;
import org.mpxj.Relation;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.common.NumberHelper;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.totals.Summaries;
import org.planwright.exchange.Formats;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.assembly.Loss;
import org.planwright.exchange.text.Messages;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Turns a project into a plan: each task into a row, and one without children also into a schedule. */
final class Translation {
    private static final int RESOURCES_WIDTH = 130;

    private final Project project;
    private final Assembly assembly;
    private final SubMonitor progress;
    private final ProjectCalendars calendars;
    private final TaskPlanning planning;
    private final Summaries summaries = new Summaries();
    private final List<Task> kept = new ArrayList<>();
    private final Map<Task, Linkable> linkEnds = new IdentityHashMap<>();

    Translation(Project project, Assembly assembly, IProgressMonitor monitor) {
        this.project = project;
        this.assembly = assembly;
        calendars = new ProjectCalendars(project, assembly.plan());
        planning = new TaskPlanning(project, assembly);
        progress = SubMonitor.convert(monitor, project.file().getTasks().size());
    }

    void run(Path file) {
        ProjectProperties properties = project.file().getProjectProperties();
        String title = project.text(properties.getProjectTitle());
        Plan plan = assembly.plan();
        plan.setTitle(title.isEmpty() ? Formats.titleOf(file) : title);
        plan.setNotes(project.text(properties.getComments()));
        addRows(project.file().getChildTasks(), plan.getRows(), 1);
        for (Task task : project.file().getTasks()) {
            at(task, () -> task.getPredecessors().forEach(this::addLink));
        }
        planning.finish();
        Leftovers.count(project.file(), kept, assembly);
    }

    private void addRows(List<Task> tasks, List<Row> rows, int level) {
        for (Task task : tasks) {
            progress.split(1);
            if (isProjectSummary(task)) {
                if (!project.text(task.getNotes()).isEmpty()) {
                    assembly.plan().setNotes(project.text(task.getNotes()));
                }
                addRows(task.getChildTasks(), rows, level);
            } else if (!isBlank(task)) {
                if (level > Limits.ROW_LEVELS) {
                    throw Limits.tooDeep();
                }
                Row row = NewElements.row(project.text(task.getName()));
                rows.add(row);
                kept.add(task);
                if (task.hasChildTasks()) {
                    addRows(task.getChildTasks(), row.getRows(), level + 1);
                }
                at(task, () -> fill(row, task));
            }
        }
    }

    private static boolean isProjectSummary(Task task) {
        return NumberHelper.getInt(task.getID()) == 0 && NumberHelper.getInt(task.getOutlineLevel()) == 0;
    }

    /** An empty line of the task sheet, or the stand-in that MPXJ makes up for a task of another file. */
    private boolean isBlank(Task task) {
        boolean undated = task.getStart() == null && !task.hasChildTasks();
        return task.getNull()
                || undated
                        && (task.getExternalTask()
                                || project.text(task.getName()).isEmpty());
    }

    private void at(Task task, Runnable step) {
        Places.atTask(NumberHelper.getInt(task.getID()), project.text(task.getName()), step);
    }

    private void fill(Row row, Task task) {
        String notes = project.text(task.getNotes());
        Limits.checkText(row.getText());
        Limits.checkText(notes);
        TaskTimes times = new TaskTimes(task, project);
        Optional<Timing> timing = times.timing();
        if (Summaries.isParent(row)) {
            row.setNotes(notes);
            linkEnds.put(task, row);
            assembly.lose(Loss.SUMMARY_DEADLINE, task.getDeadline() == null ? 0 : 1);
            assembly.lose(
                    Loss.SUMMARY_DATES,
                    timing.filter(own -> isDrawnElsewhere(own, row)).isPresent() ? 1 : 0);
        } else if (timing.isPresent()) {
            Schedule schedule = schedule(task, times, timing.get());
            schedule.setNotes(notes);
            planning.copy(task, times, schedule);
            row.setCalendar(calendars.of(task));
            row.getSchedules().add(schedule);
            linkEnds.put(task, schedule);
        } else {
            row.setNotes(notes);
            assembly.lose(Loss.UNDATED, 1);
        }
        String resources = task.getResourceAssignments().stream()
                .map(ResourceAssignment::getResource)
                .filter(Objects::nonNull)
                .map(resource -> project.text(resource.getName()))
                .filter(name -> !name.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
        if (!resources.isEmpty()) {
            assembly.cell(row, Messages.get("column.resources"), RESOURCES_WIDTH, resources);
        }
    }

    /** Our summary bar follows the spans below it. Theirs also follows milestones, or was set by hand. */
    private boolean isDrawnElsewhere(Timing theirs, Row row) {
        return summaries
                .span(row)
                .map(ours -> !ours.firstDay().equals(theirs.firstDay())
                        || !ours.lastDay().equals(theirs.lastDay()))
                .orElse(!theirs.isPoint());
    }

    private Schedule schedule(Task task, TaskTimes times, Timing timing) {
        Limits.checkYear(timing.firstDay());
        Limits.checkYear(timing.lastDay());
        Schedule schedule = NewElements.schedule(project.text(task.getName()), timing);
        Number percent = task.getPercentageComplete();
        if (percent != null) {
            schedule.setProgress(TypedValues.progress(String.valueOf(Math.round(percent.doubleValue()))));
        }
        schedule.setDeadline(times.deadline());
        assembly.lose(Loss.ACTUAL_END, times.copyActuals(schedule) ? 0 : 1);
        assembly.lose(Loss.LONG_MILESTONE, task.getMilestone() && !timing.isPoint() ? 1 : 0);
        return schedule;
    }

    private void addLink(Relation relation) {
        Linkable source = linkEnds.get(relation.getPredecessorTask());
        Linkable target = linkEnds.get(relation.getSuccessorTask());
        if (source == null || target == null) {
            assembly.lose(Loss.LOOSE_LINK, 1);
            return;
        }
        assembly.lose(Loss.PERCENT_LAG, Relations.hasPercentLag(relation) ? 1 : 0);
        assembly.dependency(
                source,
                target,
                Relations.type(relation),
                Relations.lag(relation, project.file().getProjectProperties()));
    }
}
