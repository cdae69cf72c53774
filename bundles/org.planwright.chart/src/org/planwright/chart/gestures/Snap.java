package org.planwright.chart.gestures;

import org.planwright.chart.Chart;
import org.planwright.chart.ruler.Ruler;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.surface.Box;
import org.planwright.chart.view.Switch;
import org.planwright.core.edit.Placement;
import org.planwright.model.Item;
import org.planwright.model.Memo;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** The grid on which dragged times land, in minutes. */
public record Snap(int step) {
    private static final Snap DAYS = new Snap(TimeScale.DAY);
    private static final Snap FREE = new Snap(1);
    private static final int NOON = TimeScale.DAY / 2;
    private static final int PIXELS = 10;
    /** The middle of a row pulls from this far. */
    private static final int CENTRE_PULL = 7;

    /** Days, or where the ruler shows hours, ever fewer minutes. */
    public static Snap of(TimeScale scale) {
        double day = scale.dayWidth();
        return day < Ruler.HOURLY_DAY ? DAYS : new Snap(day < 1500 ? 15 : day < TimeScale.WIDEST ? 5 : 1);
    }

    /** For something new. */
    static Snap of(Chart chart, Pointer pointer) {
        return isOn(chart, Switch.SNAP_TO_DAYS, pointer) ? of(chart.viewport().scale()) : FREE;
    }

    /** What has no time of day snaps to days at any scale. What has one keeps it at day scale, unless Alt is held. */
    static Snap of(Chart chart, Pointer pointer, Timing timing) {
        if (!timing.timed()) {
            return isOn(chart, Switch.SNAP_TO_DAYS, pointer) ? DAYS : FREE;
        }
        return of(chart.viewport().scale()).isDaily() && !pointer.alt() ? DAYS : of(chart, pointer);
    }

    /** Alt suspends snapping, and Shift forces it. */
    private static boolean isOn(Chart chart, Switch which, Pointer pointer) {
        return !pointer.alt() && (pointer.shift() || chart.showing().isOn(which));
    }

    /**
     * The offset in a row of an item whose top is dragged there. A schedule snaps to the middle wherever the row has
     * little room to spare, so that a hand that wavers changes nothing.
     */
    static int offset(Chart chart, Pointer pointer, Item item, Box dragged, Box strip) {
        double spare = item instanceof Memo ? strip.height() - 1 : Math.max(0, strip.height() - dragged.height() - 1);
        double offset = Math.max(0, Math.min(spare, dragged.top() - strip.top()));
        double centred = (strip.height() - dragged.height()) / 2;
        if (!isOn(chart, Switch.SNAP_IN_ROWS, pointer)) {
            return (int) Math.round(offset);
        } else if (item instanceof Schedule && (spare < 2 * PIXELS || Math.abs(offset - centred) <= CENTRE_PULL)) {
            return Placement.CENTRED;
        } else if (centred >= 0 && Math.abs(offset - centred) < PIXELS / 2.0) {
            return (int) centred;
        }
        return (int) Math.min(Math.round(offset / PIXELS), Math.floor(spare / PIXELS)) * PIXELS;
    }

    public boolean isDaily() {
        return step == TimeScale.DAY;
    }

    /** How many minutes an item moves when it is dragged by so many: its start lands on the grid. */
    long shift(Item item, double minutes) {
        Timing timing = item.getTiming();
        long start = TimeScale.minutes(timing.start());
        if (isDaily() && timing.timed()) {
            return nearest(minutes);
        }
        long phase = isDaily() && item instanceof Schedule && timing.isPoint() ? NOON : 0;
        return phase + nearest(start + minutes - phase) - start;
    }

    long nearest(double minutes) {
        return Math.round(minutes / step) * step;
    }

    long floor(double minutes) {
        return (long) Math.floor(minutes / step) * step;
    }
}
