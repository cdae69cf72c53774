package org.planwright.chart.surface;

import org.jspecify.annotations.Nullable;

/**
 * A font, with its size in pixels.
 *
 * @param family empty for the surface's own
 */
public record Typeface(String family, double size, boolean bold, boolean italic) {
    public static final Typeface PLAIN = of(13, false);
    public static final Typeface BOLD = of(13, true);
    public static final Typeface SMALL = of(11, false);
    public static final Typeface SMALL_BOLD = of(12, true);
    public static final Typeface TINY = of(9, false);

    public static Typeface of(double size, boolean bold) {
        return new Typeface("", size, bold, false);
    }

    public double lineHeight() {
        return Math.ceil(size * 1.25);
    }

    // Written out: the quick compiler cannot inline a record's own, and each text of a frame looks its font up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Typeface face
                && Double.compare(size, face.size) == 0
                && bold == face.bold
                && italic == face.italic
                && family.equals(face.family);
    }

    @Override
    public int hashCode() {
        return 31 * (family.hashCode() + Double.hashCode(size)) + (bold ? 1 : 0) + (italic ? 2 : 0);
    }
}
