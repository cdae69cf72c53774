package org.planwright.chart.view;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.planwright.model.values.Colour;

/**
 * The line that shows what is behind and what is ahead at the end of a day.
 *
 * @param day null for today
 * @param colour null for that of the theme
 */
public record ProgressLine(
        @Nullable LocalDate day, @Nullable Colour colour, int width) {
    public static final ProgressLine USUAL = new ProgressLine(null, null, 2);
}
