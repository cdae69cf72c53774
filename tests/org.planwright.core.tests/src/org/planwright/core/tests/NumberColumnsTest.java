package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.clipboard.CellBlock;
import org.planwright.core.clipboard.CopiedText;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.filter.Criterion;
import org.planwright.core.filter.RowFilter;
import org.planwright.core.filter.Sorting;
import org.planwright.core.text.NumberText;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.ColumnFormat;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Row;

/** A summed column of costs, over a phase with two rows and a row beside it. */
class NumberColumnsTest {
    private final PlanDocument document = Plans.document(Plans.chains(4));
    private final List<Row> rows = List.copyOf(document.plan().getRows());
    private final Column cost = NewElements.column("Cost", ColumnKind.NUMBER);
    private final Cells cells = Plans.cells(document);

    @BeforeEach
    void setUp() {
        cost.setDecimals(2);
        cost.setGrouped(true);
        cost.setUnitBefore("£");
        cost.setSummed(true);
        ColumnEdits.add(document, 0, cost);
        RowEdits.indent(document, rows.subList(1, 3));
        document.addListener(cells.summaries());
    }

    private void type(int row, String text) {
        CellEdits.type(document, rows.get(row), cost, text, cells.dates());
    }

    private String shown(int row) {
        return cells.text(rows.get(row), cost);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-GB", "de-DE", "fr-FR", "de-CH", "ja-JP"})
    void whatIsShownCanBeTypedAgain(String language) {
        cost.eSetDeliver(false);
        cost.setUnitAfter("/m²");
        ColumnFormat format = new ColumnFormat(cost, new NumberText(Locale.forLanguageTag(language)));
        BigDecimal number = new BigDecimal("-1234567.50");
        assertEquals(number, format.parse(format.value(number).text()));
    }

    @ParameterizedTest
    @CsvSource({"€, 8.5, €8.50", "€, 8, €8", "€, 8.125, €8.125", "#, 8.5, #8.5"})
    void moneyWithoutSetDecimalsHasNoLoneTenth(String unit, BigDecimal number, String shown) {
        cost.eSetDeliver(false);
        cost.setDecimals(null);
        cost.setUnitBefore(unit);
        ColumnFormat format = new ColumnFormat(cost, new NumberText(Locale.UK));
        assertEquals(shown, format.value(number).text());
    }

    @Test
    void sumsFollowTypingMovingAndUndo() {
        assertEquals("", shown(0));
        type(1, "£1,000.125");
        type(2, "-0.125");
        type(3, "5");
        assertEquals(List.of("£1,000.00", "£1,000.13", "-£0.13"), List.of(shown(0), shown(1), shown(2)));
        assertEquals("£1,005.00", cells.total(cost).text());

        RowEdits.indent(document, List.of(rows.get(3)));
        assertEquals("£1,005.00", shown(0));
        ElementEdits.delete(document, List.of(rows.get(1)));
        assertEquals("£4.88", cells.total(cost).text());
        document.undo();
        assertEquals("£1,005.00", shown(0));
    }

    @Test
    void aParentKeepsItsOwnNumberAndAPastedSumIsNotAddedToItself() {
        type(0, "7");
        type(1, "1200.125");
        assertEquals("7", cells.own(rows.get(0), cost).text());
        String copied = new CopiedText(cells).block(rows.subList(0, 2), List.of(cost));
        assertEquals("1207.125\n1200.125\n", copied);

        CellBlock block = new CellBlock(rows, List.of(cost));
        block.paste(document, copied, block, cells);
        assertEquals("£1,207.13", shown(0));
        document.edit("Stop summing", () -> cost.setSummed(false));
        assertEquals("£7.00", shown(0));
    }

    @Test
    void sortingAndFilteringGoByTheNumbers() {
        type(1, "1200");
        type(2, "90");
        new Sorting(cost, false, cells, Locale.UK).sort(document, List.of(rows.get(0)));
        assertEquals(List.of(rows.get(2), rows.get(1)), rows.get(0).getRows());
        assertEquals(
                Set.of("r2", "r3"),
                RowFilter.NONE
                        .with(cost.getId(), Criterion.containing("1200"))
                        .leftOut(document.plan(), cells, Plans.FIRST_DAY));
    }
}
