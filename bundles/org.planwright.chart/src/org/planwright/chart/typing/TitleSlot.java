package org.planwright.chart.typing;

import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.chart.surface.Box;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.model.Column;

/** The title of a column. */
public record TitleSlot(String columnId) implements TextSlot {
    @Override
    public Optional<Box> box(Chart chart) {
        return column(chart)
                .map(chart.viewport().table()::find)
                .filter(place -> place.column() != null)
                .map(place -> new Box(place.left() + 1, 17, place.width() - 2, 26));
    }

    @Override
    public String text(Chart chart) {
        return column(chart).map(Column::getTitle).orElse("");
    }

    @Override
    public void commit(Chart chart, String text) {
        ColumnEdits.rename(chart.document(), (Column) chart.document().index().require(columnId), text);
    }

    private Optional<Column> column(Chart chart) {
        return chart.document().index().find(columnId, Column.class);
    }
}
