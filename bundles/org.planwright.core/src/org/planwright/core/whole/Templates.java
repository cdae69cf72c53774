package org.planwright.core.whole;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.change.Ids;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Shifting;
import org.planwright.core.edit.Transplant;
import org.planwright.core.query.Projects;
import org.planwright.core.query.Rows;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.Timetable;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.CellValue;
import org.planwright.model.Cell;
import org.planwright.model.ColumnKind;
import org.planwright.model.Item;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Makes a fresh plan from an old one. */
public final class Templates {
    private Templates() {}

    /** The day on which the first schedule starts, or without one the first memo. */
    public static Optional<LocalDate> start(Plan plan) {
        List<Item> items = Trees.allItems(plan);
        return Shifting.earliestStart(
                        items.stream().filter(Schedule.class::isInstance).toList())
                .or(() -> Shifting.earliestStart(items))
                .map(LocalDateTime::toLocalDate);
    }

    /**
     * A copy under a new id that starts on the day, without progress, actual dates, baselines and conflicts. Deadlines,
     * date cells and the display period move along.
     *
     * @throws Refusal if a date would leave the years that a plan can hold
     */
    public static Plan from(Plan original, LocalDate start) {
        Plan plan = freshCopy(original);
        long days = start(plan).map(old -> ChronoUnit.DAYS.between(old, start)).orElse(0L);
        Calendars calendars = new Calendars(plan);
        for (Item item : Trees.allItems(plan)) {
            Timing before = item instanceof Schedule task ? calendars.at(task).unbroken(task) : item.getTiming();
            Shifting.ACTUALS_CLEARED.carry(item, Duration.ofDays(days).toMinutes());
            if (item instanceof Schedule schedule) {
                schedule.setTiming(
                        Projects.isProject(plan) && Rows.holdsWork((Row) schedule.eContainer())
                                ? byWorkingDays(before, start.minusDays(days), start, calendars.at(schedule))
                                : before.plusMinutes(Duration.ofDays(days).toMinutes()));
                schedule.setPause(null);
                schedule.setProgress(schedule.getProgress() == null ? null : Integer.valueOf(0));
                schedule.setDoneQuantity(0);
                schedule.getBaselineDates().clear();
            }
        }
        if (Projects.isProject(plan) && plan.isAutomatic()) {
            // What waited for a pause, or stayed because it had started, follows its links again.
            Timetable fresh = Timetable.earliest(Network.of(plan, calendars));
            Trees.allSchedules(plan).forEach(task -> fresh.of(task).ifPresent(entry -> task.setTiming(entry.timing())));
        }
        DateText dates = new DateText(Locale.getDefault(Locale.Category.FORMAT));
        plan.setStatusDate(null);
        plan.setProjectStart(Projects.isProject(plan) ? start : null);
        plan.setShownBaseline(null);
        plan.getBaselines().clear();
        for (Cell cell : Transplant.cells(plan)) {
            LocalDate date = cell.getColumn().getKind() == ColumnKind.DATE
                    ? CellValue.of(cell, dates).date()
                    : null;
            if (date != null) {
                Limits.checkYear(date.plusDays(days));
                cell.setValue(date.plusDays(days).toString());
            }
        }
        plan.setDisplayStart(
                plan.getDisplayStart() == null ? null : plan.getDisplayStart().plusDays(days));
        plan.setDisplayEnd(
                plan.getDisplayEnd() == null ? null : plan.getDisplayEnd().plusDays(days));
        PlanDocument.check(plan);
        return plan;
    }

    /** The tasks of a project keep their working durations, whichever weekday the copy starts on. */
    private static Timing byWorkingDays(Timing timing, LocalDate from, LocalDate to, WorkingTime calendar) {
        return calendar.shifted(
                timing,
                calendar.daysBetween(Minutes.of(from), Minutes.of(to)).longValue(),
                ChronoUnit.DAYS.between(from, to));
    }

    /** Another plan with the same contents, in which nothing is in dispute. */
    static Plan freshCopy(Plan original) {
        Plan plan = EcoreUtil.copy(original);
        plan.setId(Ids.random());
        plan.getConflicts().clear();
        return plan;
    }
}
