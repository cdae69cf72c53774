package org.planwright.cli.script;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.planwright.cli.text.Messages;
import org.planwright.core.change.Ids;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.Rescheduling;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.edit.TaskEdits;
import org.planwright.core.text.DurationText;
import org.planwright.core.text.NumberText;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** The operation {@code addTask}. Wherever it takes a row, the id of a task will do. */
record NewTask(PlanDocument document, Request request) {

    /** @param task has its fields, and gets its dates here */
    Schedule add(Schedule task, FieldEdits fields) {
        Row row = NewElements.row(document.plan(), task.getText());
        // A task that gets children becomes a phase and loses its bar. Its id then still leads to the row.
        if (document.index().find(rowId(task.getId())).isEmpty()) {
            row.setId(rowId(task.getId()));
        }
        Row before = request.hasValue("before") ? row("before") : null;
        Element parent = request.hasValue("parent")
                ? row("parent")
                : before == null ? document.plan() : RowEdits.parentOf(before);
        if (before != null && before.eContainer() != parent) {
            throw request.wrong("before", Messages.get("kind.sibling"));
        }
        document.edit(Messages.get("change.addRow", Names.of(row)), () -> {
            fields.writeCells(row, "cells");
            RowEdits.add(document, parent, before, row);
            ItemEdits.putInto(row, ItemEdits.signed(document, task));
            date(task, row);
            List<Link> links = predecessors().stream()
                    .map(source -> ItemEdits.link(document, NewElements.link(source, task)))
                    .toList();
            Rescheduling.follow(document, task, links);
        });
        return task;
    }

    private static String rowId(String taskId) {
        return Ids.derived(taskId, "row");
    }

    private void date(Schedule task, Row row) {
        if (request.hasValue("end") && request.hasValue("duration")) {
            throw new Refusal(Messages.get("task.endAndDuration"));
        }
        LocalDate day = TaskEdits.firstDay(document, row);
        task.setTiming(request.hasValue("start") ? request.timing() : Timing.point(day));
        if (request.hasValue("end")) {
            task.setTiming(request.timing());
        } else {
            TaskEdits.setDuration(
                    document,
                    task,
                    new DurationText(new NumberText(Locale.ROOT))
                            .parse(request.hasValue("duration") ? request.cellText("duration") : "1"));
        }
        if (request.hasValue("start") && request.hasValue("after") && task.getNotBefore() == null) {
            task.setNotBefore(request.date("start").asStart());
        }
    }

    private List<Linkable> predecessors() {
        if (!request.hasValue("after")) {
            return List.of();
        }
        return request.items("after").stream()
                .map(item -> ItemEdits.linkEnd(find(item, "after")))
                .distinct()
                .toList();
    }

    private Row row(String name) {
        return Trees.rowOf(find(request, name)).orElseThrow();
    }

    private Linkable find(Request holder, String name) {
        String id = holder.string(name);
        Element found = document.index()
                .find(id)
                .or(() -> document.index().find(rowId(id)))
                .orElseGet(() -> document.index().require(id));
        if (found instanceof Row || found instanceof Schedule) {
            return (Linkable) found;
        }
        throw holder.wrong(name, Messages.get("kind.task"));
    }
}
