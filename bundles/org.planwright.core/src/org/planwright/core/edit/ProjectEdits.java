package org.planwright.core.edit;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.query.Rows;
import org.planwright.core.scheduling.Dependencies;
import org.planwright.core.scheduling.Task;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.OwnerColumn;
import org.planwright.core.words.Messages;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Makes project plans, and moves their start. */
public final class ProjectEdits {
    private static final int OWNER_WIDTH = 72;

    /** With it the whole table and some chart fit a screen of 1366 pixels. */
    private static final int NAME_WIDTH = 190;

    private ProjectEdits() {}

    /** For a plan that no document has yet. Nothing moves, and the columns that it has stay. */
    public static Plan setUp(Plan plan, LocalDate start, boolean automatic) {
        plan.setProjectStart(start);
        plan.setAutomatic(automatic);
        if (plan.getRows().isEmpty()) {
            plan.setHeaderWidth(NAME_WIDTH);
        }
        addColumns(plan);
        return plan;
    }

    /** Those of the task table that the plan lacks, in front of its own. */
    private static void addColumns(Plan plan) {
        List<Column> table = List.of(
                column(plan, ColumnKind.ROW_NUMBER, Messages.get("column.rowNumber"), 40),
                column(plan, ColumnKind.WORKING_DAYS, Messages.get("column.duration"), 66),
                column(plan, ColumnKind.START, Messages.get("column.start"), 94),
                column(plan, ColumnKind.END, Messages.get("column.end"), 94),
                column(plan, ColumnKind.PREDECESSORS, Messages.get("column.predecessors"), 92),
                OwnerColumn.of(plan)
                        .orElseGet(() ->
                                sized(NewElements.column(Messages.get("column.owner"), ColumnKind.TEXT), OWNER_WIDTH)),
                column(plan, ColumnKind.PROGRESS, Messages.get("column.progress"), 66));
        int position = 0;
        for (Column column : table) {
            if (column.eContainer() == null) {
                plan.getColumns().add(position, column);
            } else {
                plan.getColumns().move(position, column);
            }
            position++;
        }
    }

    private static Column column(Plan plan, ColumnKind kind, String title, int width) {
        return plan.getColumns().stream()
                .filter(column -> column.getKind() == kind)
                .findFirst()
                .orElseGet(() -> sized(NewElements.column(title, kind), width));
    }

    private static Column sized(Column column, int width) {
        column.setWidth(width);
        return column;
    }

    /**
     * The first start turns a drawn chart into a project plan, and null turns it back. A later one takes along the open
     * tasks that began with the project or would now begin before it.
     */
    public static void setStart(PlanDocument document, @Nullable LocalDate start) {
        Plan plan = document.plan();
        LocalDate before = plan.getProjectStart();
        document.edit(Messages.get("change.projectStart"), () -> {
            plan.setProjectStart(start);
            if (start != null && before == null) {
                addColumns(plan);
            } else if (start != null && before != null) {
                Limits.checkYear(start);
                Trees.allSchedules(plan).stream()
                        .filter(task -> Rows.holdsWork((Row) task.eContainer()) && !Task.stays(task))
                        .forEach(task -> takeAlong(document, task, before, start));
            }
        });
    }

    private static void takeAlong(PlanDocument document, Schedule task, LocalDate before, LocalDate start) {
        WorkingTime calendar = document.calendars().at(task);
        LocalDate first = task.getTiming().firstDay();
        Dependencies graph = new Dependencies(document.index()::links);
        if ((first.equals(calendar.workingDayFrom(before)) || first.isBefore(start))
                && Stream.concat(Stream.of(task), Dependencies.allAbove(task))
                        .allMatch(end -> graph.into(end).isEmpty())) {
            task.setTiming(
                    TaskEdits.starting(document, task, new DateText.Typed(calendar.workingDayFrom(start), null)));
            task.setNotBefore(null);
        }
    }
}
