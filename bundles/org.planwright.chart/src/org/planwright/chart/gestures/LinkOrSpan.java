package org.planwright.chart.gestures;

import org.planwright.chart.scene.Preview;

/** A drag from the ring, which lies on the days after its bar. Along the empty lane it draws the next bar. */
record LinkOrSpan(DrawLink link, DrawSpan span, DrawingLane lane) implements Gesture {
    @Override
    public Preview preview(Pointer pointer) {
        return meant(pointer).preview(pointer);
    }

    @Override
    public void finish(Pointer pointer) {
        meant(pointer).finish(pointer);
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.BOTH;
    }

    private Gesture meant(Pointer pointer) {
        return lane.strip().contains(pointer.spot())
                        && link.isAfterSource(pointer)
                        && link.target(pointer).isEmpty()
                ? span
                : link;
    }
}
