package org.planwright.ui.canvas;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.Typeface;
import org.planwright.model.values.Colour;

/** Paints the chart through an SWT graphics context. */
public final class SwtSurface implements Surface {
    /** A long bar at a fine scale reaches further than the native libraries can count. */
    private static final double FAR = 30_000;

    private static final int SLIVER = 4;

    private final GC gc;
    private final Fonts fonts;
    private Box clip;

    public SwtSurface(GC gc, Fonts fonts) {
        this.gc = gc;
        this.fonts = fonts;
        Rectangle area = gc.getClipping();
        clip = new Box(area.x, area.y, area.width, area.height);
        gc.setAntialias(SWT.ON);
    }

    /** The whole pixels nearest to a box. */
    public static Rectangle pixels(Box box) {
        int left = pixel(box.left());
        int top = pixel(box.top());
        return new Rectangle(left, top, pixel(box.right()) - left, pixel(box.bottom()) - top);
    }

    private static int pixel(double position) {
        return Math.round(near(position));
    }

    private static float near(double position) {
        return (float) Math.max(-FAR, Math.min(FAR, position));
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        Box outer = clip;
        clip = outer.within(box);
        try {
            gc.setClipping(pixels(clip));
            painting.run();
        } finally {
            clip = outer;
            gc.setClipping(pixels(outer));
        }
    }

    @Override
    public void fill(Box box, Colour colour) {
        gc.setBackground(Colours.toSwt(colour));
        gc.fillRectangle(pixels(box.within(clip)));
    }

    @Override
    public void fill(Box box, double radius, Colour colour) {
        Rectangle area = pixels(box);
        int arc = arc(area, radius);
        gc.setBackground(Colours.toSwt(colour));
        if (isSliver(area)) {
            gc.fillRectangle(area);
        } else {
            gc.fillRoundRectangle(area.x, area.y, area.width, area.height, arc, arc);
        }
    }

    @Override
    public void outline(Box box, double radius, Pen pen) {
        if (!pen.isVisible()) {
            return;
        }
        Rectangle area = pixels(box);
        int width = (int) Math.round(pen.width());
        int left = area.x + width / 2;
        int top = area.y + width / 2;
        if (isSliver(area)) {
            int right = left + area.width - width;
            int bottom = top + area.height - width;
            Spot start = new Spot(left, top);
            line(List.of(start, new Spot(right, top), new Spot(right, bottom), new Spot(left, bottom), start), pen);
        } else {
            int arc = arc(area, radius - width / 2.0);
            use(pen);
            gc.drawRoundRectangle(left, top, area.width - width, area.height - width, arc, arc);
        }
    }

    /** Its corners would not look round. Curves take ten times as long, and a view has room for many such boxes. */
    private static boolean isSliver(Rectangle area) {
        return area.width <= SLIVER && area.height > 2 * SLIVER;
    }

    private static int arc(Rectangle area, double radius) {
        return (int) Math.max(0, Math.min(2 * radius, Math.min(area.width, area.height)));
    }

    @Override
    public void polygon(List<Spot> corners, Colour colour) {
        double top = Double.MAX_VALUE;
        double bottom = -Double.MAX_VALUE;
        for (Spot corner : corners) {
            top = Math.min(top, corner.y());
            bottom = Math.max(bottom, corner.y());
        }
        if (bottom > clip.top() && top < clip.bottom()) {
            gc.setBackground(Colours.toSwt(colour));
            trace(corners, gc::fillPath);
        }
    }

    @Override
    public void line(List<Spot> path, Pen pen) {
        if (pen.isVisible() && pen.dashes().isEmpty() && pen.width() % 1 == 0 && isOrthogonal(path)) {
            // Stroking takes many times as long, and a view can have hundreds of links.
            for (int i = 1; i < path.size(); i++) {
                stretch(Box.between(path.get(i - 1), path.get(i)), pen);
            }
        } else if (pen.isVisible()) {
            use(pen);
            trace(path, gc::drawPath);
        }
    }

    private static boolean isOrthogonal(List<Spot> path) {
        for (int i = 1; i < path.size(); i++) {
            if (path.get(i).x() != path.get(i - 1).x()
                    && path.get(i).y() != path.get(i - 1).y()) {
                return false;
            }
        }
        return true;
    }

    /** A line of an odd width has its extra pixel right of or under its place, as SWT strokes it. */
    private void stretch(Box span, Pen pen) {
        double before = Math.floor(pen.width() / 2);
        Box box = new Box(
                span.left() - before, span.top() - before, span.width() + pen.width(), span.height() + pen.width());
        if (box.intersects(clip)) {
            fill(box, pen.colour());
        }
    }

    private void trace(List<Spot> spots, Consumer<Path> painting) {
        Path path = new Path(gc.getDevice());
        try {
            path.moveTo(near(spots.get(0).x()), near(spots.get(0).y()));
            for (Spot spot : spots.subList(1, spots.size())) {
                path.lineTo(near(spot.x()), near(spot.y()));
            }
            painting.accept(path);
        } finally {
            path.dispose();
        }
    }

    private void use(Pen pen) {
        LineAttributes line = new LineAttributes((float) pen.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND);
        List<Double> dashes = pen.dashes();
        if (!dashes.isEmpty()) {
            line.style = SWT.LINE_CUSTOM;
            line.dash = new float[dashes.size()];
            for (int i = 0; i < dashes.size(); i++) {
                line.dash[i] = dashes.get(i).floatValue();
            }
        }
        gc.setLineAttributes(line);
        gc.setForeground(Colours.toSwt(pen.colour()));
    }

    @Override
    public void text(String line, Spot start, Typeface typeface, Colour colour) {
        if (!line.isEmpty() && start.x() < clip.right()) {

            gc.setForeground(Colours.toSwt(colour));
            fonts.draw(
                    gc,
                    line,
                    typeface,
                    pixel(start.x()),
                    pixel(start.y() - fonts.extent(line, typeface).y / 2.0 - 0.5));
        }
    }

    @Override
    public double width(String line, Typeface typeface) {
        return fonts.width(line, typeface);
    }
}
