package org.planwright.core.edit;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.calendar.WorkingTimeAxis;
import org.planwright.core.change.Ids;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.query.Projects;
import org.planwright.core.query.Rows;
import org.planwright.core.text.DateText;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.WorkCalendar;
import org.planwright.model.values.Lag;
import org.planwright.model.values.Pause;
import org.planwright.model.values.Timing;

/** Gives rows their bars, and those their durations and starts, as in a table of tasks. All belongs inside an edit. */
public final class TaskEdits {
    private TaskEdits() {}

    /** One working day at the start of the project, or in a drawn chart today. It has the name of its row. */
    public static Schedule newBar(PlanDocument document, Row row) {
        LocalDate day = firstDay(document, row);
        Schedule bar = NewElements.schedule(row.getText(), Timing.days(day, day));
        // Two people who type into one row at once make one bar.
        String id = Ids.derived(row.getId(), "task");
        if (document.index().find(id).isEmpty()) {
            bar.setId(id);
        }
        // It is not signed, as their names would be a conflict.
        ItemEdits.putInto(row, bar);
        return bar;
    }

    /** Where a new task of the row begins unless something says otherwise. */
    public static LocalDate firstDay(PlanDocument document, Row row) {
        return document.calendars()
                .at(row)
                .workingDayFrom(Objects.requireNonNullElseGet(document.plan().getProjectStart(), document::today));
    }

    /** Keeps the start and the pause. Zero makes a milestone. Elapsed time is the business of the row's calendar. */
    public static void setDuration(PlanDocument document, Schedule schedule, Lag length) {
        WorkingTime calendar = calendarFor(document, (Row) schedule.eContainer(), length);
        schedule.setTiming(lasting(schedule, calendar, length));
        if (schedule.getPause() != null
                && length.amount().doubleValue() <= schedule.getPause().after()) {
            schedule.setPause(null);
        }
    }

    /** The dates with which a schedule has that duration. Hours and parts of a day make a timed span. */
    public static Timing lasting(Schedule schedule, WorkingTime calendar, Lag length) {
        Timing timing = schedule.getTiming();
        double amount = length.amount().doubleValue();
        boolean inHours = length.unit() == Lag.Unit.HOURS || length.unit() == Lag.Unit.ELAPSED_HOURS;
        if (amount / (inHours ? 24 : 1) > Shifting.MOST_DAYS) {
            throw new Refusal(Messages.get("typed.workingDays", Names.quoted(length.toString()), Shifting.MOST_DAYS));
        } else if (amount == 0) {
            return TypedValues.withDays(timing, "0");
        }
        long start = calendar.start(timing);
        int paused = inHours
                ? 0
                : calendar.pause(schedule)
                        .filter(pause -> amount > pause.after())
                        .map(Pause::length)
                        .orElse(0);
        WorkingTimeAxis axis = inHours ? calendar.minutes() : calendar.days();
        long from = axis.at(start);
        long to = from + Math.round((amount + paused) * (inHours ? 60 : WorkingTimeAxis.DAY));
        if (!inHours && from % WorkingTimeAxis.DAY == 0 && to % WorkingTimeAxis.DAY == 0) {
            return calendar.span(Timing.point(timing.firstDay()), from, to);
        }
        return new Timing(
                Minutes.time(axis.start(from)), Minutes.time(Math.max(axis.start(from) + 1, axis.end(to))), true);
    }

    private static WorkingTime calendarFor(PlanDocument document, Row row, Lag length) {
        boolean elapsed = length.isElapsed();
        WorkingTime present = document.calendars().at(row);
        if (elapsed == present.isRoundTheClock() || length.amount().signum() == 0) {
            return present;
        } else if (row.getSchedules().size() > 1 || Rows.isParent(row)) {
            if (elapsed) {
                throw new Refusal(Messages.get("edit.elapsedShared", Names.of(row)));
            }
            return present;
        }
        row.setCalendar(elapsed ? roundTheClock(document) : null);
        return new Calendars(document.plan()).at(row);
    }

    private static WorkCalendar roundTheClock(PlanDocument document) {
        Calendars all = new Calendars(document.plan());
        List<WorkCalendar> known = document.plan().getCalendars();
        return known.stream()
                .filter(each -> all.of(each).isRoundTheClock())
                .findFirst()
                .orElseGet(() -> {
                    known.add(NewElements.roundTheClock());
                    return known.get(known.size() - 1);
                });
    }

    /** In a project plan a new start moves the task, and in a drawn chart only its left end. */
    public static Timing starting(PlanDocument document, Schedule schedule, DateText.Typed start) {
        Timing timing = schedule.getTiming();
        Timing drawn = TypedValues.withStart(timing, start);
        WorkingTime calendar = document.calendars().at(schedule);
        if (!Projects.isProject(document.plan()) || timing.isPoint() || calendar.length(timing) == 0) {
            return drawn;
        }
        Timing before = drawn.timed() && !timing.timed()
                ? new Timing(Minutes.time(calendar.start(timing)), Minutes.time(calendar.finish(timing)), true)
                : timing;
        long from = calendar.axis(drawn).at(calendar.start(drawn));
        return calendar.span(drawn, from, from + calendar.length(before));
    }
}
