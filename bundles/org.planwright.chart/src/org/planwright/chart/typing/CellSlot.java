package org.planwright.chart.typing;

import java.text.Collator;
import java.util.List;
import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.TextLook;
import org.planwright.core.document.ElementIndex;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.Row;

/** The cell of a row in a column. */
public record CellSlot(String rowId, String columnId) implements TextSlot {
    private static final int MOST_CHOICES = 40;

    @Override
    public Optional<Box> box(Chart chart) {
        return column(chart)
                .map(chart.viewport().table()::find)
                .filter(place -> place.column() != null)
                .flatMap(place -> row(chart)
                        .flatMap(chart.lanes()::of)
                        .filter(lane -> !lane.isTall())
                        .map(lane -> chart.viewport()
                                .strip(lane)
                                .across(place.left(), place.right())
                                .grown(-1, -2)));
    }

    @Override
    public String text(Chart chart) {
        return row(chart)
                .flatMap(row -> column(chart)
                        .map(column -> chart.cells().own(row, column).text()))
                .orElse("");
    }

    @Override
    public TextLook look(Chart chart) {
        return chart.textLook().with(column(chart).map(Column::getCellFont).orElse(null));
    }

    @Override
    public void commit(Chart chart, String text) {
        ElementIndex index = chart.document().index();
        CellEdits.type(
                chart.document(), (Row) index.require(rowId), (Column) index.require(columnId), text, chart.dates());
        if (column(chart).filter(column -> Cells.placesBar(column.getKind())).isPresent()) {
            row(chart).ifPresent(chart.navigation()::follow);
        }
    }

    @Override
    public void reveal(Chart chart) {
        row(chart).ifPresent(chart::reveal);
        column(chart).map(chart.viewport().table()::find).ifPresent(chart.viewport()::reveal);
    }

    public boolean takesDate(Chart chart) {
        return column(chart)
                .filter(column -> ColumnKinds.isDate(column.getKind()))
                .isPresent();
    }

    /** Those of a choice column, or where it has none, the values that it holds. */
    public List<String> choices(Chart chart) {
        return column(chart)
                .map(column -> !column.getChoices().isBlank()
                        ? ColumnKinds.choices(column)
                        : chart.document().index().referrers(column).stream()
                                .filter(Cell.class::isInstance)
                                .map(cell -> ((Cell) cell).getValue())
                                .filter(value -> !value.isBlank())
                                .distinct()
                                .limit(MOST_CHOICES)
                                .sorted(Collator.getInstance(chart.locale()))
                                .toList())
                .orElse(List.of());
    }

    private Optional<Row> row(Chart chart) {
        return chart.document().index().find(rowId, Row.class);
    }

    private Optional<Column> column(Chart chart) {
        return chart.document().index().find(columnId, Column.class);
    }
}
