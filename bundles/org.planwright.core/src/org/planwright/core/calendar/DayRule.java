package org.planwright.core.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.planwright.model.HolidayKind;
import org.planwright.model.HolidayRule;
import org.planwright.model.values.Hours;
import org.planwright.model.values.WorkWeek;

/** A {@link HolidayRule} as a value, which other threads may read. */
public record DayRule(
        String name,
        HolidayKind kind,
        int month,
        int day,
        int nth,
        int weekday,
        @Nullable LocalDate first,
        @Nullable LocalDate last,
        boolean working,
        @Nullable Hours hours,
        boolean passesToMonday) {
    /** For {@link #nth}. */
    public static final int LAST = 0;

    /** For {@link #month}. */
    public static final int EVERY_MONTH = 0;

    public static DayRule of(HolidayRule rule) {
        return new DayRule(
                rule.getName(),
                rule.getKind(),
                rule.getMonth(),
                rule.getDay(),
                rule.getNth(),
                rule.getWeekday(),
                rule.getFirst(),
                rule.getLast(),
                rule.isWorking(),
                rule.getHours(),
                rule.isPassesToMonday());
    }

    /** Whether it can concern one of the days, both included. */
    boolean reaches(LocalDate from, LocalDate to) {
        return holdsWithin(from.minusDays(1), to);
    }

    private boolean holdsWithin(LocalDate from, LocalDate to) {
        LocalDate start = first;
        LocalDate end = last == null && kind == HolidayKind.DATE ? start : last;
        return (start == null ? kind != HolidayKind.DATE : !start.isAfter(to)) && (end == null || !end.isBefore(from));
    }

    /** Whether the rule itself is about the day, without passing to Monday. */
    public boolean names(LocalDate date) {
        boolean inMonth = month == EVERY_MONTH || month == date.getMonthValue();
        boolean onWeekday = weekday == date.getDayOfWeek().getValue();
        return holdsWithin(date, date)
                && switch (kind) {
                    case DATE -> true;
                    case YEARLY -> Math.max(1, month) == date.getMonthValue() && day == date.getDayOfMonth();
                    case MONTHLY -> day == date.getDayOfMonth();
                    case NTH_WEEKDAY ->
                        inMonth
                                && onWeekday
                                && (nth == LAST
                                        ? date.getDayOfMonth() + 7 > date.lengthOfMonth()
                                        : nth == (date.getDayOfMonth() + 6) / 7);
                    case WEEKLY -> onWeekday;
                };
    }

    /** What the day is after this rule. */
    Day apply(LocalDate date, Day before, WorkWeek week) {
        Hours own = hours;
        if (names(date)) {
            return new Day(
                    !working ? Hours.NONE : own == null || own.isEmpty() ? week.whenWorked(date.getDayOfWeek()) : own,
                    name);
        }
        boolean passed =
                passesToMonday && !working && date.getDayOfWeek() == DayOfWeek.MONDAY && names(date.minusDays(1));
        return passed ? new Day(Hours.NONE, name) : before;
    }
}
