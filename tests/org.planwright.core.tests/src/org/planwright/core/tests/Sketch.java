package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.Timetable;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.Cells;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Linkable;
import org.planwright.model.Memo;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** A small plan to try edits on. Each row's id and text are one letter, and capitals are at the top level. */
final class Sketch {
    static final DateText DATES = new DateText(Locale.UK);

    final PlanDocument document;
    final List<String> notices = new ArrayList<>();
    final Plan plan = NewElements.plan("");

    /** {@code "A Bcd"} makes A, and B with the children c and d. */
    Sketch(String outline) {
        for (String family : outline.split(" ")) {
            Row parent = newRow(family.substring(0, 1));
            plan.getRows().add(parent);
            family.chars().skip(1).forEach(letter -> parent.getRows().add(newRow(Character.toString(letter))));
        }
        document = Plans.document(plan);
        document.addListener(new PlanListener() {
            @Override
            public void changed(Delta delta) {}

            @Override
            public void noticed(String sentence) {
                notices.add(sentence);
            }
        });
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

    Cells cells() {
        return Plans.cells(document);
    }

    Link link(Linkable source, String relation, Linkable target) {
        Link link = NewElements.link(source, target);
        link.setType(LinkType.get(relation.substring(0, 2)));
        link.setLag(TypedValues.lag(relation.substring(2)));
        return ItemEdits.link(document, link);
    }

    void set(Runnable change) {
        document.edit("Set", change);
    }

    Timetable earliest() {
        return Timetable.earliest(Network.of(plan, document.calendars()));
    }

    Timetable asDrawn() {
        return Timetable.asDrawn(Network.of(plan, document.calendars()));
    }

    /** Types into a column from the top. */
    Column fill(Column column, String... texts) {
        for (int i = 0; i < texts.length; i++) {
            CellEdits.type(document, Trees.allRows(plan).get(i), column, texts[i], DATES);
        }
        return column;
    }

    /** What a column shows, from the top. */
    List<String> texts(Column column) {
        return Trees.allRows(plan).stream()
                .map(row -> cells().text(row, column))
                .toList();
    }

    /** Each schedule and memo as its row's text and its timing. */
    List<String> items() {
        return items(plan);
    }

    static List<String> items(Plan plan) {
        return Trees.allItems(plan).stream()
                .map(item -> ((Row) item.eContainer()).getText() + " " + item.getTiming())
                .toList();
    }

    Memo memo(String row, String day) {
        return ItemEdits.add(
                document, row(row), NewElements.memo(row, LocalDate.parse(day).atStartOfDay()));
    }

    /** The edit is one undo step with that label. It stays made. */
    void assertOneStep(String label, Runnable edit) {
        String before = Plans.describe(plan);
        edit.run();
        assertEquals(Optional.of(label), document.history().undoLabel());
        document.undo();
        assertEquals(before, Plans.describe(plan));
        document.redo();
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
