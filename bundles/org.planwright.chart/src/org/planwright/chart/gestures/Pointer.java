package org.planwright.chart.gestures;

import org.planwright.chart.surface.Spot;

/**
 * Where the mouse is, and the keys held.
 *
 * @param control Ctrl, or Command on a Mac
 */
public record Pointer(Spot spot, boolean shift, boolean control, boolean alt) {
    public static Pointer at(double x, double y) {
        return new Pointer(new Spot(x, y), false, false, false);
    }

    double x() {
        return spot.x();
    }

    double y() {
        return spot.y();
    }
}
