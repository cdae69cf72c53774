package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.RowEdits;
import org.planwright.model.Row;

/** Adding and rearranging rows. */
class RowEditsTest {
    private final Sketch sketch = new Sketch("A Bcde F G");
    private final PlanDocument document = sketch.document;

    @Test
    void rowsAreAddedWhereTheyAreAskedFor() {
        RowEdits.addAbove(document, sketch.row("A"), Sketch.newRow("X"));
        RowEdits.addBelow(document, sketch.row("c"), Sketch.newRow("y"));
        RowEdits.addBelow(document, sketch.row("G"), Sketch.newRow("Z"));
        RowEdits.add(document, sketch.row("F"), null, Sketch.newRow("w"));

        assertEquals("X A B(c y d e) F(w) G Z", sketch.outline());
        assertEquals(Optional.of("Add “w”"), document.history().undoLabel());
    }

    @ParameterizedTest
    @CsvSource({
        "GA, B, d, B(c G A d e) F",
        "Bd, F, , A F(B(c d e)) G",
        "ce, B, c, A B(c e d) F G",
        "c, , A, c A B(d e) F G",
        "A, , , B(c d e) F G A"
    })
    void rowsMoveWithTheirChildrenAsOneStep(
            String rows, @Nullable String parent, @Nullable String before, String expected) {
        RowEdits.move(
                document,
                sketch.rows(rows),
                parent == null ? sketch.plan : sketch.row(parent),
                before == null ? null : sketch.row(before));

        assertEquals(expected, sketch.outline());
        document.undo();
        assertEquals("A B(c d e) F G", sketch.outline());
    }

    @Test
    void aRowCannotMoveIntoItself() {
        sketch.assertRefused("into itself", () -> RowEdits.move(document, sketch.rows("B"), sketch.row("B"), null));
        sketch.assertRefused("into itself", () -> RowEdits.move(document, sketch.rows("AB"), sketch.row("d"), null));
    }

    @ParameterizedTest
    @CsvSource({
        "indent, FG, A B(c d e F G)",
        "indent, Bd, A(B(c d e)) F G",
        "indent, ABe, A B(c d e) F G",
        "outdent, ce, A B(d) c e F G",
        "outdent, Ad, A B(c e) d F G",
        "up, de, A B(d e c) F G",
        "up, ABG, A B(c d e) G F",
        "down, AB, F A B(c d e) G",
        "down, de, A B(c d e) F G"
    })
    void chosenRowsKeepTheirOrderAndStopAtTheEdge(String edit, String letters, String expected) {
        List<Row> rows = sketch.rows(letters);

        switch (edit) {
            case "indent" -> RowEdits.indent(document, rows);
            case "outdent" -> RowEdits.outdent(document, rows);
            default -> RowEdits.shift(document, rows, edit.equals("up") ? -1 : 1);
        }

        assertEquals(expected, sketch.outline());
    }

    @Test
    void aMoveToTheSamePlaceLeavesNoUndoStep() {
        RowEdits.move(document, sketch.rows("d"), sketch.row("B"), sketch.row("e"));

        assertEquals(Optional.empty(), document.history().undoLabel());
    }
}
