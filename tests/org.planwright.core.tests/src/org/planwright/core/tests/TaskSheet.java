package org.planwright.core.tests;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.ProjectEdits;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.query.Rows;
import org.planwright.core.text.DateText;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** A project plan that starts on Monday 1 March 2027, worked as a table. Rows go by their numbers. */
final class TaskSheet {
    final PlanDocument document = Plans.document(ProjectEdits.setUp(NewElements.plan("Move"), Plans.FIRST_DAY, true));
    private final DateText dates = new DateText(Locale.UK);

    /** A name, and then a duration and predecessors as far as they are given. */
    Row add(String name, String... cells) {
        return add(document.plan(), name, cells);
    }

    Row add(Element parent, String name, String... cells) {
        Row row = RowEdits.add(document, parent, null, NewElements.row(name));
        List<ColumnKind> kinds = List.of(ColumnKind.WORKING_DAYS, ColumnKind.PREDECESSORS);
        IntStream.range(0, cells.length).forEach(i -> type(row, kinds.get(i), cells[i]));
        return row;
    }

    void type(Row row, ColumnKind kind, String text) {
        CellEdits.type(document, row, column(kind), text, dates);
    }

    String shown(Row row, ColumnKind kind) {
        return Plans.cells(document).text(row, column(kind));
    }

    List<Schedule> tasks() {
        return Trees.allSchedules(document.plan());
    }

    static Schedule task(Row row) {
        return Rows.task(row).orElseThrow();
    }

    static String dates(Row row) {
        return task(row).getTiming().toString();
    }

    private Column column(ColumnKind kind) {
        return document.plan().getColumns().stream()
                .filter(each -> each.getKind() == kind)
                .findFirst()
                .orElseThrow();
    }
}
