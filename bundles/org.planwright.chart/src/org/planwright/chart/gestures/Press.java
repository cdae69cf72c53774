package org.planwright.chart.gestures;

import org.jspecify.annotations.Nullable;

/**
 * What a press of the button leads to: a gesture if the pointer then moves, or else a click.
 *
 * @param gesture null where dragging does nothing
 */
record Press(@Nullable Gesture gesture, Runnable click) {
    static final Press NOTHING = new Press(null, () -> {});

    static Press dragging(Gesture gesture) {
        return new Press(gesture, () -> {});
    }
}
