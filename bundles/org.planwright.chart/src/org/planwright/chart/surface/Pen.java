package org.planwright.chart.surface;

import org.planwright.model.values.Colour;

/** How a line is drawn. */
public record Pen(Colour colour, double width, boolean dashed) {
    public static Pen thin(Colour colour) {
        return new Pen(colour, 1, false);
    }

    public static Pen thick(Colour colour) {
        return new Pen(colour, 2, false);
    }
}
