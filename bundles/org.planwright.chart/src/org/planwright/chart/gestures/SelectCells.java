package org.planwright.chart.gestures;

import java.util.List;
import org.planwright.chart.Chart;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.view.TableColumn;
import org.planwright.model.Column;

/** Drags over cells to select a block of them. */
record SelectCells(Chart chart) implements Gesture {
    @Override
    public Preview preview(Pointer pointer) {
        finish(pointer);
        return Preview.NONE;
    }

    @Override
    public void finish(Pointer pointer) {
        List<TableColumn> columns = chart.viewport().table().columns();
        if (columns.size() > 1 && chart.lanes().count() > 0) {
            Column column = chart.viewport()
                    .table()
                    .at(Math.max(pointer.x(), columns.get(1).left()))
                    .column();
            new Selections(chart).extendTo(chart.viewport().nearestLane(pointer.y()), column);
        }
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.UP_AND_DOWN;
    }
}
