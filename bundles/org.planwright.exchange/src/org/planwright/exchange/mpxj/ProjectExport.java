package org.planwright.exchange.mpxj;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.mpxj.ChildTaskContainer;
import org.mpxj.Duration;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.Resource;
import org.mpxj.Task;
import org.mpxj.TaskField;
import org.mpxj.TaskMode;
import org.mpxj.TimeUnit;
import org.mpxj.common.TaskFieldLists;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.document.Trees;
import org.planwright.core.query.Projects;
import org.planwright.core.query.Rows;
import org.planwright.core.scheduling.Dependencies;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.core.totals.OwnerColumn;
import org.planwright.core.words.Texts;
import org.planwright.exchange.text.Messages;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/**
 * Turns a plan into a project. A row that says no more than its one schedule becomes one task; any other becomes a
 * summary task over its schedules and its children.
 */
final class ProjectExport {
    private final Plan plan;
    private final UnaryOperator<String> carry;
    private final ProjectFile project = new ProjectFile();
    private final Calendars calendars;
    private final CalendarExport theirCalendars;
    private final Map<Linkable, List<Link>> incoming;
    private final Map<Linkable, Task> tasks = new IdentityHashMap<>();
    private final Map<Column, TaskField> fields = new HashMap<>();
    private final Map<String, Resource> resources = new HashMap<>();
    private final Optional<Column> resourceColumn;
    private final SubMonitor progress;

    /** @param carry makes a text fit to pass through MPXJ */
    ProjectExport(Plan plan, UnaryOperator<String> carry, IProgressMonitor monitor) {
        this.plan = plan;
        this.carry = carry;
        progress = SubMonitor.convert(monitor, Trees.allRows(plan).size());
        calendars = new Calendars(plan);
        theirCalendars = new CalendarExport(plan, calendars, project, carry);
        incoming = plan.getLinks().stream().filter(Dependencies::binds).collect(Collectors.groupingBy(Link::getTarget));
        resourceColumn = Projects.isProject(plan)
                ? OwnerColumn.of(plan)
                : plan.getColumns().stream()
                        .filter(column -> column.getKind() == ColumnKind.TEXT
                                && Texts.inEveryLanguage(Messages.class, "column.resources")
                                        .contains(column.getTitle()))
                        .findFirst();
    }

    ProjectFile run() {
        ProjectProperties properties = project.getProjectProperties();
        properties.setProjectTitle(carry.apply(plan.getTitle()));
        properties.setComments(carry.apply(plan.getNotes()));
        properties.setNewTasksAreManual(!plan.isAutomatic());
        nameFields();

        addRows(plan.getRows(), project);
        plan.getLinks().stream().filter(Dependencies::binds).forEach(this::add);
        properties.setStartDate(project.getEarliestStartDate());
        if (plan.getStatusDate() != null) {
            properties.setStatusDate(Minutes.time(calendars.ofPlan().closing(plan.getStatusDate()) - 1));
        }
        properties.setFinishDate(project.getLatestFinishDate());
        return project;
    }

    private void nameFields() {
        Iterator<TaskField> free = Stream.of(TaskFieldLists.CUSTOM_TEXT)
                .filter(field -> field != Hint.FIELD)
                .iterator();
        project.getCustomFields().getOrCreate(Hint.FIELD).setAlias("Planwright");
        for (Column column : plan.getColumns()) {
            if (ColumnKinds.isTyped(column.getKind())
                    && !resourceColumn.equals(Optional.of(column))
                    && free.hasNext()) {
                fields.put(column, free.next());
                project.getCustomFields().getOrCreate(fields.get(column)).setAlias(carry.apply(column.getTitle()));
            }
        }
    }

