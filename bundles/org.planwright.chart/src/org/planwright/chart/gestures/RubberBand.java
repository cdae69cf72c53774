package org.planwright.chart.gestures;

import java.util.ArrayList;
import java.util.List;
import org.planwright.chart.Chart;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Overlay;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.Viewport;
import org.planwright.model.Element;
import org.planwright.model.Item;

/** Adds to the selection every schedule and memo that a dragged rectangle touches. */
final class RubberBand implements Gesture {
    private final Chart chart;
    private final double startMinutes;
    private final double startHeight;

    RubberBand(Chart chart, Pointer start) {
        this.chart = chart;
        startMinutes = chart.viewport().minutesAt(start.x());
        startHeight = chart.viewport().withinLanes(start.y());
    }

    @Override
    public Preview preview(Pointer pointer) {
        return Preview.of(new Overlay.Band(band(pointer)));
    }

    @Override
    public void finish(Pointer pointer) {
        List<Element> chosen = new ArrayList<>(chart.selection().elements(Item.class));
        chart.layout().figuresIn(band(pointer)).stream()
                .map(Figure::element)
                .filter(Item.class::isInstance)
                .forEach(chosen::add);
        chart.selection().set(chosen);
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.BOTH;
    }

    private Box band(Pointer pointer) {
        Viewport viewport = chart.viewport();
        return Box.between(new Spot(viewport.x(TimeScale.time(startMinutes)), viewport.y(startHeight)), pointer.spot());
    }
}
