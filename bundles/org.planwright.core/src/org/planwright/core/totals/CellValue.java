package org.planwright.core.totals;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.model.Cell;
import org.planwright.model.ColumnKind;

/** What a cell shows, with the number or the date behind it for sorting and filtering. A tick is the number 1. */
public record CellValue(
        String text, @Nullable BigDecimal number, @Nullable LocalDate date) {
    public static final CellValue EMPTY = of("");

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");
    private static final int LONGEST_DATE = 40;

    /** A text that does not suit the column, as after a change of its type, shows as it is. */
    public static CellValue of(Cell cell, DateText dates) {
        ColumnKind kind = cell.getColumn().getKind();
        String text = cell.getValue();
        if (kind == ColumnKind.NUMBER && NUMBER.matcher(text).matches()) {
            return of(new BigDecimal(text), dates);
        } else if (kind == ColumnKind.TICK && Cells.TICKED.equals(text)) {
            return new CellValue("✓", BigDecimal.ONE, null);
        } else if (kind == ColumnKind.DATE && !text.isEmpty() && text.length() < LONGEST_DATE) {
            try {
                return of(dates.parseWhole(text).date(), dates);
            } catch (Refusal noDate) {
                return of(text);
            }
        }
        return of(text);
    }

    static Optional<BigDecimal> numberIn(Cell cell) {
        return Optional.of(cell.getValue())
                .filter(text -> NUMBER.matcher(text).matches())
                .map(BigDecimal::new);
    }

    static CellValue of(BigDecimal number, DateText dates) {
        return new CellValue(dates.numbers().show(number), number, null);
    }

    static CellValue of(LocalDate day, DateText dates) {
        return new CellValue(dates.shortDay(day), null, day);
    }

    public static CellValue of(String text) {
        return new CellValue(text, null, null);
    }
}
