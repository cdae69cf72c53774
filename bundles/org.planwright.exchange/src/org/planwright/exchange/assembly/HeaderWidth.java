package org.planwright.exchange.assembly;

import java.util.List;
import java.util.stream.IntStream;
import org.planwright.core.query.Rows;
import org.planwright.model.Plan;
import org.planwright.model.Row;

/** Estimates how wide the row headers must be for most names, without a font at hand. */
public final class HeaderWidth {
    private static final int WIDEST = 320;
    private static final int MARGINS = 24;
    private static final int INDENT = 16;
    private static final int LETTER = 7;
    private static final int FIRST_WIDE_LETTER = 0x2E80;

    private HeaderWidth() {}

    /** Enough for nine names in ten, and no less than the plan has. */
    static int of(Plan plan) {
        IntStream.Builder all = IntStream.builder().add(0);
        measure(plan.getRows(), MARGINS + INDENT, all);
        int[] widths = all.build().sorted().toArray();
        return Math.max(plan.getHeaderWidth(), Math.min(WIDEST, widths[widths.length * 9 / 10]));
    }

    private static void measure(List<Row> rows, int left, IntStream.Builder widths) {
        for (Row row : rows) {
            widths.add(left + LETTER * letters(row.getText()));
            if (Rows.isParent(row)) {
                measure(row.getRows(), left + INDENT, widths);
            }
        }
    }

    /** East Asian ones count twice. */
    public static int letters(String text) {
        return text.codePoints()
                .map(letter -> letter < FIRST_WIDE_LETTER ? 1 : 2)
                .sum();
    }
}
