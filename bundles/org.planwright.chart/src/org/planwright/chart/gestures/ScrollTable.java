package org.planwright.chart.gestures;

import org.planwright.chart.scene.Preview;
import org.planwright.chart.surface.Box;
import org.planwright.chart.view.Viewport;

/**
 * Drags the thumb of the table's scroll bar.
 *
 * @param grip how far from its left end the thumb is held
 */
record ScrollTable(Viewport viewport, double grip) implements Gesture {
    /** A press beside the thumb brings its middle there. */
    static ScrollTable from(Viewport viewport, Pointer pointer) {
        Box thumb = viewport.foot().thumb();
        ScrollTable drag = new ScrollTable(
                viewport, thumb.contains(pointer.spot()) ? pointer.x() - thumb.left() : thumb.width() / 2);
        drag.finish(pointer);
        return drag;
    }

    @Override
    public Preview preview(Pointer pointer) {
        finish(pointer);
        return Preview.NONE;
    }

    @Override
    public void finish(Pointer pointer) {
        viewport.scrollTableTo(viewport.foot().scrollFor(pointer.x() - grip));
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.NONE;
    }
}
