package org.planwright.chart.gestures;

import org.planwright.chart.Chart;
import org.planwright.chart.scene.Overlay;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.surface.Spot;

/** Drags the border between the chart and the load graphs. */
record ResizeLoad(Chart chart) implements Gesture {
    @Override
    public Preview preview(Pointer pointer) {
        return Preview.of(new Overlay.Guide(
                new Spot(0, pointer.y()), new Spot(chart.viewport().bounds().right(), pointer.y())));
    }

    @Override
    public void finish(Pointer pointer) {
        chart.showing().setLoad(chart.showing().load().withHeight((int)
                (chart.viewport().bounds().bottom() - pointer.y())));
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.NONE;
    }
}
