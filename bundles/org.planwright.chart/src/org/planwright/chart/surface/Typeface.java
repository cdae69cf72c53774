package org.planwright.chart.surface;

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
}
