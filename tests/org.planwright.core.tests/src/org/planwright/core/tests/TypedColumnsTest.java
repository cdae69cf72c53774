package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.text.DateText;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Schedule;

class TypedColumnsTest {
    private final Sketch sketch = new Sketch("A Bcd");
    private final DateText dates = new DateText(Locale.UK);

    private void type(String row, Column column, String text) {
        CellEdits.type(sketch.document, sketch.row(row), column, text, dates);
    }

    private String text(String row, Column column) {
        return sketch.cells().text(sketch.row(row), column);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en-GB|12.50|12.50",
                "en-GB|1,234.5|1234.5",
                "en-GB|１２|12",
                "en-GB|−3|-3",
                "en-GB|0,5|0.5",
                "de-DE|1.234,5|1234.5",
                "de-DE|1,234|1.234",
                "de-DE|2.5|2.5",
                "fr-FR|1 234,5|1234.5"
            })
    void numbersAreReadAsTheLocaleWritesThem(String locale, String typed, String stored) {
        assertEquals(
                stored,
                CellEdits.stored(sketch.column(ColumnKind.NUMBER), typed, new DateText(Locale.forLanguageTag(locale))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "NUMBER|1e9|is not a number",
                "NUMBER|1,2,3|is not a number",
                "DATE|2027-02-30|no such day",
                "DATE|22010101|1900 to 2200",
                "TICK|perhaps|neither yes nor no",
                "NET_DAYS|3|cannot be typed in",
                "PLANNED_QUANTITY|0|from 1 to 10,000",
                "DONE_QUANTITY|3|needs a planned quantity"
            })
    void whatAColumnCannotTakeIsRefused(String kind, String typed, String words) {
        sketch.schedule("A", "2027-03-01/2027-03-05");
        Column column = sketch.column(ColumnKind.valueOf(kind));
        sketch.assertRefused(words, () -> type("A", column, typed));
    }

    @Test
    void theStartOfAChoiceIsEnoughWhereItIsClear() {
        Column column = sketch.column(ColumnKind.CHOICE);
        sketch.document.edit("", () -> column.setChoices("Open\nOrdered\n\nDone\nDone twice"));
        type("A", column, "op");
        type("B", column, "done");
        assertEquals(List.of("Open", "Done"), List.of(text("A", column), text("B", column)));
        sketch.assertRefused("“Open”, “Ordered”", () -> type("A", column, "o"));
    }

    @Test
    void changingTheTypeLosesNoText() {
        Column column = sketch.column(ColumnKind.TEXT);
        type("A", column, "20270316");
        type("B", column, "next spring");
        sketch.document.edit("", () -> column.setKind(ColumnKind.DATE));
        assertEquals(List.of("16 Mar 2027", "next spring"), List.of(text("A", column), text("B", column)));
    }

    @Test
    void aTickTogglesAndABlockIsEmptiedInOneStep() {
        Column tick = sketch.column(ColumnKind.TICK);
        Column start = sketch.column(ColumnKind.START);
        sketch.schedule("A", "2027-03-01/2027-03-05");
        CellEdits.toggle(sketch.document, sketch.row("A"), tick);
        type("c", tick, "X");
        assertEquals(List.of("✓", "✓"), List.of(text("A", tick), text("c", tick)));
        CellEdits.clear(sketch.document, sketch.rows("ABc"), List.of(tick, start), dates);
        assertEquals(List.of("", "", "1 Mar 2027"), List.of(text("A", tick), text("c", tick), text("A", start)));
        sketch.document.undo();
        assertEquals(List.of("✓", "✓"), List.of(text("A", tick), text("c", tick)));
    }

    @Test
    void totalsTakeInPointsAndAllRowsBelow() {
        sketch.schedule("c", "2027-03-10/2027-03-12");
        sketch.schedule("c", "2027-03-12/2027-03-13");
        sketch.schedule("d", "2027-03-20");
        assertEquals("10 Mar 2027", text("B", sketch.column(ColumnKind.EARLIEST_START)));
        assertEquals("20 Mar 2027", text("B", sketch.column(ColumnKind.LATEST_END)));
        assertEquals("13 Mar 2027", text("B", sketch.column(ColumnKind.END)));
        assertEquals("4", text("c", sketch.column(ColumnKind.NET_DAYS)));
        assertEquals("5", text("c", sketch.column(ColumnKind.GROSS_DAYS)));
    }

    @Test
    void quantitiesAndPercentFollowEachOther() {
        Schedule schedule = sketch.schedule("A", "2027-03-01/2027-03-05");
        Column progress = sketch.column(ColumnKind.PROGRESS);
        Column planned = sketch.column(ColumnKind.PLANNED_QUANTITY);
        Column done = sketch.column(ColumnKind.DONE_QUANTITY);
        type("A", progress, "50");
        type("A", planned, "1000");
        assertEquals("500", text("A", done));
        type("A", done, "999");
        assertEquals("99 %", text("A", progress));
        type("A", progress, "25");
        assertEquals(250, schedule.getDoneQuantity());
        type("A", planned, "");
        assertEquals(List.of("25 %", ""), List.of(text("A", progress), text("A", done)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "915|2027-03-01T09:15",
                "9:15|2027-03-01T09:15",
                "20270316 1730|2027-03-16T17:30",
                "16 Mar 2027|2027-03-16T00:00",
                "16 Mar 2027 2027|2027-03-16T20:27",
                "９１５|2027-03-01T09:15"
            })
    void timesNeedNoColon(String typed, LocalDateTime time) {
        assertEquals(time, dates.parse(typed, Plans.FIRST_DAY).asStart());
    }

    @Test
    void aTimeThatDoesNotExistIsRefused() {
        sketch.assertRefused("no such time", () -> dates.parse("975", Plans.FIRST_DAY));
    }
}
