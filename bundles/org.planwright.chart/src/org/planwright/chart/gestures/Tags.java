package org.planwright.chart.gestures;

import org.planwright.chart.Chart;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Overlay;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.text.Messages;
import org.planwright.model.values.Timing;

/** The tags and guides that follow a drag. */
final class Tags {
    private Tags() {}

    static Overlay dates(Chart chart, Figure figure, Timing timing) {
        String range = chart.dates().range(timing);
        return over(
                chart,
                figure,
                timing.isPoint() || timing.timed() ? range : Messages.get("tag.days", range, timing.dayCount()));
    }

    /** A line from the top of the view to its bottom. */
    static Overlay upright(Chart chart, double x) {
        return new Overlay.Guide(
                new Spot(x, 0), new Spot(x, chart.viewport().bounds().bottom()));
    }

    static Overlay over(Chart chart, Figure figure, String text) {
        return new Overlay.Tag(
                new Spot(
                        Math.max(figure.box().left(), chart.viewport().canvas().left()),
                        figure.box().top()),
                text);
    }
}
