package org.planwright.core.edit;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Objects;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.query.PercentDone;
import org.planwright.core.totals.Progress;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Ticks work off, and settles missed deadlines. */
public final class DeadlineEdits {
    private DeadlineEdits() {}

    /** Work that tracks its progress is then all done. */
    public static void complete(PlanDocument document, Collection<Schedule> schedules, LocalDate day) {
        document.edit(
                Messages.get("change.complete", Names.of(schedules)),
                () -> schedules.forEach(schedule -> {
                    schedule.setCompleted(Objects.requireNonNullElse(schedule.getCompleted(), day));
                    if (PercentDone.of(schedule) != null) {
                        Progress.set(schedule, 100);
                    }
                }));
    }

    /** Takes away all that says the work is done. How much of it is, nobody knows any more. */
    public static void reopen(PlanDocument document, Collection<Schedule> schedules) {
        document.edit(
                Messages.get("change.reopen", Names.of(schedules)),
                () -> schedules.forEach(schedule -> {
                    schedule.setCompleted(null);
                    schedule.setActualEnd(null);
                    if (Integer.valueOf(100).equals(PercentDone.of(schedule))) {
                        Progress.set(schedule, 0);
                    }
                }));
    }

    /** Moves each deadline to the end of its schedule. */
    public static void extend(PlanDocument document, Collection<Schedule> schedules) {
        document.edit(
                Messages.get("change.extend", Names.of(schedules)),
                () -> schedules.forEach(schedule -> {
                    Timing timing = schedule.getTiming();
                    schedule.setDeadline(
                            timing.timed()
                                    ? timing.finish()
                                    : timing.lastDay().plusDays(1).atStartOfDay());
                }));
    }
}
