package org.planwright.exchange.mpxj;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarException;
import org.mpxj.ProjectFile;
import org.planwright.core.calendar.CalendarRules;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.totals.Summaries;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;
import org.planwright.model.Worked;
import org.planwright.model.values.Hours;
import org.planwright.model.values.Timing;
import org.planwright.model.values.WorkWeek;

/** Gives a project the calendars of a plan. Holidays become single days, from a year before the plan to two after. */
final class CalendarExport {
    private final ProjectFile project;
    private final Calendars calendars;
    private final UnaryOperator<String> carry;
    private final Optional<Timing> period;
    private final Map<WorkingTime, ProjectCalendar> made = new IdentityHashMap<>();

    CalendarExport(Plan plan, Calendars calendars, ProjectFile project, UnaryOperator<String> carry) {
        this.project = project;
        this.calendars = calendars;
        this.carry = carry;
        period = Summaries.period(plan);
        project.setDefaultCalendar(add(ProjectCalendar.DEFAULT_BASE_CALENDAR_NAME, plan, calendars.ofPlan()));
        plan.getCalendars().forEach(each -> add(each.getName(), each, calendars.of(each)));
        int minutes = CalendarRules.week(plan).whenWorked(DayOfWeek.MONDAY).minutes();
        project.getProjectProperties().setMinutesPerDay(minutes);
        project.getProjectProperties().setMinutesPerWeek(5 * minutes);
    }

    /** Null for that of the project. */
    @Nullable
    ProjectCalendar of(Schedule schedule) {
        return calendars.at(schedule) == calendars.ofPlan() ? null : made.get(calendars.at(schedule));
    }

    private ProjectCalendar add(String name, Worked ours, WorkingTime time) {
        ProjectCalendar theirs = project.addCalendar();
        theirs.setName(carry.apply(name));
        WorkWeek week = CalendarRules.week(ours);
        for (DayOfWeek day : DayOfWeek.values()) {
            theirs.setWorkingDay(day, !week.on(day).isEmpty());
            theirs.addCalendarHours(day).addAll(ranges(week.on(day)));
        }
        period.stream()
                .flatMap(span ->
                        span.firstDay().minusYears(1).datesUntil(span.lastDay().plusYears(2)))
                .filter(day -> !time.on(day).hours().equals(week.on(day.getDayOfWeek())))
                .forEach(day -> {
                    ProjectCalendarException exception = theirs.addCalendarException(day);
                    exception.setName(carry.apply(Objects.toString(time.on(day).name(), "")));
                    exception.addAll(ranges(time.on(day).hours()));
                });
        made.put(time, theirs);
        return theirs;
    }

    private static List<LocalTimeRange> ranges(Hours hours) {
        List<LocalTime> bounds =
                hours.bounds().stream().map(LocalTime.MIDNIGHT::plusMinutes).toList();
        return IntStream.range(0, bounds.size() / 2)
                .mapToObj(i -> new LocalTimeRange(bounds.get(2 * i), bounds.get(2 * i + 1)))
                .toList();
    }
}
