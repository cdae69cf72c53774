package org.planwright.sheets.reports;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.planwright.core.text.DateText;
import org.planwright.exchange.csv.PlainTable;
import org.planwright.exchange.table.TableValue;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Timing;

/**
 * A table to show, print or export.
 *
 * @param totals the numbers of the lines that sum up others
 */
public record Report(String title, Timing period, List<String> columns, List<List<Value>> lines, Set<Integer> totals) {
    /** One cell, perhaps on a colour. */
    public record Value(TableValue content, Optional<Colour> fill) {
        public static final Value EMPTY = of("");

        public static Value of(String text) {
            return new Value(new TableValue.Words(text), Optional.empty());
        }

        public static Value of(double number) {
            return new Value(
                    new TableValue.Amount(new BigDecimal(BigDecimal.valueOf(number)
                            .setScale(2, RoundingMode.HALF_UP)
                            .stripTrailingZeros()
                            .toPlainString())),
                    Optional.empty());
        }

        public static Value of(LocalDate day) {
            return new Value(new TableValue.Moment(new DateText.Typed(day, null)), Optional.empty());
        }

        public Value on(Optional<Colour> colour) {
            return new Value(content, colour);
        }

        public boolean isNumber() {
            return content instanceof TableValue.Amount;
        }

        public String text(DateText dates) {
            return content instanceof TableValue.Moment moment
                    ? dates.day(moment.typed().date())
                    : content instanceof TableValue.Amount amount
                            ? dates.numbers().show(amount.number())
                            : content.text();
        }
    }

    public PlainTable table() {
        return new PlainTable(
                columns,
                lines.stream()
                        .map(line -> line.stream().map(Value::content).toList())
                        .toList());
    }
}
