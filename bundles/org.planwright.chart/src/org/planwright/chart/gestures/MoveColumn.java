package org.planwright.chart.gestures;

import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.view.Table;
import org.planwright.chart.view.TableColumn;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.model.Column;

/** Drags a column by its title to the place of another. */
record MoveColumn(Chart chart, String columnId) implements TableGesture {
    @Override
    public Preview preview(Pointer pointer) {
        return column().map(column -> {
                    Table table = chart.viewport().table();
                    TableColumn target = table.columns().get(position(pointer) + 1);
                    return TableGesture.upright(
                            chart, target.left() > table.find(column).left() ? target.right() : target.left());
                })
                .orElse(Preview.NONE);
    }

    @Override
    public void finish(Pointer pointer) {
        column().ifPresent(column -> ColumnEdits.move(chart.document(), column, position(pointer)));
    }

    private Optional<Column> column() {
        return chart.document().index().find(columnId, Column.class);
    }

    private int position(Pointer pointer) {
        Table table = chart.viewport().table();
        return Math.max(0, table.columns().indexOf(table.at(pointer.x())) - 1);
    }
}
