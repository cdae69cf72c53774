package org.planwright.chart.surface;

/** Tells how wide a line of text will be. Layout needs no more than this of a surface. */
@FunctionalInterface
public interface TextMeasure {
    double width(String line, Typeface typeface);
}
