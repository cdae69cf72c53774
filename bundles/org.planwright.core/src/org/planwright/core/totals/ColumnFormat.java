package org.planwright.core.totals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.planwright.core.text.NumberText;
import org.planwright.model.Column;

/** How a number column writes its numbers. What is stored is never rounded. */
public record ColumnFormat(Column column, NumberText numbers) {
    public CellValue value(BigDecimal number) {
        Integer decimals = column.getDecimals();
        // Nobody writes an amount of money as 8.5.
        boolean money = (column.getUnitBefore() + column.getUnitAfter())
                .chars()
                .anyMatch(sign -> Character.getType(sign) == Character.CURRENCY_SYMBOL);
        BigDecimal rounded = decimals == null
                ? number.setScale(money && number.scale() == 1 ? 2 : number.scale())
                : number.setScale(decimals, RoundingMode.HALF_UP);
        String digits = column.isGrouped() ? numbers.showGrouped(rounded.abs()) : numbers.show(rounded.abs());
        String before = column.getUnitBefore().strip();
        String after = column.getUnitAfter().strip();
        // A sign touches its number, as in $5, and a word does not, as in CHF 5.
        String gap = !before.isEmpty() && Character.isLetter(before.codePointBefore(before.length())) ? "\u00a0" : "";
        return new CellValue(
                (rounded.signum() < 0 ? "-" : "") + before + gap + digits + (after.isEmpty() ? "" : "\u00a0" + after),
                number,
                null);
    }

    /** Takes a number with or without the column's units. */
    public BigDecimal parse(String text) {
        String typed = NumberText.plain(text);
        String before = NumberText.plain(column.getUnitBefore());
        String after = NumberText.plain(column.getUnitAfter());
        if (!after.isEmpty() && typed.endsWith(after)) {
            typed = typed.substring(0, typed.length() - after.length());
        }
        String sign = typed.startsWith("-") ? "-" : "";
        if (!before.isEmpty() && typed.startsWith(sign + before)) {
            typed = sign + typed.substring(sign.length() + before.length()).strip();
        }
        return numbers.parse(typed.isBlank() ? text : typed);
    }
}
