package org.planwright.model.values;

import org.jspecify.annotations.Nullable;

/**
 * A border or a grid line, written like {@code dashed 2 #3366CC}.
 *
 * @param width in pixels, 1 to {@link #WIDEST}
 * @param colour null for the one that suits the theme
 */
public record Stroke(LineStyle style, int width, @Nullable Colour colour) {
    public static final int WIDEST = 7;
    public static final Stroke PLAIN = new Stroke(LineStyle.SOLID, 1, null);

    public Stroke {
        if (width < 1 || width > WIDEST) {
            throw new IllegalArgumentException("Not a line width: " + width);
        }
    }

    /** @throws IllegalArgumentException if the text is not what {@link #toString} writes */
    public static Stroke parse(String text) {
        String[] parts = text.split(" ", 3);
        if (parts.length < 2) {
            throw new IllegalArgumentException("Not a line: " + text);
        }
        return new Stroke(
                LineStyle.parse(parts[0]),
                Integer.parseInt(parts[1]),
                parts.length == 2 ? null : Colour.parse(parts[2]));
    }

    @Override
    public String toString() {
        return style + " " + width + (colour == null ? "" : " " + colour);
    }
}
