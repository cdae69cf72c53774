package org.planwright.chart.view;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a user can turn on and off in a view. */
public enum Switch {
    SHADING(true),
    TODAY(true),
    DAY_TOTALS(false),
    SUMMARIES(true),
    BAR_DATES(false),
    ACTUAL_DATES(false),
    DAY_COUNTS(false),
    ACTUALS(true),
    PROGRESS(true),
    PROGRESS_NUMBERS(false),
    COLUMNS(true),
    LEGEND(true),
    CRITICAL_PATH(false),
    BASELINE(true),
    DEADLINES(true),
    LOAD(false),
    PROGRESS_LINE(false),
    SNAP_TO_DAYS(true),
    SNAP_IN_ROWS(true);

    private final boolean usual;

    Switch(boolean usual) {
        this.usual = usual;
    }

    public static Set<Switch> usual() {
        return Stream.of(values()).filter(each -> each.usual).collect(Collectors.toUnmodifiableSet());
    }
}
