package org.planwright.chart.gestures;

import org.planwright.chart.Chart;
import org.planwright.chart.scene.Overlay;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.surface.Spot;

/** A drag within the table, during which the chart stands still. */
interface TableGesture extends Gesture {
    @Override
    default boolean scrollsSideways() {
        return false;
    }

    /** A line from the top of the view to its bottom. */
    static Preview upright(Chart chart, double x) {
        return Preview.of(new Overlay.Guide(
                new Spot(x, 0), new Spot(x, chart.viewport().bounds().bottom())));
    }
}
