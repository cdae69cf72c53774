package org.planwright.chart.surface;

import java.util.List;
import org.planwright.model.values.Colour;
import org.planwright.model.values.LineStyle;

/** How a line is drawn. */
public record Pen(Colour colour, double width, LineStyle style) {
    public static Pen solid(Colour colour, double width) {
        return new Pen(colour, width, LineStyle.SOLID);
    }

    public static Pen dashed(Colour colour, double width) {
        return new Pen(colour, width, LineStyle.DASHED);
    }

    public static Pen thin(Colour colour) {
        return solid(colour, 1);
    }

    public static Pen thick(Colour colour) {
        return solid(colour, 2);
    }

    public boolean isVisible() {
        return style != LineStyle.NONE;
    }

    /** The lengths of dashes and gaps in turn; none for a solid line. */
    public List<Double> dashes() {
        List<Integer> units = switch (style) {
            case DASHED -> List.of(4, 3);
            case DOTTED -> List.of(1, 2);
            case DASH_DOT -> List.of(6, 2, 1, 2);
            default -> List.of();
        };
        return units.isEmpty()
                ? List.of()
                : units.stream().map(unit -> unit * Math.max(1, width * 0.8)).toList();
    }
}
