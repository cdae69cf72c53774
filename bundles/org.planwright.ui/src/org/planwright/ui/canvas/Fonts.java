package org.planwright.ui.canvas;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.surface.Typeface;

/** The chart's typefaces as fonts of the system. It remembers sizes, because measuring costs as much as drawing. */
public final class Fonts implements TextMeasure {
    private static final int REMEMBERED = 20_000;
    private static final float POINTS_PER_PIXEL = Util.isMac() ? 1 : 0.75f;

    private final Map<Typeface, Face> faces = new HashMap<>();
    private final Display display;
    private final Image scratch;
    private final GC ruler;

    private record Face(Font font, Map<String, Point> extents) {}

    public Fonts(Display display) {
        this.display = display;
        scratch = new Image(display, 1, 1);
        ruler = new GC(scratch);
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
        if (face.extents().size() > REMEMBERED) {
            face.extents().clear();
        }
        return face.extents().computeIfAbsent(line, text -> {
            ruler.setFont(face.font());
            return ruler.stringExtent(text);
        });
    }

    private Face face(Typeface typeface) {
        return faces.computeIfAbsent(typeface, wanted -> {
            String family = wanted.family().isEmpty()
                    ? display.getSystemFont().getFontData()[0].getName()
                    : wanted.family();
            Font font = new Font(
                    display,
                    family,
                    (int) Math.round(wanted.size() * POINTS_PER_PIXEL),
                    (wanted.bold() ? SWT.BOLD : SWT.NORMAL) | (wanted.italic() ? SWT.ITALIC : SWT.NORMAL));
            return new Face(font, new HashMap<>());
        });
    }

    public void dispose() {
        ruler.dispose();
        scratch.dispose();
        faces.values().forEach(face -> face.font().dispose());
    }
}
