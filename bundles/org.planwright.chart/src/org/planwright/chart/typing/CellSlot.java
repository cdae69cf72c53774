package org.planwright.chart.typing;

import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.chart.surface.Box;
import org.planwright.core.document.ElementIndex;
import org.planwright.core.edit.CellEdits;
import org.planwright.model.Column;
import org.planwright.model.Row;

/** The cell of a row in a column. */
public record CellSlot(String rowId, String columnId) implements TextSlot {
    @Override
    public Optional<Box> box(Chart chart) {
        return column(chart)
                .map(chart.viewport().table()::find)
                .flatMap(place -> row(chart)
                        .flatMap(chart.lanes()::of)
                        .map(lane -> chart.viewport()
                                .strip(lane)
                                .across(place.left(), place.right())
                                .grown(-1, -2)));
    }

    @Override
    public String text(Chart chart) {
        return row(chart)
                .flatMap(row -> column(chart).map(column -> chart.cells().text(row, column)))
                .orElse("");
    }

    @Override
    public void commit(Chart chart, String text) {
        ElementIndex index = chart.document().index();
        CellEdits.type(
                chart.document(), (Row) index.require(rowId), (Column) index.require(columnId), text, chart.dates());
    }

    private Optional<Row> row(Chart chart) {
        return chart.document().index().find(rowId, Row.class);
    }

    private Optional<Column> column(Chart chart) {
        return chart.document().index().find(columnId, Column.class);
    }
}
