package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** A small plan to try edits on. Each row's id and text are one letter, and capitals are at the top level. */
final class Sketch {
    final PlanDocument document;
    final Plan plan = NewElements.plan("");

    /** {@code "A Bcd"} makes A, and B with the children c and d. */
    Sketch(String outline) {
        for (String family : outline.split(" ")) {
            Row parent = newRow(family.substring(0, 1));
            plan.getRows().add(parent);
            family.chars().skip(1).forEach(letter -> parent.getRows().add(newRow(Character.toString(letter))));
        }
        document = Plans.document(plan);
    }

    static Row newRow(String letter) {
        Row row = NewElements.row(letter);
        row.setId(letter);
        return row;
    }

    Row row(String letter) {
        return document.index().find(letter, Row.class).orElseThrow();
    }

    List<Row> rows(String letters) {
        return Arrays.stream(letters.split("")).map(this::row).toList();
    }

    Schedule schedule(String row, String timing) {
        return ItemEdits.add(document, row(row), NewElements.schedule(row, Timing.parse(timing)));
    }

    Link link(Linkable source, Linkable target) {
        return ItemEdits.link(document, NewElements.link(source, target));
    }

    Column column(ColumnKind kind) {
        return ColumnEdits.add(document, plan.getColumns().size(), NewElements.column(kind.getName(), kind));
    }

    /** The rows, with children in brackets: {@code A B(c d)}. */
    String outline() {
        return outline(plan.getRows());
    }

    private static String outline(List<Row> rows) {
        return rows.stream()
                .map(row -> row.getText() + (row.getRows().isEmpty() ? "" : "(" + outline(row.getRows()) + ")"))
                .collect(Collectors.joining(" "));
    }

    /** The edit is refused with a sentence that has the given words, and leaves neither a change nor an undo step. */
    void assertRefused(String words, Runnable edit) {
        String before = Plans.describe(plan);
        long position = document.history().position();

        String message = assertThrows(Refusal.class, edit::run).getMessage();

        assertTrue(message.contains(words), message);
        assertEquals(before, Plans.describe(plan));
        assertEquals(position, document.history().position());
    }
}
