package org.planwright.chart.surface;

/** A size in pixels and a weight of the surface's own font. */
public record Typeface(double size, boolean bold) {
    public static final Typeface PLAIN = new Typeface(13, false);
    public static final Typeface BOLD = new Typeface(13, true);
    public static final Typeface SMALL = new Typeface(11, false);
    public static final Typeface SMALL_BOLD = new Typeface(12, true);

    public double lineHeight() {
        return Math.ceil(size * 1.25);
    }
}
