package org.planwright.chart.scene;

import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.TextLook;

/** One line of the text of a schedule, as much as fits, or a date at its end. */
public record Label(Figure figure, String text, Box box, TextLook look, Kind kind) {
    /** What is behind a label. */
    public enum Kind {
        INSIDE,
        OUTSIDE,
        /** It lies over a line, which is blanked out behind it. */
        OVER_LINE,
        DATE
    }

    public boolean inside() {
        return kind == Kind.INSIDE;
    }
}
