package org.planwright.chart.gestures;

import org.planwright.chart.Chart;
import org.planwright.chart.scene.Preview;

/** Drags the border between the table and the chart. */
record ResizeTable(Chart chart) implements Gesture {
    @Override
    public Preview preview(Pointer pointer) {
        return Preview.of(Tags.upright(chart, pointer.x()));
    }

    @Override
    public void finish(Pointer pointer) {
        chart.showing().setTableWidth(Math.max(1, pointer.x()));
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.NONE;
    }
}
