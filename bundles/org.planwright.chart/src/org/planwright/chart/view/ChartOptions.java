package org.planwright.chart.view;

import org.jspecify.annotations.Nullable;
import org.planwright.core.totals.DayCounting;
import org.planwright.model.values.Lettering;

/**
 * The preferences that a chart follows.
 *
 * @param font where the plan names none
 * @param todayLead the days that Today shows before today
 * @param toolsStay whether a tool stays in hand after one use
 * @param progress that of new spans; null for not tracked
 */
public record ChartOptions(
        DayCounting counting,
        Lettering font,
        int todayLead,
        boolean toolsStay,
        @Nullable Integer progress) {
    public static final ChartOptions USUAL = new ChartOptions(DayCounting.USUAL, Lettering.PLAIN, 0, false, null);
}
