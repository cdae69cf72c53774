package org.planwright.model.values;

import java.util.HexFormat;

/** An opaque sRGB colour, written {@code #RRGGBB}. */
public record Colour(int rgb) {
    public Colour {
        rgb &= 0xFFFFFF;
    }

    /**
     * Reads six hexadecimal digits, with or without {@code #}.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Colour parse(String text) {
        String digits = text.startsWith("#") ? text.substring(1) : text;
        if (digits.length() != 6) {
            throw new IllegalArgumentException("Not a colour: " + text);
        }
        return new Colour(HexFormat.fromHexDigits(digits));
    }

    public static Colour of(int red, int green, int blue) {
        return new Colour(red << 16 | green << 8 | blue);
    }

    public int red() {
        return rgb >> 16;
    }

    public int green() {
        return rgb >> 8 & 0xFF;
    }

    public int blue() {
        return rgb & 0xFF;
    }

    /** This colour at a share of 0, the other at 1. */
    public Colour towards(Colour other, double share) {
        return of(mix(red(), other.red(), share), mix(green(), other.green(), share), mix(blue(), other.blue(), share));
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + (to - from) * share);
    }

    /** Whether light text reads better on it than dark text. */
    public boolean isDark() {
        return 299 * red() + 587 * green() + 114 * blue() < 128_000;
    }

    @Override
    public String toString() {
        return "#" + HexFormat.of().withUpperCase().toHexDigits(rgb).substring(2);
    }
}
