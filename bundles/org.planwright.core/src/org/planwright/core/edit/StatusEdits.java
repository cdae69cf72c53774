package org.planwright.core.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.calendar.WorkingTimeAxis;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.query.PercentDone;
import org.planwright.core.query.Rows;
import org.planwright.core.scheduling.Dependencies;
import org.planwright.core.scheduling.Downstream;
import org.planwright.core.scheduling.Task;
import org.planwright.core.scheduling.Timetable;
import org.planwright.core.totals.Progress;
import org.planwright.core.totals.StatusDate;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Pause;
import org.planwright.model.values.Timing;

/** Brings tasks up to the status date. */
public final class StatusEdits {
    private StatusEdits() {}

    /** Progress that is ahead of the plan stays. */
    public static void updateAsPlanned(PlanDocument document, Collection<Schedule> tasks, StatusDate date) {
        document.edit(Messages.get("change.updateAsPlanned"), () -> {
            for (Schedule task : work(tasks)) {
                int planned = date.plannedPercent(task, document.calendars().at(task));
                if (!PercentDone.isFinished(task) && planned > PercentDone.orZero(task)) {
                    Progress.set(task, planned);
                }
            }
        });
    }

    /**
     * Moves what is left of each task to after the date, and what follows it as far as the links ask. A task that is
     * partly done gets a pause, so it keeps its start and its duration.
     *
     * @return the pinned ones, which stay although they are behind
     */
    public static List<Schedule> rescheduleUnfinished(
            PlanDocument document, Collection<Schedule> tasks, StatusDate date) {
        Map<Schedule, Remainder> behind = new LinkedHashMap<>();
        List<Schedule> pinned = new ArrayList<>();
        for (Schedule task : work(tasks)) {
            if (PercentDone.counted(task, document.plan()) != null || task.getActualStart() != null) {
                Remainder.after(task, document.calendars().at(task), date.firstOpenDay())
                        .ifPresent(rest -> {
                            if (task.isPinned()) {
                                pinned.add(task);
                            } else {
                                behind.put(task, rest);
                            }
                        });
            }
        }
        Timetable pushed = Timetable.pushed(new Downstream(
                        new Dependencies(document.index()::links),
                        document.calendars(),
                        each -> Task.of(each, document.calendars())
                                .at(behind.containsKey(each) ? behind.get(each).timing() : each.getTiming()))
                .from(behind.keySet().stream().map(Dependencies.End::entry).toList(), Integer.MAX_VALUE));
        document.editExactly(Messages.get("change.rescheduleUnfinished"), () -> {
            Rescheduling.land(document, pushed);
            behind.forEach((task, rest) -> {
                task.setPause(rest.pause());
                // Its links alone would pull it back into the past.
                if (document.plan().isAutomatic()
                        && !Task.stays(task)
                        && task.getTiming().equals(rest.timing())) {
                    task.setNotBefore(date.firstOpenDay().atStartOfDay());
                }
            });
        });
        return pinned;
    }

    /** Each keeps its start and its duration, and so ends earlier. */
    public static void removePauses(PlanDocument document, Collection<Schedule> tasks) {
        document.edit(
                Messages.get("change.removePause", Names.of(tasks)),
                () -> tasks.forEach(task -> {
                    task.setTiming(document.calendars().at(task).unbroken(task));
                    task.setPause(null);
                }));
    }

    private static List<Schedule> work(Collection<Schedule> tasks) {
        return tasks.stream()
                .filter(task -> Rows.holdsWork((Row) task.eContainer()))
                .toList();
    }

    /** The dates with which what is left of a task lies after a day. */
    private record Remainder(Timing timing, @Nullable Pause pause) {

        /** Empty if it does so already. */
        static Optional<Remainder> after(Schedule task, WorkingTime calendar, LocalDate open) {
            Timing timing = task.getTiming();
            if (PercentDone.isFinished(task) || !timing.firstDay().isBefore(open)) {
                return Optional.empty();
            }
            long work = calendar.work(task);
            if (work == 0) {
                LocalDate day = timing.isPoint() ? calendar.workingDayFrom(open) : open;
                return Optional.of(
                        new Remainder(timing.plusMinutes(Minutes.of(day) - Minutes.of(timing.firstDay())), null));
            }
            WorkingTimeAxis days = calendar.days();
            long from = days.at(calendar.start(timing));
            long now = days.at(Minutes.of(open));
            int done = (int) (work * PercentDone.orZero(task) / 100 / WorkingTimeAxis.DAY);
            int idle = (int) -Math.floorDiv(from + done * WorkingTimeAxis.DAY - now, WorkingTimeAxis.DAY);
            if (done == 0) {
                return Optional.of(new Remainder(calendar.spanOfDays(timing, now, now + work), null));
            }
            return idle <= calendar.pause(task).map(Pause::length).orElse(0)
                    ? Optional.empty()
                    : Optional.of(new Remainder(
                            timing.withEnd(calendar.spanOfDays(timing, from, from + work + idle * WorkingTimeAxis.DAY)
                                    .end()),
                            new Pause(done, idle)));
        }
    }
}
