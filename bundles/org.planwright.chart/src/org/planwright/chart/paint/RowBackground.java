package org.planwright.chart.paint;

import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.model.Item;
import org.planwright.model.Row;
import org.planwright.model.values.Colour;

/** The colour behind a row, which runs across the table and the chart. */
final class RowBackground {
    private RowBackground() {}

    /** Empty where the paper shows. The row of the lead schedule or memo is marked like a selected one. */
    static Optional<Colour> of(Row row, Chart chart, Theme theme) {
        Optional<Colour> own = Optional.ofNullable(row.getBackground())
                .map(colour -> theme.wash(colour, theme.paper().isDark() ? 0.2 : 0.35));
        boolean marked = chart.selection().contains(row)
                || chart.selection()
                        .lead()
                        .filter(lead -> lead instanceof Item && lead.eContainer() == row)
                        .isPresent();
        return marked
                ? own.map(colour -> colour.towards(theme.accent(), 0.12)).or(() -> Optional.of(theme.selection()))
                : own;
    }
}
