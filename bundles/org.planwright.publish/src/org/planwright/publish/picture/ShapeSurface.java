package org.planwright.publish.picture;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.Typeface;
import org.planwright.model.values.Colour;
import org.planwright.publish.fonts.FontBook;
import org.planwright.publish.pages.PrintedPages;

/** Turns all painting into shapes, for outputs that need only fill, stroke and clip those. */
public abstract class ShapeSurface implements Surface {
    private final FontBook fonts;
    private Box clip;

    protected ShapeSurface(PrintedPages pages) {
        fonts = pages.fonts();
        clip = pages.size();
    }

    protected abstract void fill(Shape shape, Colour colour);

    /** With flat ends and round joints. */
    protected abstract void stroke(Shape shape, Pen pen);

    /** The box lies within the clip that is in force. */
    protected abstract void within(Box box, Runnable painting);

    /** Draws its outline, unless the output can do better. The position is on the base line. */
    protected void write(FontBook.Run run, Spot start, Colour colour) {
        fill(run.outline(start.x(), start.y()), colour);
    }

    /** Whether what is clipped to the box can be left out. */
    protected boolean isOutOfSight(Box box) {
        return box.width() <= 0 || box.height() <= 0;
    }

    @Override
    public final void clipped(Box box, Runnable painting) {
        Box outer = clip;
        clip = outer.within(box);
        try {
            if (!isOutOfSight(clip)) {
                within(clip, painting);
            }
        } finally {
            clip = outer;
        }
    }

    @Override
    public final void fill(Box box, Colour colour) {
        Box seen = box.within(clip);
        if (!isOutOfSight(seen)) {
            fill(new Rectangle2D.Double(seen.left(), seen.top(), seen.width(), seen.height()), colour);
        }
    }

    @Override
    public final void fill(Box box, double radius, Colour colour) {
        if (box.intersects(clip)) {
            fill(rounded(box, radius), colour);
        }
    }

    @Override
    public final void outline(Box box, double radius, Pen pen) {
        if (pen.isVisible() && box.intersects(clip)) {
            stroke(rounded(box.grown(-pen.width() / 2, -pen.width() / 2), radius - pen.width() / 2), pen);
        }
    }

    private static Shape rounded(Box box, double radius) {
        double arc = Math.min(2 * radius, Math.min(box.width(), box.height()));
        return arc <= 0
                ? new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height())
                : new RoundRectangle2D.Double(box.left(), box.top(), box.width(), box.height(), arc, arc);
    }

    @Override
    public final void polygon(List<Spot> corners, Colour colour) {
        Path2D path = path(corners);
        path.closePath();
        fill(path, colour);
    }

    @Override
    public final void line(List<Spot> path, Pen pen) {
        if (pen.isVisible()) {
            stroke(path(path), pen);
        }
    }

    private static Path2D path(List<Spot> spots) {
        Path2D path = new Path2D.Double();
        path.moveTo(spots.get(0).x(), spots.get(0).y());
        spots.stream().skip(1).forEach(spot -> path.lineTo(spot.x(), spot.y()));
        return path;
    }

    /** Text that is clipped away is left out, or a search would find it. */
    @Override
    public final void text(String line, Spot start, Typeface typeface, Colour colour) {
        double x = start.x();
        for (FontBook.Run run : fonts.runs(line, typeface)) {
            if (new Box(x, start.y() - typeface.size() / 2, run.width(), typeface.size()).intersects(clip)) {
                write(run, new Spot(x, start.y() + typeface.size() * FontBook.BASE_LINE), colour);
            }
            x += run.width();
        }
    }

    @Override
    public final double width(String line, Typeface typeface) {
        return fonts.width(line, typeface);
    }

    /** What takes the pieces of a path. */
    protected interface Tracer {
        /** @param type one of those of {@link PathIterator}, but never a quadratic curve */
        void piece(int type, float[] points) throws IOException;
    }

    protected static void trace(Shape shape, Tracer tracer) {
        float[] points = new float[6];
        float x = 0;
        float y = 0;
        try {
            for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
                int type = path.currentSegment(points);
                if (type == PathIterator.SEG_QUADTO) {
                    points = new float[] {
                        (x + 2 * points[0]) / 3,
                        (y + 2 * points[1]) / 3,
                        (points[2] + 2 * points[0]) / 3,
                        (points[3] + 2 * points[1]) / 3,
                        points[2],
                        points[3]
                    };
                    type = PathIterator.SEG_CUBICTO;
                }
                tracer.piece(type, points);
                x = points[type == PathIterator.SEG_CUBICTO ? 4 : 0];
                y = points[type == PathIterator.SEG_CUBICTO ? 5 : 1];
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    protected static float[] dashes(Pen pen) {
        float[] dashes = new float[pen.dashes().size()];
        IntStream.range(0, dashes.length)
                .forEach(i -> dashes[i] = pen.dashes().get(i).floatValue());
        return dashes;
    }

    protected static BasicStroke strokeOf(Pen pen) {
        return new BasicStroke(
                (float) pen.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                pen.dashes().isEmpty() ? null : dashes(pen),
                0);
    }
}
