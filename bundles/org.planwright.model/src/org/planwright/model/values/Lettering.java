package org.planwright.model.values;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The font and colour of a text, written like {@code 12pt bold italic #112233 'Noto Sans'}. What is not given is that
 * of the text around it.
 *
 * @param family empty if not given
 * @param points 0 if not given
 */
public record Lettering(
        String family,
        int points,
        boolean bold,
        boolean italic,
        @Nullable Colour colour) {
    public static final int SMALLEST = 4;
    public static final int LARGEST = 144;
    public static final Lettering PLAIN = new Lettering("", 0, false, false, null);

    private static final Pattern FORM = Pattern.compile(
            "(?:(\\d{1,3})pt )?(?:normal|(bold))( italic)?(?: (#\\p{XDigit}{6}))?(?: '(.+)')?", Pattern.DOTALL);

    public Lettering {
        if (points != 0 && (points < SMALLEST || points > LARGEST)) {
            throw new IllegalArgumentException("Not a font size: " + points);
        }
    }

    /** @throws IllegalArgumentException if the text is not what {@link #toString} writes */
    public static Lettering parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("Not a font: " + text);
        }
        return new Lettering(
                parts.group(5) == null ? "" : parts.group(5),
                parts.group(1) == null ? 0 : Integer.parseInt(parts.group(1)),
                parts.group(2) != null,
                parts.group(3) != null,
                parts.group(4) == null ? null : Colour.parse(parts.group(4)));
    }

    @Override
    public String toString() {
        return (points == 0 ? "" : points + "pt ")
                + (bold ? "bold" : "normal")
                + (italic ? " italic" : "")
                + (colour == null ? "" : " " + colour)
                + (family.isEmpty() ? "" : " '" + family + "'");
    }
}
