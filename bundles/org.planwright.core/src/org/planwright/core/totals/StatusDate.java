package org.planwright.core.totals;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.calendar.WorkingTimeAxis;
import org.planwright.core.document.Trees;
import org.planwright.core.query.PercentDone;
import org.planwright.core.query.Projects;
import org.planwright.core.query.Rows;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/**
 * The day against which progress is judged.
 *
 * @param over whether all of the day has passed. A date that was chosen has, and today has not
 */
public record StatusDate(LocalDate day, boolean over) {

    /** Why a task is late. */
    public enum Lateness {
        NOT_STARTED,
        NOT_ENDED
    }

    public static StatusDate of(Plan plan, LocalDate today) {
        return plan.getStatusDate() == null ? new StatusDate(today, false) : new StatusDate(plan.getStatusDate(), true);
    }

    /** Somebody who only draws a chart is told of no late tasks. */
    public static boolean isFollowedIn(Plan plan) {
        return Projects.isProject(plan) || plan.getStatusDate() != null;
    }

    /** The first day on which work can still be done. */
    public LocalDate firstOpenDay() {
        return over ? day.plusDays(1) : day;
    }

    /** Empty for one that is on time, and in a drawn chart for one that tracks no progress. */
    public Optional<Lateness> lateness(Schedule task, Plan plan) {
        if (!task.getTiming().firstDay().isBefore(firstOpenDay())
                || PercentDone.isFinished(task)
                || !Rows.holdsWork((Row) task.eContainer())
                || PercentDone.counted(task, plan) == null && task.getActualStart() == null) {
            return Optional.empty();
        } else if (task.getTiming().lastDay().isBefore(firstOpenDay())) {
            return Optional.of(Lateness.NOT_ENDED);
        }
        return PercentDone.hasStarted(task) ? Optional.empty() : Optional.of(Lateness.NOT_STARTED);
    }

    /** In chart order. */
    public List<Schedule> late(Plan plan) {
        return Trees.allSchedules(plan).stream()
                .filter(task -> lateness(task, plan).isPresent())
                .toList();
    }

    /** The percentage of a task that should be done by now. */
    public int plannedPercent(Schedule task, WorkingTime calendar) {
        Timing timing = task.getTiming();
        long work = calendar.work(task);
        if (timing.lastDay().isBefore(firstOpenDay())) {
            return 100;
        } else if (!timing.firstDay().isBefore(firstOpenDay()) || work == 0) {
            return 0;
        }
        long passed =
                calendar.days().at(Minutes.of(firstOpenDay())) - calendar.days().at(calendar.start(timing));
        long idle = calendar.pause(task)
                .map(pause -> Math.max(
                        0,
                        Math.min(pause.length() * WorkingTimeAxis.DAY, passed - pause.after() * WorkingTimeAxis.DAY)))
                .orElse(0L);
        return PercentDone.rounded(Math.min(100, 100.0 * (passed - idle) / work));
    }
}
