package org.planwright.chart.view;

import org.planwright.chart.surface.Box;

/** The line of totals and the scroll bar of the table. Each has no height while it is not needed. */
public record TableFoot(Viewport viewport, boolean onPaper) {
    private static final int TOTALS = 28;
    private static final int BAR = 13;
    private static final int SHORTEST_THUMB = 24;

    public int height() {
        return totalsHeight() + barHeight();
    }

    private int totalsHeight() {
        return viewport.table().hasTotals() ? TOTALS : 0;
    }

    private int barHeight() {
        return viewport.table().scrolls() && !onPaper ? BAR : 0;
    }

    /** It follows the rows. On a screen it stays in view while they scroll. */
    public Box totals() {
        Box spare = viewport.spareStrip();
        return new Box(
                0,
                onPaper ? spare.top() : Math.min(spare.bottom(), bar().top() - totalsHeight()),
                viewport.table().width(),
                totalsHeight());
    }

    /** Across the whole table. */
    public Box bar() {
        return new Box(
                0, viewport.body().bottom() - barHeight(), viewport.table().width(), barHeight());
    }

    public Box thumb() {
        Table table = viewport.table();
        double left = table.fixed() + table.scroll() / scrollPerPixel();
        return bar().across(left, left + thumbWidth());
    }

    /** The scroll position at which the thumb starts there. */
    public double scrollFor(double thumbLeft) {
        return Math.round((thumbLeft - viewport.table().fixed()) * scrollPerPixel());
    }

    private double thumbWidth() {
        Table table = viewport.table();
        double track = table.width() - table.fixed();
        return Math.max(SHORTEST_THUMB, track * track / Math.max(1, table.whole() - table.fixed()));
    }

    private double scrollPerPixel() {
        Table table = viewport.table();
        return Math.max(1, table.whole() - table.width()) / Math.max(1, table.width() - table.fixed() - thumbWidth());
    }
}
