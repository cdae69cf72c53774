package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.clipboard.CellBlock;
import org.planwright.core.clipboard.Clipping;
import org.planwright.core.clipboard.CopiedText;
import org.planwright.core.clipboard.TabText;
import org.planwright.core.clipboard.TextRows;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Item;
import org.planwright.model.Row;

class PastedTextTest {
    private static final List<String> AWKWARD = List.of(
            "=1+1",
            "-5 degrees",
            "'quoted",
            "'=guard",
            "\"all\"",
            "a \"b\" c",
            "two\nlines",
            "tab\there",
            "C:\\new",
            " lead",
            "設計 🚀",
            "@home");

    private final Sketch sketch = new Sketch("A B");

    private void insert(String text) {
        TextRows.insert(sketch.document, text, sketch.row("A"), sketch.plan.getColumns(), sketch.cells());
    }

    private void paste(String text, String selected) {
        List<Column> columns = sketch.plan.getColumns();
        new CellBlock(sketch.rows(selected), columns)
                .paste(sketch.document, text, new CellBlock(sketch.rows("AB"), columns), sketch.cells());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P\n  q\n    r\n  s\nT",
                "P\r\n\tq\r\n\t\tr\r\n\ts\r\nT\r\n",
                "\uFEFFP\r q\r\r   r\r s\rT",
                "P\n\u3000q\n\u3000\u3000r\n\u3000s\n \t\nT\n\n",
                "  P\n\u00A0\u00A0\u00A0\u00A0q\n        r\n   s\n  T"
            })
    void indentationOfAnyKindMakesChildren(String text) {
        sketch.assertOneStep("Add 5 rows", () -> insert(text));

        assertEquals("A P(q(r) s) T B", sketch.outline());
    }

    @Test
    void aBackslashAndNIsALineBreak() {
        insert("one\\ntwo");

        assertEquals("A one\ntwo B", sketch.outline());
    }

    @Test
    void furtherFieldsFillCellsAndDatesMakeABar() {
        Column owner = sketch.column(ColumnKind.TEXT);
        sketch.column(ColumnKind.END);
        sketch.column(ColumnKind.START);

        insert("Lease\tAiko\t2027-03-05\t20270301\nIdea\tBen");

        assertEquals(List.of("", "Aiko", "Ben", ""), sketch.texts(owner));
        assertEquals(List.of("Lease 2027-03-01/2027-03-05"), sketch.items());
    }

    @Test
    void badTextIsRefusedWithItsLineAndColumn() {
        sketch.column(ColumnKind.START);

        sketch.assertRefused(
                "Line 3, column “start”: There is no such day", () -> insert("P\t2027-03-01\n\nQ\t2027-02-30"));
        sketch.assertRefused("Line 1 has more values", () -> insert("P\t2027-03-01\textra"));
        sketch.assertRefused("no text", () -> insert(" \n\t\n"));
        sketch.assertRefused(
                "levels deep",
                () -> insert(IntStream.rangeClosed(0, Limits.ROW_LEVELS)
                        .mapToObj(i -> " ".repeat(i) + "x\n")
                        .collect(Collectors.joining())));
    }

    @Test
    void oneValueFillsTheSelectionAndABlockGrowsThePlan() {
        Column text = sketch.column(ColumnKind.TEXT);
        Column number = sketch.column(ColumnKind.NUMBER);

        sketch.assertOneStep("Paste 4 cells", () -> paste("7\r\n", "AB"));
        assertEquals(List.of("7", "7"), sketch.texts(number));

        paste("a\t1\n\"b\nb\"\t\nc\t3\n", "A");
        assertEquals(List.of("a", "b\nb", "c"), sketch.texts(text));
        assertEquals(List.of("1", "", "3"), sketch.texts(number));
        sketch.assertRefused("Line 3, column “number”", () -> paste("\"x\ny\"\t1\nz\tmany", "A"));
    }

    @Test
    void copiedRowsAreNoFormulasAndReadBackTheSame() {
        Column column = sketch.column(ColumnKind.TEXT);
        for (String text : AWKWARD) {
            Row child = RowEdits.add(sketch.document, sketch.row("B"), null, NewElements.row(text));
            CellEdits.setText(sketch.document, child, column, text);
            CellEdits.setText(
                    sketch.document,
                    RowEdits.add(sketch.document, sketch.plan, null, NewElements.row(text)),
                    column,
                    text);
        }
        String copied = new CopiedText(sketch.cells()).rows(sketch.plan.getRows(), List.of(column));
        Sketch other = new Sketch("X");
        Column same = other.column(ColumnKind.TEXT);
        ElementEdits.delete(other.document, other.rows("X"));

        TextRows.insert(other.document, copied, null, List.of(same), other.cells());

        assertEquals(sketch.outline(), other.outline());
        assertEquals(sketch.texts(column), other.texts(same));
        assertEquals(
                List.of(),
                TabText.read(copied).stream()
                        .flatMap(line -> line.entries().stream())
                        .map(TabText.Entry::raw)
                        .filter(field -> field.matches("(?s)\\s*[-=+@].*"))
                        .toList());
    }

    @Test
    void otherProgramsGetALineForEachItem() {
        List<Item> items =
                List.of(sketch.schedule("A", "2027-03-01/2027-03-05"), sketch.schedule("B", "2027-03-08T09:15"));

        assertEquals(
                "A\tA\t2027-03-01\t2027-03-05\nB\tB\t2027-03-08 09:15\t\n",
                new CopiedText(sketch.cells())
                        .items(Clipping.ofItems(sketch.document.index(), sketch.rows("AB"), items)));
    }
}
