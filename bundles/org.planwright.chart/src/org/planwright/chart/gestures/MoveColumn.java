package org.planwright.chart.gestures;

import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.view.Table;
import org.planwright.chart.view.TableColumn;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.model.Column;

/** Drags a column by its title to the place of another. */
record MoveColumn(Chart chart, String columnId) implements Gesture {
    @Override
    public Preview preview(Pointer pointer) {
        return column().map(column -> {
                    Table table = chart.viewport().table();
                    TableColumn target = target(pointer);
                    return Preview.of(Tags.upright(
                            chart, target.left() > table.find(column).left() ? target.right() : target.left()));
                })
                .orElse(Preview.NONE);
    }

    @Override
    public void finish(Pointer pointer) {
        column().ifPresent(column -> ColumnEdits.move(
                chart.document(),
                column,
                chart.document().plan().getColumns().indexOf(target(pointer).column())));
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.NONE;
    }

    private Optional<Column> column() {
        return chart.document()
                .index()
                .find(columnId, Column.class)
                .filter(column -> chart.viewport().table().find(column).column() != null);
    }

    private TableColumn target(Pointer pointer) {
        Table table = chart.viewport().table();
        TableColumn under = table.at(Math.max(pointer.x(), table.headers().right()));
        return under.column() == null ? table.columns().get(0) : under;
    }
}
