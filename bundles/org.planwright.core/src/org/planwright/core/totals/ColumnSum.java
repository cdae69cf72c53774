package org.planwright.core.totals;

import java.math.BigDecimal;
import java.util.Optional;
import org.planwright.model.Column;
import org.planwright.model.Row;

/** The numbers of one column in some rows. Their count tells a sum of 0 from none. */
record ColumnSum(BigDecimal amount, int count) implements RollUp.Amount<ColumnSum> {
    static final ColumnSum NONE = new ColumnSum(BigDecimal.ZERO, 0);

    static ColumnSum of(Row row, Column column) {
        return Cells.find(row, column)
                .flatMap(CellValue::numberIn)
                .map(number -> new ColumnSum(number, 1))
                .orElse(NONE);
    }

    @Override
    public ColumnSum plus(ColumnSum other, int sign) {
        return new ColumnSum(
                sign < 0 ? amount.subtract(other.amount) : amount.add(other.amount), count + sign * other.count);
    }

    /** Without the zeros that a number leaves behind once it is taken out again. */
    Optional<BigDecimal> total() {
        return count == 0 ? Optional.empty() : Optional.of(amount.stripTrailingZeros());
    }
}
