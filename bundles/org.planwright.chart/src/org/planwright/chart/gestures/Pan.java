package org.planwright.chart.gestures;

import org.planwright.chart.scene.Preview;
import org.planwright.chart.view.Viewport;

/** Drags the view itself. */
final class Pan implements Gesture {
    private final Viewport viewport;
    private Pointer last;

    Pan(Viewport viewport, Pointer start) {
        this.viewport = viewport;
        last = start;
    }

    @Override
    public Preview preview(Pointer pointer) {
        viewport.scrollBy(last.x() - pointer.x(), last.y() - pointer.y());
        last = pointer;
        return Preview.NONE;
    }

    @Override
    public void finish(Pointer pointer) {
        preview(pointer);
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.NONE;
    }
}
