package org.planwright.core.scheduling;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.query.PercentDone;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/**
 * A schedule as scheduling sees it. The schedule itself serves only as a key.
 *
 * @param fixed whether it stays where it is
 * @param keep a working length to lay it out with, even if nothing moves it; null for its own
 */
public record Task(
        Schedule schedule,
        Timing timing,
        WorkingTime calendar,
        boolean fixed,
        @Nullable LocalDateTime notBefore,
        @Nullable Long keep) {
    public static Task of(Schedule schedule, Calendars calendars) {
        return new Task(
                schedule, schedule.getTiming(), calendars.at(schedule), stays(schedule), schedule.getNotBefore(), null);
    }

    /** Pinned and started ones do. */
    public static boolean stays(Schedule schedule) {
        return schedule.isPinned() || PercentDone.hasStarted(schedule);
    }

    public Task asFixed() {
        return new Task(schedule, timing, calendar, true, notBefore, keep);
    }

    /** As if it had other dates. */
    public Task at(Timing other) {
        return new Task(schedule, other, calendar, fixed, notBefore, keep);
    }
}
