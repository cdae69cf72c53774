package org.planwright.chart.paint;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
            case SQUARE -> surface.fill(box.grown(-1, -1), 2, colour);
            case CIRCLE -> surface.fill(box.grown(-1, -1), radius - 1, colour);
            case DOUBLE_CIRCLE -> {
                surface.outline(box, radius, Pen.solid(colour, 1.5));
                surface.fill(box.grown(-4, -4), radius - 4, colour);
            }
            default -> surface.polygon(polygon(shape, box), colour);
        }
    }

    /** Draws a border round the shape. */
    static void trace(PointShape shape, Box box, Pen pen, Surface surface) {
        switch (shape) {
            case SQUARE -> surface.outline(box, 2, pen);
            case CIRCLE, DOUBLE_CIRCLE -> surface.outline(box, box.width() / 2, pen);
            default -> {
                List<Spot> corners = polygon(shape, box);
                surface.line(
                        Stream.concat(corners.stream(), corners.stream().limit(1))
                                .toList(),
                        pen);
            }
        }
    }

    private static List<Spot> polygon(PointShape shape, Box box) {
        return switch (shape) {
            case TRIANGLE_UP, TRIANGLE_DOWN -> triangle(box.grown(0, -1), shape == PointShape.TRIANGLE_UP);
            case STAR -> corners(box, 10, 1.15, 0.5);
            default -> corners(box, 4, 1, 1);
        };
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
