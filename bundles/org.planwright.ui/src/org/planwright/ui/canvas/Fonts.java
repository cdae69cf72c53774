package org.planwright.ui.canvas;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.surface.Typeface;

/** The chart's typefaces as fonts of the system. It remembers sizes, because measuring costs as much as drawing. */
public final class Fonts implements TextMeasure {
    private static final int REMEMBERED = 20_000;
    private static final float POINTS_PER_PIXEL = Util.isMac() ? 1 : 0.75f;

    private final Map<Typeface, Face> faces = new HashMap<>();
    private final Display display;
    private final ShapedLines shaped;

    private record Face(Font font, Map<String, Point> extents) {}

    public Fonts(Display display) {
        this.display = display;
        shaped = new ShapedLines(display);
    }

    Font font(Typeface typeface) {
        return face(typeface).font();
    }

    @Override
    public double width(String line, Typeface typeface) {
        return extent(line, typeface).x;
    }

    /** The height varies, as letters that the font lacks come from another. */
    Point extent(String line, Typeface typeface) {
        Face face = face(typeface);
        Point extent = face.extents().get(line);
        if (extent == null) {
            if (face.extents().size() > REMEMBERED) {
                face.extents().clear();
            }
            Rectangle bounds = shaped.of(line, face.font()).getBounds();
            extent = new Point(bounds.width, bounds.height);
            face.extents().put(line, extent);
        }
        return extent;
    }

    /** In the foreground colour, from its upper left corner. */
    void draw(GC gc, String line, Typeface typeface, int x, int y) {
        shaped.of(line, font(typeface)).draw(gc, x, y);
    }

    private Face face(Typeface typeface) {
        Face known = faces.get(typeface);
        return known == null ? faces.computeIfAbsent(typeface, this::create) : known;
    }

    private Face create(Typeface wanted) {
        String family = wanted.family().isEmpty()
                ? display.getSystemFont().getFontData()[0].getName()
                : wanted.family();
        Font font = new Font(
                display,
                family,
                (int) Math.round(wanted.size() * POINTS_PER_PIXEL),
                (wanted.bold() ? SWT.BOLD : SWT.NORMAL) | (wanted.italic() ? SWT.ITALIC : SWT.NORMAL));
        return new Face(font, new HashMap<>());
    }

    public void dispose() {
        shaped.dispose();
        faces.values().forEach(face -> face.font().dispose());
    }
}
