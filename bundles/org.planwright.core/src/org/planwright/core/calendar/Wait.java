package org.planwright.core.calendar;

import org.jspecify.annotations.Nullable;
import org.planwright.model.values.Hours;

/**
 * A distance in time.
 *
 * @param axis along which it is measured; null for elapsed minutes
 */
public record Wait(@Nullable WorkingTimeAxis axis, long distance) {
    public static final Wait NONE = new Wait(null, 0);

    /**
     * The time that it leads to.
     *
     * @param direction 1, or -1 to go against it
     * @param latest which end of a pause to give, where working time runs out just at one
     */
    public long after(long time, int direction, boolean latest) {
        WorkingTimeAxis along = axis;
        if (along == null) {
            return Math.max(
                    DayTable.FIRST * Hours.DAY, Math.min(DayTable.LAST * Hours.DAY, time + direction * distance));
        }
        long measure = along.at(time) + direction * distance;
        return latest ? along.start(measure) : along.end(measure);
    }
}
