package org.planwright.chart.view;

import org.planwright.core.document.Limits;

/**
 * How a user wants the load shown.
 *
 * @param ceiling the load at the top of a graph; 0 to fit the highest
 * @param guide the load above which a graph warns; 0 for none
 * @param shownOnly whether rows that are folded away, hidden or filtered out are left out
 * @param columnId of the column that gets a graph for each of its values; empty for one graph
 */
public record LoadSettings(int height, double ceiling, double guide, boolean shownOnly, String columnId) {
    public static final LoadSettings USUAL = new LoadSettings(130, 0, 0, false, "");
    public static final int LOWEST = 48;

    public LoadSettings {
        height = Math.max(LOWEST, Math.min(Limits.LARGEST_PIXELS, height));
    }

    public LoadSettings withHeight(int pixels) {
        return new LoadSettings(pixels, ceiling, guide, shownOnly, columnId);
    }
}
