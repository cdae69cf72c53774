package org.planwright.publish.picture;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.surface.Typeface;

/** Measures text with the fonts that are installed. It needs no display. */
public final class FontMeasure implements TextMeasure {
    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
    private static final List<String> PREFERRED =
            List.of("Noto Sans", "Segoe UI", "Helvetica Neue", "Liberation Sans", "Arial");

    private final Map<Typeface, Font> fonts = new HashMap<>();
    private final String usual = PREFERRED.stream()
            .filter(name -> new Font(name, Font.PLAIN, 1).getFamily().equals(name))
            .findFirst()
            .orElse(Font.SANS_SERIF);

    String family(Typeface typeface) {
        return typeface.family().isEmpty() ? usual : typeface.family();
    }

    /** A letter that the font lacks will come from another, and is taken to be a square, as East Asian ones are. */
    @Override
    public double width(String line, Typeface typeface) {
        Font font = fonts.computeIfAbsent(
                typeface,
                key -> new Font(family(key), (key.bold() ? Font.BOLD : 0) | (key.italic() ? Font.ITALIC : 0), 1)
                        .deriveFont((float) key.size()));
        StringBuilder known = new StringBuilder();
        line.codePoints().filter(font::canDisplay).forEach(known::appendCodePoint);
        long others = line.codePoints()
                .filter(letter -> !font.canDisplay(letter) && Character.getType(letter) != Character.NON_SPACING_MARK)
                .count();
        return font.getStringBounds(known.toString(), CONTEXT).getWidth() + others * typeface.size();
    }
}
