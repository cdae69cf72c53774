package org.planwright.exchange.mpxj;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.mpxj.ProjectProperties;
import org.mpxj.Relation;
import org.mpxj.Task;
import org.mpxj.common.NumberHelper;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.query.Rows;
import org.planwright.core.totals.Summaries;
import org.planwright.exchange.Formats;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.assembly.ImportLoss;
import org.planwright.exchange.assembly.Places;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Turns a project into a plan: each task into a row, and one without children also into a schedule. */
final class Translation {
    /** What MPXJ calls a project that has no title. */
    private static final String NO_TITLE = "Project1";

    private final Project project;
    private final Assembly assembly;
    private final SubMonitor progress;
    private final ProjectCalendars calendars;
    private final TaskPlanning planning;
    private final Summaries summaries = new Summaries();
    private final Map<Task, Row> kept = new LinkedHashMap<>();
    private final Map<Task, Linkable> linkEnds = new IdentityHashMap<>();

    private final Set<UUID> guids = new HashSet<>();

    Translation(Project project, Assembly assembly, IProgressMonitor monitor) {
        this.project = project;
        this.assembly = assembly;
        calendars = new ProjectCalendars(project, assembly);
        planning = new TaskPlanning(project, assembly);
        progress = SubMonitor.convert(monitor, project.file().getTasks().size());
    }

    void run(Path file) {
        ProjectProperties properties = project.file().getProjectProperties();
        Optional<String> title = Stream.of(properties.getProjectTitle(), properties.getName())
                .map(project::text)
                .filter(text -> !text.isEmpty() && !text.equals(NO_TITLE) && !text.matches("(?is).*\\.(xml|mpp)"))
                .findFirst();
        Plan plan = assembly.plan();
        plan.setTitle(title.orElse(Formats.titleOf(file)));
        plan.setNotes(project.text(properties.getComments()));
        addRows(project.file().getChildTasks(), plan.getRows(), 1);
        for (Task task : project.file().getTasks()) {
            at(task, () -> task.getPredecessors().forEach(this::addLink));
        }
        planning.finish(properties);
        TaskColumns.fill(project, kept, assembly);
        Leftovers.count(project.file(), kept.keySet(), assembly);
    }

    private void addRows(List<Task> tasks, List<Row> rows, int level) {
        for (Task task : tasks) {
            progress.split(1);
            if (isProjectSummary(task)) {
                if (!project.text(task.getNotes()).isEmpty()) {
                    assembly.plan().setNotes(project.text(task.getNotes()));
                }
                addRows(task.getChildTasks(), rows, level);
            } else if (isBar(task)) {
                at(task, () -> addSchedule(kept.get(task.getParentTask()), task));
            } else if (!isBlank(task)) {
                if (level > Limits.ROW_LEVELS) {
                    throw Limits.tooDeep();
                }
                Row row = NewElements.row(name(task));
                rows.add(row);
                kept.put(task, row);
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

    private boolean isBar(Task task) {
        return Hint.BAR.isOn(task)
                && !task.hasChildTasks()
                && kept.containsKey(task.getParentTask())
                && new TaskTimes(task, project).timing().isPresent();
    }

    /** An empty line of the task sheet, or the stand-in that MPXJ makes up for a task of another file. */
    private boolean isBlank(Task task) {
        boolean undated = task.getStart() == null && !task.hasChildTasks() && !Hint.ROW.isOn(task);
        return task.getNull()
                || undated
                        && (task.getExternalTask()
                                || project.text(task.getName()).isEmpty());
    }

    private void at(Task task, Runnable step) {
        Places.atTask(NumberHelper.getInt(task.getID()), project.text(task.getName()), step);
    }

    private void fill(Row row, Task task) {
        Limits.checkText(row.getText());
        TaskTimes times = new TaskTimes(task, project);
        Optional<Timing> timing = times.timing();
        if (!Rows.isParent(row) && row.getSchedules().isEmpty() && timing.isPresent()) {
            addSchedule(row, task);
            return;
        }
        row.setNotes(notes(task));
        if (Rows.isParent(row)) {
            linkEnds.put(task, row);
            row.setSummary(row.getSchedules().isEmpty());
            assembly.lose(ImportLoss.SUMMARY_DEADLINE, task.getDeadline() == null ? 0 : 1);
            assembly.lose(
                    ImportLoss.SUMMARY_DATES,
                    row.isSummary()
                                    && timing.filter(own -> isDrawnElsewhere(own, row))
                                            .isPresent()
                            ? 1
                            : 0);
        } else if (row.getSchedules().isEmpty() && !Hint.ROW.isOn(task)) {
            assembly.lose(ImportLoss.UNDATED, 1);
        }
    }

    private String name(Task task) {
        return Hint.restore(task, project.text(task.getName()));
    }

    private String notes(Task task) {
        String notes = project.text(task.getNotes());
        Limits.checkText(notes);
        return notes;
    }

    private void addSchedule(Row row, Task task) {
        TaskTimes times = new TaskTimes(task, project);
        Schedule schedule = schedule(task, times, times.timing().orElseThrow());
        List<String> notes = Hint.divide(task, notes(task));
        if (!notes.get(0).isEmpty()) {
            row.setNotes(notes.get(0));
        }
        schedule.setNotes(notes.get(1));
        schedule.setFill(project.extras().colours().get(NumberHelper.getInt(task.getUniqueID())));
        // So that a later file of the same project can be compared task by task.
        UUID guid = task.getGUID();
        if (guid != null && guids.add(guid)) {
            schedule.setId(guid.toString());
        }
        schedule.setPause(times.pause().orElse(null));
        planning.copy(task, times, schedule);
        row.setCalendar(calendars.of(task));
        row.getSchedules().add(schedule);
        linkEnds.put(task, schedule);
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
        Schedule schedule = NewElements.schedule(Hint.UNNAMED.isOn(task) ? "" : name(task), timing);
        Number percent = task.getPercentageComplete();
        if (percent != null && (percent.doubleValue() != 0 || !Hint.UNTRACKED.isOn(task))) {
            schedule.setProgress(TypedValues.progress(String.valueOf(Math.round(percent.doubleValue()))));
        }
        schedule.setDeadline(times.deadline());
        assembly.lose(ImportLoss.ACTUAL_END, times.copyActuals(schedule) ? 0 : 1);
        assembly.lose(ImportLoss.LONG_MILESTONE, task.getMilestone() && !timing.isPoint() ? 1 : 0);
        return schedule;
    }

    private void addLink(Relation relation) {
        Linkable source = linkEnds.get(relation.getPredecessorTask());
        Linkable target = linkEnds.get(relation.getSuccessorTask());
        if (source == null || target == null) {
            assembly.lose(ImportLoss.LOOSE_LINK, 1);
            return;
        }
        assembly.lose(ImportLoss.PERCENT_LAG, Relations.hasPercentLag(relation) ? 1 : 0);
        assembly.dependency(
                source,
                target,
                Relations.type(relation),
                Relations.lag(relation, project.file().getProjectProperties()));
    }
}
