package org.planwright.chart.gestures;

import org.planwright.chart.Chart;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.view.Table;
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
        Table table = chart.viewport().table();
        if (table.columns().size() > 1 && chart.lanes().count() > 0) {
            Column column =
                    table.at(Math.max(pointer.x(), table.headers().right())).column();
            new Selections(chart).extendTo(chart.viewport().nearestLane(pointer.y()), column);
        }
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.UP_AND_DOWN;
    }
}
