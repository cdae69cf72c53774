package org.planwright.core.totals;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;

/** What the kinds of column have in common. */
public final class ColumnKinds {
    private static final Set<ColumnKind> TYPED =
            EnumSet.of(ColumnKind.TEXT, ColumnKind.NUMBER, ColumnKind.DATE, ColumnKind.CHOICE, ColumnKind.TICK);
    private static final Set<ColumnKind> DATES = EnumSet.of(
            ColumnKind.DATE,
            ColumnKind.START,
            ColumnKind.END,
            ColumnKind.ACTUAL_START,
            ColumnKind.ACTUAL_END,
            ColumnKind.EARLIEST_START,
            ColumnKind.LATEST_END,
            ColumnKind.DEADLINE,
            ColumnKind.BASELINE_START,
            ColumnKind.BASELINE_END);
    private static final Set<ColumnKind> NUMBERS = EnumSet.of(
            ColumnKind.ROW_NUMBER,
            ColumnKind.WORKING_DAYS,
            ColumnKind.TOTAL_SLACK,
            ColumnKind.FREE_SLACK,
            ColumnKind.START_VARIANCE,
            ColumnKind.END_VARIANCE,
            ColumnKind.NUMBER,
            ColumnKind.DAYS,
            ColumnKind.PROGRESS,
            ColumnKind.PLANNED_QUANTITY,
            ColumnKind.DONE_QUANTITY,
            ColumnKind.NET_DAYS,
            ColumnKind.GROSS_DAYS);
    private static final Set<ColumnKind> TOTALS = EnumSet.of(
            ColumnKind.COMPUTED,
            ColumnKind.EARLIEST_START,
            ColumnKind.LATEST_END,
            ColumnKind.NET_DAYS,
            ColumnKind.GROSS_DAYS,
            ColumnKind.ROW_NUMBER,
            ColumnKind.TOTAL_SLACK,
            ColumnKind.FREE_SLACK,
            ColumnKind.BASELINE_START,
            ColumnKind.BASELINE_END,
            ColumnKind.START_VARIANCE,
            ColumnKind.END_VARIANCE);

    private ColumnKinds() {}

    /** Whether its cells are stored, as opposed to automatic. */
    public static boolean isTyped(ColumnKind kind) {
        return TYPED.contains(kind);
    }

    public static boolean isDate(ColumnKind kind) {
        return DATES.contains(kind);
    }

    public static boolean isNumeric(ColumnKind kind) {
        return NUMBERS.contains(kind);
    }

    /** Whether it is worked out from more than one schedule, and so is never typed in. */
    public static boolean isTotal(ColumnKind kind) {
        return TOTALS.contains(kind);
    }

    public static List<String> choices(Column column) {
        return column.getChoices()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .distinct()
                .toList();
    }
}
