package org.planwright.core.query;

import org.jspecify.annotations.Nullable;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** How far a schedule is, whether that is given directly or by quantities. */
public final class PercentDone {
    private PercentDone() {}

    /** Percent; null where it is not tracked. */
    public static @Nullable Integer of(Schedule schedule) {
        Integer planned = schedule.getPlannedQuantity();
        if (planned == null) {
            return schedule.getProgress();
        }
        return rounded(Math.min(100, 100.0 * schedule.getDoneQuantity() / planned));
    }

    public static int orZero(Schedule schedule) {
        Integer percent = of(schedule);
        return percent == null ? 0 : percent;
    }

    /** Ticked off, ended, or all done. */
    public static boolean isFinished(Schedule schedule) {
        return schedule.getCompleted() != null
                || schedule.getActualEnd() != null
                || Integer.valueOf(100).equals(of(schedule));
    }

    public static boolean hasStarted(Schedule schedule) {
        return orZero(schedule) > 0 || schedule.getActualStart() != null || isFinished(schedule);
    }

    /** As totals count it: finished work is all done, and a project plan leaves no task untracked. */
    public static @Nullable Integer counted(Schedule schedule, Plan plan) {
        Integer percent = isFinished(schedule) ? Integer.valueOf(100) : of(schedule);
        return percent == null && Projects.isProject(plan) && Rows.holdsWork((Row) schedule.eContainer())
                ? Integer.valueOf(0)
                : percent;
    }

    /** Work that has begun or is unfinished never rounds to 0 or 100. */
    public static int rounded(double percent) {
        return percent <= 0 || percent >= 100 ? (int) percent : (int) Math.max(1, Math.min(99, Math.round(percent)));
    }
}
