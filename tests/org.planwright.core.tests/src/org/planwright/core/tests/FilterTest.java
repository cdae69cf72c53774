package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.DayRange;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.filter.Criterion;
import org.planwright.core.filter.FilterText;
import org.planwright.core.filter.NearToday;
import org.planwright.core.filter.RowFilter;
import org.planwright.core.filter.Sorting;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Row;

class FilterTest {
    private static final LocalDate TODAY = LocalDate.of(2027, 3, 18);

    private final Sketch sketch = new Sketch("Abc Def G");

    private String shown(RowFilter filter) {
        Set<String> leftOut = filter.leftOut(sketch.plan, sketch.cells(), TODAY);
        return Trees.allRows(sketch.plan).stream()
                .map(Row::getId)
                .filter(id -> !leftOut.contains(id))
                .collect(Collectors.joining());
    }

    private static RowFilter dated(Column column, DayRange days, NearToday near) {
        return RowFilter.NONE.with(column.getId(), new Criterion("", Set.of(), days, near));
    }

    private void sort(@Nullable Column column, boolean descending) {
        new Sorting(column, descending, sketch.cells(), Locale.UK)
                .sort(sketch.document, Sorting.allParents(sketch.plan));
    }

    @Test
    void criteriaCombineAndAncestorsStay() {
        Column owner = sketch.fill(sketch.column(ColumnKind.TEXT), "", "Aiko", "Ben", "Aiko", "Ben", "ＡＩＫＯ");
        RowFilter typed = RowFilter.NONE.with(owner.getId(), Criterion.containing("aik"));

        assertEquals("AbDf", shown(typed));
        assertEquals("Df", shown(typed.with(RowFilter.ROW_TEXT, Criterion.containing("F"))));
        assertEquals("AcDeG", shown(RowFilter.NONE.with(owner.getId(), Criterion.oneOf(Set.of("Ben", "")))));
        assertEquals(RowFilter.NONE, typed.with(owner.getId(), Criterion.ANY));
    }

    @Test
    void datesAreFilteredByRangeAndByDistanceFromToday() {
        Column due = sketch.fill(
                sketch.column(ColumnKind.DATE), "", "2027-03-10", "2027-03-11", "", "2027-03-18", "", "2027-03-19");

        assertEquals("AcDe", shown(dated(due, DayRange.ALL, new NearToday(-7, 0))));
        assertEquals("Abc", shown(dated(due, new DayRange(null, LocalDate.of(2027, 3, 11)), NearToday.ALL)));
        assertEquals("G", shown(dated(due, DayRange.ALL, new NearToday(1, null))));
        sketch.assertRefused("must not come before", () -> new NearToday(1, 0));
    }

    @Test
    void aCriterionOnADeletedColumnHidesNothing() {
        Column owner = sketch.column(ColumnKind.TEXT);
        RowFilter filter = RowFilter.NONE.with(owner.getId(), Criterion.containing("nobody"));
        assertEquals("", shown(filter));

        ElementEdits.delete(sketch.document, List.of(owner));

        assertEquals("AbcDefG", shown(filter));
        assertTrue(filter.within(sketch.plan).isEmpty());
    }

    @Test
    void aFilterSurvivesTheProfileAndDamagedTextIsNoFilter() {
        RowFilter filter = RowFilter.NONE
                .with(RowFilter.ROW_TEXT, Criterion.containing("a,b\n%設計"))
                .with("c1", new Criterion("", Set.of("", "x y+z"), new DayRange(TODAY, null), new NearToday(null, -3)));

        assertEquals(Optional.of(filter), FilterText.read(FilterText.write(filter)));
        for (String damaged : List.of("c1,x", "c1,%zz,,,,", "c1,,2027-02-30,,,", "c1,,,,5,1")) {
            assertEquals(Optional.empty(), FilterText.read(damaged), damaged);
        }
    }

    @Test
    void sortingKeepsRowsUnderTheirParentsAndEmptyCellsLast() {
        Column number = sketch.fill(sketch.column(ColumnKind.NUMBER), "", "10", "9", "2", "-1", "-1", "1.5");

        sketch.assertOneStep("Sort by “number”", () -> sort(number, false));
        assertEquals("G D(e f) A(c b)", sketch.outline());

        sort(number, true);
        assertEquals("D(e f) G A(b c)", sketch.outline());
    }

    @Test
    void numbersInTextsSortByValue() {
        Column text = sketch.fill(
                sketch.column(ColumnKind.TEXT), "step 10", "Zoe", "Step 9", "émile", "step ２", "Ezra", "Zoe");

        assertEquals(
                List.of("émile", "Ezra", "step ２", "Step 9", "step 10", "Zoe"),
                new Sorting(text, false, sketch.cells(), Locale.UK).values(sketch.plan, "", 10));
        assertEquals(
                List.of("Step 9", "step 10"),
                new Sorting(text, false, sketch.cells(), Locale.UK).values(sketch.plan, "STEP", 2));
    }
}
