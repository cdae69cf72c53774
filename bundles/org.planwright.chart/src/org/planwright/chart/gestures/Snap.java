package org.planwright.chart.gestures;

import org.planwright.chart.ruler.Ruler;
import org.planwright.chart.ruler.Tier;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.model.values.Timing;

/** The grid on which dragged times land, in minutes. */
public record Snap(int step) {
    private static final int QUARTER_HOUR = 15;

    /** Days, or quarter hours where the ruler shows hours. */
    public static Snap of(TimeScale scale) {
        return new Snap(Ruler.of(scale).lower() == Tier.HOUR ? QUARTER_HOUR : TimeScale.DAY);
    }

    /** Alt suspends snapping. */
    static Snap of(TimeScale scale, Pointer pointer) {
        return pointer.alt() ? new Snap(1) : of(scale);
    }

    /** What has no time of day keeps to days at any scale. */
    static Snap of(TimeScale scale, Pointer pointer, Timing timing) {
        return timing.timed() || pointer.alt() ? of(scale, pointer) : new Snap(TimeScale.DAY);
    }

    public boolean isDaily() {
        return step == TimeScale.DAY;
    }

    long nearest(double minutes) {
        return Math.round(minutes / step) * step;
    }

    long floor(double minutes) {
        return (long) Math.floor(minutes / step) * step;
    }
}
