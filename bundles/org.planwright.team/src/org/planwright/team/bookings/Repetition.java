package org.planwright.team.bookings;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.Names;
import org.planwright.exchange.icalendar.Series;
import org.planwright.team.text.Messages;

/**
 * On which days a series falls.
 *
 * @param pattern an RRULE without an end; empty for picked dates
 * @param count 0 where the last day ends it
 */
public record Repetition(String pattern, List<LocalDate> picked, LocalDate last, int count, boolean workingDaysOnly) {
    public static final int MOST = 2000;

    private static final Pattern FORM =
            Pattern.compile("FREQ=(DAILY|WEEKLY|MONTHLY|YEARLY)(;INTERVAL=[1-9]\\d{0,2})?(;BYDAY=(-1|[1-5])?(MO|"
                    + "TU|WE|TH|FR|SA|SU)(,(MO|TU|WE|TH|FR|SA|SU))*|;BYMONTHDAY=(-1|[1-9]|[12]\\d|3[01]))?");

    /** Of the intervals between days. */
    public enum Unit {
        DAILY,
        WEEKLY,
        MONTHLY,
        YEARLY
    }

    public Repetition {
        if (!pattern.isEmpty() && !FORM.matcher(pattern).matches()) {
            throw new Refusal(Messages.get("series.pattern", Names.quoted(pattern)));
        }
    }

    public static String every(int interval, Unit unit) {
        return "FREQ=" + unit + (interval > 1 ? ";INTERVAL=" + interval : "");
    }

    public static String onWeekdays(int weeks, Collection<DayOfWeek> days) {
        if (days.isEmpty()) {
            throw new Refusal(Messages.get("series.noWeekday"));
        }
        return every(weeks, Unit.WEEKLY)
                + days.stream().sorted().map(Repetition::code).collect(Collectors.joining(",", ";BYDAY=", ""));
    }

    /** @param nth -1 for the last of the month */
    public static String onNthWeekday(int months, int nth, DayOfWeek day) {
        return every(months, Unit.MONTHLY) + ";BYDAY=" + nth + code(day);
    }

    private static String code(DayOfWeek day) {
        return day.name().substring(0, 2);
    }

    public static Repetition until(String pattern, LocalDate last, boolean workingDaysOnly) {
        return new Repetition(pattern, List.of(), last, 0, workingDaysOnly);
    }

    public static Repetition times(String pattern, int count, boolean workingDaysOnly) {
        return new Repetition(pattern, List.of(), Limits.LATEST.toLocalDate().minusDays(1), count, workingDaysOnly);
    }

    public static Repetition on(List<LocalDate> days, boolean workingDaysOnly) {
        return new Repetition("", days, LocalDate.MAX, 0, workingDaysOnly);
    }

    /**
     * From the start on. Intervals count from the first day that fits, and a count counts what is kept.
     *
     * @throws Refusal if that is none, or too many
     */
    public List<LocalDate> days(LocalDate start, Predicate<LocalDate> worked) {
        List<LocalDate> all = pattern.isEmpty()
                ? picked.stream().distinct().sorted().toList()
                : last.isBefore(start)
                        ? List.of()
                        : Series.matching(pattern.replaceFirst(";INTERVAL=\\d+", ""), start, last, 1).stream()
                                .flatMap(first -> Series.matching(
                                        pattern,
                                        first,
                                        last,
                                        (workingDaysOnly ? 10 : 1)
                                                * (count > 0 ? Math.min(count, MOST) + 10 : MOST + 1))
                                        .stream())
                                .toList();
        List<LocalDate> kept = all.stream()
                .filter(day -> !workingDaysOnly || worked.test(day))
                .limit(count > 0 ? count : Integer.MAX_VALUE)
                .toList();
        if (kept.isEmpty() || kept.size() > MOST) {
            throw new Refusal(kept.isEmpty() ? Messages.get("series.empty") : Messages.get("series.tooLong", MOST));
        }
        return kept;
    }

    /** The wish on each of the days. A working day is one for all of its members. */
    public List<Wish> wishes(PlanDocument document, Wish first) {
        return days(
                        first.timing().firstDay(),
                        day -> first.members().stream()
                                .allMatch(member ->
                                        document.calendars().at(member).on(day).isWorked()))
                .stream()
                .map(first::on)
                .toList();
    }
}
