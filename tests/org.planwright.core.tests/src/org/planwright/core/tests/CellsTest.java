package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.TypedValues;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.Cells;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Schedule;
import org.planwright.model.values.Lag;

/** What cells show, and what typing in them does. */
class CellsTest {
    private final DateText dates = new DateText(Locale.UK);
    private final Sketch sketch = new Sketch("A Bc");
    private final PlanDocument document = sketch.document;

    private String shown(String row, Column column) {
        return sketch.cells().text(sketch.row(row), column);
    }

    private List<String> automaticCells(String row) {
        return Stream.of(ColumnKind.START, ColumnKind.END, ColumnKind.DAYS, ColumnKind.PROGRESS)
                .map(kind -> shown(row, sketch.column(kind)))
                .toList();
    }

    @Test
    void aTextCellExistsFromItsFirstText() {
        Column column = sketch.column(ColumnKind.TEXT);

        CellEdits.type(document, sketch.row("A"), column, "", dates);
        assertEquals(Optional.empty(), Cells.find(sketch.row("A"), column));
        CellEdits.type(document, sketch.row("A"), column, "Sales", dates);
        assertEquals("Sales", shown("A", column));
        CellEdits.type(document, sketch.row("A"), column, "", dates);
        assertEquals("", Cells.find(sketch.row("A"), column).orElseThrow().getValue());
    }

    @Test
    void overlappingDaysCountOnceAndProgressIsWeighted() {
        ItemEdits.setProgress(document, sketch.schedule("A", "2027-05-13/2027-05-17"), 0);
        ItemEdits.setProgress(document, sketch.schedule("A", "2027-05-10/2027-05-14"), 90);
        ItemEdits.setProgress(document, sketch.schedule("A", "2027-05-20"), 100);
        sketch.schedule("A", "2027-05-11/2027-05-11");

        assertEquals(List.of("10 May 2027", "20 May 2027", "8", "56 %"), automaticCells("A"));
    }

    @Test
    void aRowWithoutSchedulesShowsNothingAndAParentItsSummary() {
        sketch.schedule("c", "2027-03-01/2027-03-05");

        assertEquals(List.of("", "", "", ""), automaticCells("A"));
        assertEquals(List.of("1 Mar 2027", "5 Mar 2027"), automaticCells("B").subList(0, 2));
    }

    @ParameterizedTest
    @CsvSource({
        "START, 2027-03-01/2027-03-05, 2027-03-03, 2027-03-03/2027-03-05",
        "START, 2027-03-01/2027-03-05, 2027-03-06, 2027-03-06/2027-03-10",
        "START, 2027-03-01/2027-03-05, 2027-03-02 09:30, 2027-03-02T09:30/2027-03-06T00:00",
        "START, 2027-03-01T09:00/2027-03-01T11:00, 2027-03-04, 2027-03-04T09:00/2027-03-04T11:00",
        "START, 2027-03-01, 2027-03-04, 2027-03-04",
        "END, 2027-03-01/2027-03-05, 2027-03-01, 2027-03-01/2027-03-01",
        "END, 2027-03-01T09:00/2027-03-01T11:00, 2027-03-02, 2027-03-01T09:00/2027-03-02T11:00",
        "END, 2027-03-01, 2027-03-02, 2027-03-01/2027-03-02",
        "DAYS, 2027-03-01/2027-03-05, ２, 2027-03-01/2027-03-02",
        "DAYS, 2027-03-01/2027-03-05, 0, 2027-03-01",
        "DAYS, 2027-03-01, 3, 2027-03-01/2027-03-03",
        "DAYS, 2027-03-01T09:00/2027-03-01T11:00, 2, 2027-03-01T09:00/2027-03-02T11:00",
        "DAYS, 2027-03-01T22:00/2027-03-02T06:00, 1, 2027-03-01T22:00/2027-03-02T00:00"
    })
    void typingInAnAutomaticCellEditsTheOneSchedule(ColumnKind kind, String before, String typed, String after) {
        Schedule schedule = sketch.schedule("A", before);

        CellEdits.type(document, sketch.row("A"), sketch.column(kind), typed, dates);

        assertEquals(after, schedule.getTiming().toString());
    }

    @ParameterizedTest
    @CsvSource({
        "END, 2027-02-28, must come after",
        "START, soon, not a date",
        "DAYS, -1, whole number",
        "DAYS, 1.5, whole number",
        "PROGRESS, 101, 0 to 100"
    })
    void whatCannotBeMeantIsRefused(ColumnKind kind, String typed, String words) {
        sketch.schedule("A", "2027-03-01/2027-03-05");
        Column column = sketch.column(kind);

        sketch.assertRefused(words, () -> CellEdits.type(document, sketch.row("A"), column, typed, dates));
    }

    @Test
    void anAutomaticCellOfNoScheduleOrOfASummaryCannotBeTypedIn() {
        sketch.schedule("B", "2027-03-01");
        document.edit("Summary", () -> sketch.row("B").setSummary(true));
        Column days = sketch.column(ColumnKind.DAYS);

        Column progress = sketch.column(ColumnKind.PROGRESS);
        sketch.assertRefused("has none yet", () -> CellEdits.type(document, sketch.row("A"), progress, "2", dates));
        sketch.assertRefused(
                "worked out from the tasks under it",
                () -> CellEdits.type(document, sketch.row("B"), days, "2", dates));
    }

    @Test
    void progressAndLagsAreReadAsPeopleTypeThem() {
        assertEquals(40, TypedValues.progress(" ４０ ％ "));
        assertNull(TypedValues.progress(" "));
        assertEquals(Lag.parse("-1.5h"), TypedValues.lag("−1,5 H"));
        assertEquals(
                Stream.of("2d", "1d", "3d", "-4h", "5h").map(Lag::parse).toList(),
                Stream.of("+2 days", "1Day", "３日", "-4 hours", "5時間")
                        .map(TypedValues::lag)
                        .toList());
        assertEquals(Lag.NONE, TypedValues.lag(""));
        sketch.assertRefused("“soon” is not a lag", () -> TypedValues.lag("soon"));
    }

    @Test
    void columnsAreArranged() {
        Column text = sketch.column(ColumnKind.TEXT);
        Column days = sketch.column(ColumnKind.DAYS);

        ColumnEdits.move(document, days, 0);
        ColumnEdits.rename(document, text, "Owner");
        ColumnEdits.resize(document, text, 150);
        ColumnEdits.resizeHeaders(document, 300);

        assertEquals(List.of(days, text), sketch.plan.getColumns());
        assertEquals(
                List.of("Owner", 150, 300), List.of(text.getTitle(), text.getWidth(), sketch.plan.getHeaderWidth()));
    }
}
