package org.planwright.chart.gestures;

/** What the mouse pointer should look like, to say what a drag would do. */
public enum PointerShape {
    ARROW,
    HAND,
    MOVE,
    CROSS,
    SIDEWAYS,
    UP_AND_DOWN,
    CORNER
}
