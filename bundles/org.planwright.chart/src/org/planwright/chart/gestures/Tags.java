package org.planwright.chart.gestures;

import org.planwright.chart.Chart;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Overlay;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.text.Messages;
import org.planwright.model.values.Timing;

/** The tags that follow a drag. */
final class Tags {
    private Tags() {}

    static Overlay dates(Chart chart, Figure figure, Timing timing) {
        String range = chart.dates().range(timing);
        return over(
                chart,
                figure,
                timing.isPoint() || timing.timed() ? range : Messages.get("tag.days", range, timing.dayCount()));
    }

    static Overlay over(Chart chart, Figure figure, String text) {
        return new Overlay.Tag(
                new Spot(
                        Math.max(figure.box().left(), chart.viewport().canvas().left()),
                        figure.box().top()),
                text);
    }
}
