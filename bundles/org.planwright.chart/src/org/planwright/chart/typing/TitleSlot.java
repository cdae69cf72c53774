package org.planwright.chart.typing;

import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.chart.surface.Box;
import org.planwright.chart.view.Showing;
import org.planwright.chart.view.Table;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.model.Column;

/** The title of a column, or with {@link Showing#HEADERS} that of the row headers. */
public record TitleSlot(String columnId) implements TextSlot {
    @Override
    public Optional<Box> box(Chart chart) {
        Table table = chart.viewport().table();
        return (isOfHeaders()
                        ? Optional.of(table.headers())
                        : column(chart).map(table::find).filter(place -> place.column() != null))
                .map(place -> new Box(place.left() + 1, 17, place.width() - 2, 26));
    }

    @Override
    public String text(Chart chart) {
        return isOfHeaders()
                ? Table.headerTitle(chart.document().plan())
                : column(chart).map(Column::getTitle).orElse("");
    }

    @Override
    public void commit(Chart chart, String text) {
        if (isOfHeaders()) {
            ColumnEdits.renameHeaders(chart.document(), text);
        } else {
            ColumnEdits.rename(
                    chart.document(), (Column) chart.document().index().require(columnId), text);
        }
    }

    @Override
    public void reveal(Chart chart) {
        chart.viewport().reveal(chart.viewport().table().find(column(chart).orElse(null)));
    }

    private boolean isOfHeaders() {
        return columnId.equals(Showing.HEADERS);
    }

    private Optional<Column> column(Chart chart) {
        return chart.document().index().find(columnId, Column.class);
    }
}
