package org.planwright.chart.paint;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.model.values.Colour;
import org.planwright.model.values.LineStyle;
import org.planwright.model.values.Stroke;

/** Paints borders and grid lines in the plan's styles, or thin in the theme's colours where it gives none. */
record Lines(Surface surface, Theme theme) {
    /** A line that the user has styled without a colour is stronger than the grid. */
    Pen pen(@Nullable Stroke stroke, Colour usual, Colour styled) {
        if (stroke == null) {
            return Pen.thin(usual);
        }
        Colour colour = stroke.colour();
        return new Pen(colour == null ? styled : theme.legible(colour, theme.paper()), stroke.width(), stroke.style());
    }

    /** Along the bottom edge of the box. */
    void under(Box box, @Nullable Stroke stroke, Colour usual) {
        Pen pen = pen(stroke, usual, theme.link());
        line(
                new Box(box.left(), box.bottom() - Math.ceil(pen.width() / 2), box.width(), pen.width()),
                new Spot(box.left(), box.bottom() - 1),
                new Spot(box.right(), box.bottom() - 1),
                pen);
    }

    /** Along the right edge of the box. */
    void after(Box box, @Nullable Stroke stroke, Colour usual) {
        Pen pen = pen(stroke, usual, theme.link());
        line(
                new Box(box.right() - Math.ceil(pen.width() / 2), box.top(), pen.width(), box.height()),
                new Spot(box.right() - 1, box.top()),
                new Spot(box.right() - 1, box.bottom()),
                pen);
    }

    /** Filling is much quicker than stroking, and a frame has hundreds of these. */
    private void line(Box solid, Spot from, Spot to, Pen pen) {
        if (pen.style() == LineStyle.SOLID) {
            surface.fill(solid, pen.colour());
        } else {
            surface.line(List.of(from, to), pen);
        }
    }
}