    private void addRows(List<Row> rows, ChildTaskContainer parent) {
        for (Row row : rows) {
            progress.split(1);
            Task task = parent.addTask();

            fillCells(row, task);
            List<Schedule> own = row.getSchedules();
            if (own.size() == 1
                    && !Rows.isParent(row)
                    && Stream.of("", row.getText()).anyMatch(own.get(0).getText()::equals)) {
                fill(own.get(0), task, Set.of());
                addNotes(row, own.get(0), task);
            } else {
                tasks.put(row, task);
                task.setNotes(carry.apply(row.getNotes()));
                own.forEach(schedule -> fill(schedule, task.addTask(), Set.of(Hint.BAR)));
                addRows(row.getRows(), task);
                Hint.note(task, carry.apply(row.getText()), cover(task) ? Set.of() : Set.of(Hint.ROW));
            }
        }
    }

    private void fill(Schedule schedule, Task task, Set<Hint> given) {
        Set<Hint> hints = new TaskExport(schedule, calendars.at(schedule), task)
                .copy(plan, incoming.getOrDefault(schedule, List.of()));
        hints.addAll(given);
        if (schedule.getText().isEmpty()) {
            hints.add(Hint.UNNAMED);
        }
        Hint.note(
                task,
                carry.apply(
                        schedule.getText().isEmpty() ? ((Row) schedule.eContainer()).getText() : schedule.getText()),
                hints);
        task.setNotes(carry.apply(schedule.getNotes()));
        task.setCalendar(theirCalendars.of(schedule));

        tasks.put(schedule, task);
    }

    /** A task has one text for the notes of the row and of its bar. */
    private void addNotes(Row row, Schedule bar, Task task) {
        String own = row.getNotes();
        if (!own.isEmpty()) {
            boolean both = !bar.getNotes().isBlank();
            task.setNotes(carry.apply(both ? own + "\n\n" + bar.getNotes() : own));
            Hint.noteRowLines(task, both ? (own + "\n").lines().count() : 0);
        }
    }

    /** False if nothing under it has dates. */
    private boolean cover(Task summary) {
        List<Task> dated = summary.getChildTasks().stream()
                .filter(child -> child.getStart() != null)
                .toList();
        if (dated.isEmpty()) {
            summary.setTaskMode(TaskMode.MANUALLY_SCHEDULED);

        } else {
            summary.setStart(Collections.min(dated.stream().map(Task::getStart).toList()));
            summary.setFinish(
                    Collections.max(dated.stream().map(Task::getFinish).toList()));
            summary.setDuration(Duration.getInstance(
                    calendars
                            .ofPlan()
                            .daysBetween(Minutes.of(summary.getStart()), Minutes.of(summary.getFinish()))
                            .doubleValue(),
                    TimeUnit.DAYS));
        }
        return !dated.isEmpty();
    }

    private void fillCells(Row row, Task task) {
        for (Cell cell : row.getCells()) {
            if (resourceColumn.equals(Optional.of(cell.getColumn()))) {
                OwnerColumn.names(cell.getValue())
                        .forEach(name -> task.addResourceAssignment(resources.computeIfAbsent(name, this::resource)));
            } else if (fields.containsKey(cell.getColumn()) && !cell.getValue().isEmpty()) {
                task.set(fields.get(cell.getColumn()), carry.apply(cell.getValue()));
            }
        }
    }

    private Resource resource(String name) {
        Resource resource = project.addResource();
        resource.setName(carry.apply(name));
        return resource;
    }

    private void add(Link link) {
        TimeUnit unit = switch (link.getLag().unit()) {
            case DAYS -> TimeUnit.DAYS;
            case HOURS -> TimeUnit.HOURS;
            case ELAPSED_DAYS -> TimeUnit.ELAPSED_DAYS;
            case ELAPSED_HOURS -> TimeUnit.ELAPSED_HOURS;
        };
        tasks.get(link.getTarget())
                .addPredecessor(new Relation.Builder()
                        .predecessorTask(tasks.get(link.getSource()))
                        .type(RelationType.valueOf(link.getType().name()))
                        .lag(Duration.getInstance(link.getLag().amount().doubleValue(), unit)));
    }
}
