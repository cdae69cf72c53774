package org.planwright.core.totals;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a cell shows, with the number or the date behind it for sorting and filtering. A tick is the number 1. */
public record CellValue(
        String text, @Nullable BigDecimal number, @Nullable LocalDate date) {
    public static final CellValue EMPTY = of("");

    public static CellValue of(String text) {
        return new CellValue(text, null, null);
    }
}
