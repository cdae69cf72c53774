package org.planwright.chart.gestures;

import org.planwright.chart.scene.Preview;

/**
 * A drag under way. The view may scroll and a colleague may edit meanwhile, so a gesture keeps ids and times, not
 * objects and pixels.
 */
interface Gesture {
    /** Which way the view scrolls while the pointer is at its edge. */
    enum Scrolling {
        NONE,
        SIDEWAYS,
        UP_AND_DOWN,
        BOTH
    }

    Preview preview(Pointer pointer);

    /** Makes the edit. A gesture that is cancelled is simply dropped. */
    void finish(Pointer pointer);

    Scrolling scrolling();
}
