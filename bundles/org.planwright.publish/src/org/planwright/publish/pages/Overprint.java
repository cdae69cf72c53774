package org.planwright.publish.pages;

import java.util.List;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.Typeface;
import org.planwright.model.values.Colour;

/** Passes painting on to another surface, moved and in other colours. */
public abstract class Overprint implements Surface {
    final Surface below;

    Overprint(Surface below) {
        this.below = below;
    }

    Spot moved(Spot spot) {
        return spot;
    }

    Colour area(Colour colour) {
        return colour;
    }

    Colour ink(Colour colour) {
        return colour;
    }

    /** Shifted right and down. */
    public static Surface shifted(Surface below, double right, double down) {
        return new Overprint(below) {
            @Override
            Spot moved(Spot spot) {
                return new Spot(spot.x() + right, spot.y() + down);
            }
        };
    }

    private Box moved(Box box) {
        Spot corner = moved(new Spot(box.left(), box.top()));
        return new Box(corner.x(), corner.y(), box.width(), box.height());
    }

    private List<Spot> moved(List<Spot> spots) {
        return spots.stream().map(this::moved).toList();
    }

    private Pen inked(Pen pen) {
        return new Pen(ink(pen.colour()), pen.width(), pen.style());
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        below.clipped(moved(box), painting);
    }

    @Override
    public void fill(Box box, Colour colour) {
        below.fill(moved(box), area(colour));
    }

    @Override
    public void fill(Box box, double radius, Colour colour) {
        below.fill(moved(box), radius, area(colour));
    }

    @Override
    public void outline(Box box, double radius, Pen pen) {
        below.outline(moved(box), radius, inked(pen));
    }

    @Override
    public void polygon(List<Spot> corners, Colour colour) {
        below.polygon(moved(corners), ink(colour));
    }

    @Override
    public void line(List<Spot> path, Pen pen) {
        below.line(moved(path), inked(pen));
    }

    @Override
    public void text(String line, Spot start, Typeface typeface, Colour colour) {
        below.text(line, moved(start), typeface, ink(colour));
    }

    @Override
    public void pattern(Box box, Colour colour) {
        below.pattern(moved(box), colour);
    }

    @Override
    public double width(String line, Typeface typeface) {
        return below.width(line, typeface);
    }
}
