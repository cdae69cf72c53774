package org.planwright.publish.picture;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.Typeface;
import org.planwright.model.values.Colour;

/** Paints as SVG elements. Each text is given its measured length, so that another font does not overrun its place. */
final class SvgSurface implements Surface {
    private final StringBuilder svg = new StringBuilder();
    private final FontMeasure measure;

    SvgSurface(FontMeasure measure) {
        this.measure = measure;
    }

    /** What was painted since the last call. */
    String take() {
        String painted = svg.toString();
        svg.setLength(0);
        return painted;
    }

    static String number(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    private SvgSurface open(String name) {
        svg.append('<').append(name);
        return this;
    }

    private SvgSurface with(String name, Object value) {
        svg.append(' ')
                .append(name)
                .append("=\"")
                .append(value instanceof Double size ? number(size) : Markup.escape(value.toString()))
                .append('"');
        return this;
    }

    private SvgSurface at(Box box) {
        return with("x", box.left())
                .with("y", box.top())
                .with("width", box.width())
                .with("height", box.height());
    }

    private void close() {
        svg.append("/>");
    }

    private static boolean hasArea(Box box) {
        return box.width() > 0 && box.height() > 0;
    }

    /** As on the screen, so that thin lines are sharp. */
    private static Box whole(Box box) {
        double left = Math.round(box.left());
        double top = Math.round(box.top());
        return new Box(left, top, Math.round(box.right()) - left, Math.round(box.bottom()) - top);
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        shifted(box, box.top(), painting);
    }

    /** Paints what lies in the box, with its top at another height. */
    void shifted(Box box, double top, Runnable painting) {
        if (hasArea(box)) {
            open("svg")
                    .at(new Box(box.left(), top, box.width(), box.height()))
                    .with(
                            "viewBox",
                            Stream.of(box.left(), box.top(), box.width(), box.height())
                                    .map(SvgSurface::number)
                                    .collect(Collectors.joining(" ")));
            svg.append('>');
            painting.run();
            svg.append("</svg>\n");
        }
    }

    @Override
    public void fill(Box box, Colour colour) {
        if (hasArea(whole(box))) {
            open("rect").at(whole(box)).with("fill", colour).close();
        }
    }

    @Override
    public void fill(Box box, double radius, Colour colour) {
        if (hasArea(whole(box))) {
            rounded(whole(box), radius).with("fill", colour).close();
        }
    }

    @Override
    public void outline(Box box, double radius, Pen pen) {
        Box middle = whole(box).grown(-pen.width() / 2, -pen.width() / 2);
        if (pen.isVisible() && hasArea(middle)) {
            rounded(middle, radius - pen.width() / 2).drawn(pen);
        }
    }

    private SvgSurface rounded(Box box, double radius) {
        return open("rect").at(box).with("rx", Math.max(0, Math.min(radius, Math.min(box.width(), box.height()) / 2)));
    }

    @Override
    public void polygon(List<Spot> corners, Colour colour) {
        open("polygon").through(corners, 0).with("fill", colour).close();
    }

    @Override
    public void line(List<Spot> path, Pen pen) {
        if (pen.isVisible()) {
            open("polyline")
                    .through(path, Math.round(pen.width()) % 2 / 2.0)
                    .with("stroke-linejoin", "round")
                    .drawn(pen);
        }
    }

    private SvgSurface through(List<Spot> spots, double shift) {
        return with(
                "points",
                spots.stream()
                        .map(spot -> number(spot.x() + shift) + "," + number(spot.y() + shift))
                        .collect(Collectors.joining(" ")));
    }

    private void drawn(Pen pen) {
        with("fill", "none").with("stroke", pen.colour()).with("stroke-width", pen.width());
        if (!pen.dashes().isEmpty()) {
            with(
                    "stroke-dasharray",
                    pen.dashes().stream().map(SvgSurface::number).collect(Collectors.joining(" ")));
        }
        close();
    }

    @Override
    public void text(String line, Spot start, Typeface typeface, Colour colour) {
        if (line.isBlank()) {
            return;
        }
        open("text")
                .with("x", start.x())
                .with("y", start.y() + typeface.size() * 0.36)
                .with("font-size", typeface.size())
                .with("fill", colour)
                .with("textLength", width(line, typeface))
                .with("lengthAdjust", "spacingAndGlyphs");
        if (!typeface.family().isEmpty()) {
            with("font-family", families(typeface));
        }
        svg.append(typeface.bold() ? " font-weight=\"bold\"" : "")
                .append(typeface.italic() ? " font-style=\"italic\"" : "")
                .append('>')
                .append(Markup.escape(line))
                .append("</text>");
    }

    String families(Typeface typeface) {
        return "'" + measure.family(typeface).replaceAll("[^\\p{L}\\p{N} _-]", "") + "', sans-serif";
    }

    @Override
    public double width(String line, Typeface typeface) {
        return measure.width(line, typeface);
    }
}
