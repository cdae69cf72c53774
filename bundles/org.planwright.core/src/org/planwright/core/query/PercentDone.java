package org.planwright.core.query;

import org.jspecify.annotations.Nullable;
import org.planwright.model.Schedule;

/** How far a schedule is, whether that is given directly or by quantities. */
public final class PercentDone {
    private PercentDone() {}

    /** Percent; null where it is not tracked. Work that has begun or is unfinished never rounds to 0 or 100. */
    public static @Nullable Integer of(Schedule schedule) {
        Integer planned = schedule.getPlannedQuantity();
        if (planned == null) {
            return schedule.getProgress();
        }
        int done = schedule.getDoneQuantity();
        return done >= planned ? 100 : done == 0 ? 0 : Math.max(1, Math.min(99, Math.round(100f * done / planned)));
    }
}
