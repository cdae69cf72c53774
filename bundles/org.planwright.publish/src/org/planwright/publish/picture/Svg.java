package org.planwright.publish.picture;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.RectangularShape;
import java.awt.geom.RoundRectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.model.values.Colour;
import org.planwright.publish.fonts.Face;
import org.planwright.publish.fonts.FontBook;
import org.planwright.publish.pages.PrintedPages;

/** Paints a page as SVG, with real text and the letters of its fonts that it needs. */
public final class Svg extends ShapeSurface {
    private static final int NO_EMBEDDING = 0x0202;

    private final StringBuilder svg = new StringBuilder();
    private final Map<Face, Set<Integer>> letters = new LinkedHashMap<>();
    private final Map<Face, Boolean> embeddable = new HashMap<>();
    private final Map<Face, Integer> numbers = new HashMap<>();

    private Svg(PrintedPages pages) {
        super(pages);
    }

    private static void write(
            PrintedPages pages, int page, double scale, String unit, Appendable out, IProgressMonitor monitor)
            throws IOException {
        Svg surface = new Svg(pages);
        pages.paint(page, surface, monitor);
        Box size = pages.size();
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" "
                + "xml:space=\"preserve\" stroke-linejoin=\"round\" width=\""
                + number(size.width() * scale) + unit + "\" height=\"" + number(size.height() * scale) + unit
                + "\" viewBox=\"0 0 " + number(size.width()) + " " + number(size.height())
                + "\">\n<style>text{white-space:pre}\n");
        for (Map.Entry<Face, Set<Integer>> used : surface.letters.entrySet()) {
            out.append(style(used.getKey(), surface.numbers.get(used.getKey()), used.getValue()));
        }
        out.append("</style>\n").append(surface.svg).append("</svg>\n");
    }

    /** As a file of its own, in the size of its paper. */
    public static void write(PrintedPages pages, int page, OutputStream out, IProgressMonitor monitor)
            throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8)
                .append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        write(pages, page, pages.pointsPerPixel(), "pt", text, monitor);
        text.flush();
    }

    /** As a part of a web page, in the size that it has on the screen. */
    public static void writeInline(PrintedPages pages, Appendable out, IProgressMonitor monitor) throws IOException {
        write(pages, 0, 1, "", out, monitor);
    }

    /** A viewer that takes no embedded font looks for an installed one of the same name. */
    private static String style(Face face, int number, Set<Integer> used) throws IOException {
        ByteArrayOutputStream subset = new ByteArrayOutputStream();
        try (Face.Tables tables = face.open()) {
            TTFSubsetter subsetter = new TTFSubsetter(tables.font());
            subsetter.addAll(used);
            subsetter.writeToStream(subset);
        }
        String weight = face.bold() ? "font-weight:bold;" : "";
        return "@font-face{font-family:pw" + number + ";" + weight + "src:url(data:font/ttf;base64,"
                + Base64.getEncoder().encodeToString(subset.toByteArray()) + ")}\n.pw" + number + "{font-family:pw"
                + number + ",'" + face.font().getFamily(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "")
                + "',sans-serif}\n";
    }

    private static String number(double value) {
        long hundredths = Math.round(value * 100);
        return hundredths % 100 == 0
                ? Long.toString(hundredths / 100)
                : BigDecimal.valueOf(hundredths, 2).toPlainString();
    }

    private Svg with(String name, Object value) {
        svg.append(' ')
                .append(name)
                .append("=\"")
                .append(value instanceof Double size ? number(size) : value)
                .append('"');
        return this;
    }

    private Svg open(String name) {
        svg.append('<').append(name);
        return this;
    }

    private Svg open(Shape shape) {
        if (shape instanceof RectangularShape box) {
            open("rect")
                    .with("x", box.getX())
                    .with("y", box.getY())
                    .with("width", Math.max(0, box.getWidth()))
                    .with("height", Math.max(0, box.getHeight()));
            return shape instanceof RoundRectangle2D round ? with("rx", round.getArcWidth() / 2) : this;
        }
        StringBuilder path = new StringBuilder();
        trace(shape, (type, points) -> {
            int count = type == PathIterator.SEG_CLOSE ? 0 : type == PathIterator.SEG_CUBICTO ? 6 : 2;
            path.append("MLQCZ".charAt(type))
                    .append(IntStream.range(0, count)
                            .mapToObj(i -> number(points[i]))
                            .collect(Collectors.joining(" ")));
        });
        return open("path").with("d", path);
    }

    @Override
    protected void fill(Shape shape, Colour colour) {
        open(shape).with("fill", colour).svg.append("/>");
    }

    @Override
    protected void stroke(Shape shape, Pen pen) {
        open(shape).with("fill", "none").with("stroke", pen.colour()).with("stroke-width", pen.width());
        if (!pen.dashes().isEmpty()) {
            with("stroke-dasharray", pen.dashes().stream().map(Svg::number).collect(Collectors.joining(" ")));
        }
        svg.append("/>");
    }

    @Override
    protected void within(Box box, Runnable painting) {
        open("svg")
                .with("x", box.left())
                .with("y", box.top())
                .with("width", box.width())
                .with("height", box.height())
                .with(
                        "viewBox",
                        Stream.of(box.left(), box.top(), box.width(), box.height())
                                .map(Svg::number)
                                .collect(Collectors.joining(" ")))
                .svg
                .append('>');
        painting.run();
        svg.append("</svg>\n");
    }

    /**
     * What cannot be embedded is drawn as outlines under unseen text. What no font here has is left to the viewer's.
     */
    @Override
    protected void write(FontBook.Run run, Spot start, Colour colour) {
        Optional<Face> face = run.face()
                .filter(each -> run.isSimple()
                        && run.text().codePoints().allMatch(Character::isBmpCodePoint)
                        && embeddable.computeIfAbsent(each, Svg::mayEmbed));
        boolean outlined = face.isEmpty() && run.face().isPresent();
        if (outlined) {
            super.write(run, start, colour);
        }
        open("text")
                .with("x", start.x())
                .with("y", start.y())
                .with("font-size", run.typeface().size())
                .with("fill", outlined ? "none" : colour)
                .with("textLength", run.width())
                .with("lengthAdjust", "spacingAndGlyphs");
        face.ifPresent(each -> {
            with("class", "pw" + numbers.computeIfAbsent(each, key -> numbers.size()));
            run.text().codePoints().forEach(letters.computeIfAbsent(each, key -> new HashSet<>())::add);
        });
        svg.append(run.typeface().bold() ? " font-weight=\"bold\"" : "")
                .append(run.typeface().italic() ? " font-style=\"italic\"" : "")
                .append('>')
                .append(Markup.escape(run.text()))
                .append("</text>");
    }

    private static boolean mayEmbed(Face face) {
        if (!face.embeddable()) {
            return false;
        }
        try (Face.Tables tables = face.open()) {
            return tables.font().getOS2Windows() != null
                    && (tables.font().getOS2Windows().getFsType() & NO_EMBEDDING) == 0;
        } catch (IOException unreadable) {
            return false;
        }
    }
}
