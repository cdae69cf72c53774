package org.planwright.chart.paint;

import java.util.List;
import java.util.stream.IntStream;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.model.PointShape;
import org.planwright.model.values.Colour;

/** The corners of the shapes that a point can have. */
public final class PointOutline {
    private PointOutline() {}

    /** Paints the shape into a square box. */
    public static void paint(PointShape shape, Box box, Colour colour, Surface surface) {
        double radius = box.width() / 2;
        switch (shape) {
            case DIAMOND -> surface.polygon(corners(box, 4, 1, 1), colour);
            case TRIANGLE_UP -> surface.polygon(triangle(box.grown(0, -1), true), colour);
            case TRIANGLE_DOWN -> surface.polygon(triangle(box.grown(0, -1), false), colour);
            case STAR -> surface.polygon(corners(box, 10, 1.15, 0.5), colour);
            case SQUARE -> surface.fill(box.grown(-1, -1), 2, colour);
            case CIRCLE -> surface.fill(box.grown(-1, -1), radius - 1, colour);
            case DOUBLE_CIRCLE -> {
                surface.outline(box, radius, new Pen(colour, 1.5, false));
                surface.fill(box.grown(-4, -4), radius - 4, colour);
            }
        }
    }

    private static List<Spot> triangle(Box box, boolean up) {
        double base = up ? box.bottom() : box.top();
        return List.of(
                new Spot(box.left(), base),
                new Spot(box.centre().x(), up ? box.top() : box.bottom()),
                new Spot(box.right(), base));
    }

    /** Corners round the centre, starting at the top, alternately at the two shares of the radius. */
    private static List<Spot> corners(Box box, int count, double even, double odd) {
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    double radius = box.width() / 2 * (i % 2 == 0 ? even : odd);
                    double angle = 2 * Math.PI * i / count;
                    return new Spot(
                            box.centre().x() + radius * Math.sin(angle),
                            box.centre().y() - radius * Math.cos(angle));
                })
                .toList();
    }
}
