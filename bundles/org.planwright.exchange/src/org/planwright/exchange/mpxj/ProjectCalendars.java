package org.planwright.exchange.mpxj;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.DayType;
import org.mpxj.Duration;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarException;
import org.mpxj.ProjectCalendarWeek;
import org.mpxj.RecurrenceType;
import org.mpxj.RecurringData;
import org.mpxj.Task;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.NewElements;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.model.HolidayKind;
import org.planwright.model.HolidayRule;
import org.planwright.model.WorkCalendar;
import org.planwright.model.Worked;
import org.planwright.model.values.Hours;
import org.planwright.model.values.WorkWeek;

/** Gives a plan the calendar of its project, and rows those of their tasks. */
final class ProjectCalendars {
    private final Project project;
    private final Assembly assembly;
    private final Map<ProjectCalendar, WorkCalendar> known = new IdentityHashMap<>();

    ProjectCalendars(Project project, Assembly assembly) {
        this.project = project;
        this.assembly = assembly;
        Optional.ofNullable(project.file().getDefaultCalendar()).ifPresent(calendar -> fill(assembly.plan(), calendar));
    }

    /** Null for that of the plan. A task whose duration is elapsed time gets one that never rests. */
    @Nullable
    WorkCalendar of(Task task) {
        Duration duration = task.getDuration();
        ProjectCalendar own = task.getCalendar();
        if (duration != null
                && duration.getDuration() > 0
                && duration.getUnits().name().startsWith("ELAPSED")) {
            return assembly.roundTheClock();
        } else if (own == null || own == project.file().getDefaultCalendar()) {
            return null;
        }
        return known.computeIfAbsent(own, key -> fill(assembly.calendar(project.text(key.getName())), key));
    }

    private <T extends Worked> T fill(T ours, ProjectCalendar theirs) {
        WorkWeek week = new WorkWeek(Stream.of(DayOfWeek.values())
                .map(day -> theirs.isWorkingDay(day) ? hours(theirs.getHours(day)) : Hours.NONE)
                .toList());
        ours.setWeek(week.equals(WorkWeek.STANDARD) ? null : week);
        Trees.attach(
                ours.getHolidays(),
                0,
                rules(theirs).filter(ProjectCalendars::isWithinLimits).toList());
        return ours;
    }

    /** From the weakest to the strongest: the parent's, special weeks, exceptions that recur, and single ones. */
    private Stream<HolidayRule> rules(ProjectCalendar calendar) {
        return Stream.of(
                        Stream.ofNullable(calendar.getParent()).flatMap(this::rules),
                        calendar.getWorkWeeks().stream().flatMap(this::rules),
                        calendar.getCalendarExceptions().stream()
                                .sorted(Comparator.comparing(each -> each.getRecurring() == null))
                                .flatMap(this::rules))
                .flatMap(rules -> rules);
    }

    private Stream<HolidayRule> rules(ProjectCalendarWeek week) {
        return Stream.of(DayOfWeek.values())
                .filter(day -> week.getCalendarDayType(day) != DayType.DEFAULT)
                .map(day -> {
                    Hours hours = week.getCalendarDayType(day) == DayType.WORKING
                            ? hours(week.getCalendarHours(day))
                            : Hours.NONE;
                    HolidayRule rule = rule(
                            week.getName(),
                            week.getDateRange().getStart(),
                            week.getDateRange().getEnd(),
                            hours);
                    rule.setKind(HolidayKind.WEEKLY);
                    rule.setWeekday(day.getValue());
                    return rule;
                });
    }

    /** One that recurs every year stays one rule. Any other gives a rule for each of its dates. */
    private Stream<HolidayRule> rules(ProjectCalendarException exception) {
        RecurringData recurring = exception.getRecurring();
        Hours hours = hours(exception);
        if (recurring != null
                && recurring.getRecurrenceType() == RecurrenceType.YEARLY
                && !recurring.getRelative()
                && recurring.getDayNumber() <= 28) {
            HolidayRule rule = rule(exception.getName(), exception.getFromDate(), exception.getToDate(), hours);
            rule.setKind(HolidayKind.YEARLY);
            rule.setMonth(recurring.getMonthNumber());
            rule.setDay(recurring.getDayNumber());
            return Stream.of(rule);
        }
        return exception.getExpandedExceptions().stream()
                .map(each -> rule(exception.getName(), each.getFromDate(), each.getToDate(), hours));
    }

    private HolidayRule rule(@Nullable String name, LocalDate first, LocalDate last, Hours hours) {
        HolidayRule rule = NewElements.holiday(project.text(name), first);
        rule.setLast(last);
        rule.setWorking(!hours.isEmpty());
        rule.setHours(hours.isEmpty() ? null : hours);
        return rule;
    }

    /** Cuts it to the years that a plan can hold. False if nothing is left. */
    private static boolean isWithinLimits(HolidayRule rule) {
        LocalDate earliest = Limits.EARLIEST.toLocalDate();
        LocalDate latest = Limits.LATEST.toLocalDate().minusDays(1);
        rule.setFirst(rule.getFirst() == null || rule.getFirst().isBefore(earliest) ? earliest : rule.getFirst());
        rule.setLast(rule.getLast() == null || rule.getLast().isAfter(latest) ? latest : rule.getLast());
        return !rule.getLast().isBefore(rule.getFirst());
    }

    /** A range that ends at or before its start runs to midnight. */
    private static Hours hours(@Nullable List<LocalTimeRange> ranges) {
        List<int[]> minutes = Optional.ofNullable(ranges).orElse(List.of()).stream()
                .filter(range -> range.getStart() != null && range.getEnd() != null)
                .map(range -> new int[] {
                    range.getStart().toSecondOfDay() / 60, range.getEnd().toSecondOfDay() / 60
                })
                .toList();
        return Hours.where(minute ->
                minutes.stream().anyMatch(range -> minute >= range[0] && (minute < range[1] || range[1] <= range[0])));
    }
}
