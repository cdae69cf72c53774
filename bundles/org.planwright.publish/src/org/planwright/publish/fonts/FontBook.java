package org.planwright.publish.fonts;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.surface.Typeface;

/** Sets lines of text in installed fonts, falling back letter by letter. It needs no display, and serves one thread. */
public final class FontBook implements TextMeasure {
    /** How far the base line lies under the middle of the letters, as a share of their size. */
    public static final double BASE_LINE = 0.36;

    public static final double SLANT = 0.2;

    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
    private static final int REMEMBERED = 5000;

    private final Map<Wish, Optional<Face>> faces = new HashMap<>();
    private final Map<Key, List<Run>> lines = new HashMap<>();
    private final Set<Integer> missing = new TreeSet<>();

    /** A letter of -1 asks for the font of a family. */
    private record Wish(String family, boolean bold, int letter) {}

    private record Key(String line, Typeface typeface) {}

    /**
     * A piece of a line in one font.
     *
     * @param face empty for a letter that no font has
     */
    public record Run(String text, Optional<Face> face, Typeface typeface, double width) {
        /** Whether its letters stand side by side as they are, which is not so in Arabic or Hindi. */
        public boolean isSimple() {
            return text.chars()
                    .noneMatch(letter -> letter >= 0x590 && letter < 0x1100
                            || letter >= 0x1780 && letter < 0x18B0
                            || letter >= 0xFB1D && letter < 0xFE00);
        }

        /** Whether the font has no bold of its own, and is to be thickened. */
        public boolean isThickened() {
            return typeface.bold() && face.filter(Face::bold).isEmpty();
        }

        /** With the start of its base line at a position. A missing letter is an empty box. */
        public Shape outline(double x, double y) {
            AffineTransform place = new AffineTransform(
                    typeface.size() / Face.EM,
                    0,
                    typeface.italic() ? -SLANT * typeface.size() / Face.EM : 0,
                    typeface.size() / Face.EM,
                    x,
                    y);
            if (face.isEmpty()) {
                return place.createTransformedShape(
                        new BasicStroke(6).createStrokedShape(new Rectangle2D.Double(15, -70, 70, 70)));
            }
            Font font = isThickened()
                    ? face.get().font().deriveFont(Font.BOLD)
                    : face.get().font();
            return isSimple()
                    ? place.createTransformedShape(
                            font.createGlyphVector(CONTEXT, text).getOutline())
                    : new TextLayout(text, font, CONTEXT).getOutline(place);
        }
    }

    @Override
    public double width(String line, Typeface typeface) {
        double width = 0;
        for (Run run : runs(line, typeface)) {
            width += run.width();
        }
        return width;
    }

    public List<Run> runs(String line, Typeface typeface) {
        if (lines.size() > REMEMBERED) {
            lines.clear();
        }
        return lines.computeIfAbsent(
                new Key(line, typeface), key -> split(Normalizer.normalize(line, Normalizer.Form.NFC), typeface));
    }

    /** The letters so far that no font has. */
    public Set<Integer> missing() {
        return Collections.unmodifiableSet(missing);
    }

    private List<Run> split(String line, Typeface typeface) {
        Optional<Face> usual = face(new Wish(typeface.family(), typeface.bold(), -1));
        List<Run> runs = new ArrayList<>(1);
        StringBuilder text = new StringBuilder();
        Optional<Face> current = usual;
        for (int letter : line.codePoints().filter(FontBook::isVisible).toArray()) {
            // A blank stays with its words, which matters to those that run from right to left.
            boolean stays = has(current, letter) && (letter == ' ' || !has(usual, letter));
            Optional<Face> next =
                    stays ? current : has(usual, letter) ? usual : face(new Wish("", typeface.bold(), letter));
            if (!next.equals(current) || next.isEmpty()) {
                flush(text, current, typeface, runs);
                current = next;
            }
            if (next.isEmpty()) {
                missing.add(letter);
            }
            text.appendCodePoint(letter);
        }
        flush(text, current, typeface, runs);
        return runs;
    }

    private static boolean isVisible(int letter) {
        return Character.getType(letter) != Character.FORMAT
                && !Character.isISOControl(letter)
                && (letter < 0xFE00 || letter > 0xFE0F)
                && letter < 0xE0000;
    }

    private static boolean has(Optional<Face> face, int letter) {
        return face.isPresent() && face.get().font().canDisplay(letter);
    }

    private static void flush(StringBuilder text, Optional<Face> face, Typeface typeface, List<Run> runs) {
        if (!text.isEmpty()) {
            double width = face.map(each -> each.font()
                                    .getStringBounds(text.toString(), CONTEXT)
                                    .getWidth()
                            / Face.EM)
                    .orElse(1.0);
            runs.add(new Run(text.toString(), face, typeface, width * typeface.size()));
            text.setLength(0);
        }
    }

    private Optional<Face> face(Wish wish) {
        return faces.computeIfAbsent(
                wish,
                key -> Optional.of(wish.family())
                        .filter(family -> !family.isEmpty())
                        .flatMap(family -> InstalledFonts.ALL.find(
                                face -> face.font().getFamily(Locale.ROOT).equalsIgnoreCase(family)
                                        || face.font().getFamily().equals(family),
                                wish.bold()))
                        .or(() -> InstalledFonts.ALL.find(
                                face -> face.font().canDisplay(wish.letter() < 0 ? 'a' : wish.letter()), wish.bold())));
    }
}
