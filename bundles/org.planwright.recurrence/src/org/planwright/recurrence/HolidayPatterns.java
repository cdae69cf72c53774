package org.planwright.recurrence;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planwright.core.calendar.DayRule;
import org.planwright.model.HolidayKind;
import org.planwright.model.HolidayRule;

/**
 * Translates between a holiday rule and the pattern of a {@link Recurrence}. Calendars ask {@link DayRule#names} about
 * single days instead, which gives the same days without the library.
 */
public final class HolidayPatterns {
    private static final List<String> WEEKDAYS =
            Stream.of(DayOfWeek.values()).map(Patterns::code).toList();
    private static final String MONTH = "(?:BYMONTH=(?<month>1[0-2]|[1-9]);)";
    private static final String DAY = "(?:BYMONTHDAY=(?<day>3[01]|[12]\\d|[1-9]);)";
    private static final String WEEKDAY = "(?<weekday>MO|TU|WE|TH|FR|SA|SU);";

    /** For the parts of a rule in alphabetical order. */
    private static final Pattern SIMPLE = Pattern.compile("(?:BYDAY=(?<nth>-1|\\+?[1-5])?" + WEEKDAY + ")?" + MONTH
            + "?" + DAY + "?FREQ=(?<frequency>YEARLY|MONTHLY|WEEKLY);");

    private HolidayPatterns() {}

    /** Empty for a date. */
    public static String of(DayRule rule) {
        DayOfWeek weekday = DayOfWeek.of(rule.weekday());
        int nth = rule.nth() == DayRule.LAST ? -1 : rule.nth();
        return switch (rule.kind()) {
            case DATE -> "";
            case YEARLY -> "FREQ=YEARLY;BYMONTH=" + Math.max(1, rule.month()) + ";BYMONTHDAY=" + rule.day();
            case MONTHLY -> "FREQ=MONTHLY;BYMONTHDAY=" + rule.day();
            case NTH_WEEKDAY ->
                rule.month() == DayRule.EVERY_MONTH
                        ? Patterns.onNthWeekday(1, nth, weekday)
                        : "FREQ=YEARLY;BYMONTH=" + rule.month() + ";BYDAY=" + nth + Patterns.code(weekday);
            case WEEKLY -> Patterns.onWeekdays(1, List.of(weekday));
        };
    }

    /** Makes the rule repeat so, taking what is not said from its first day. False if a holiday rule cannot say it. */
    public static boolean apply(String text, HolidayRule rule) {
        Matcher parts = SIMPLE.matcher(Stream.of(text.toUpperCase(Locale.ROOT).split(";"))
                .filter(part -> !part.equals("INTERVAL=1") && !part.startsWith("WKST="))
                .sorted(Comparator.comparing(part -> part.split("=")[0]))
                .collect(Collectors.joining(";", "", ";")));
        if (!parts.matches()) {
            return false;
        }
        String frequency = parts.group("frequency");
        Optional<LocalDate> first = Optional.ofNullable(rule.getFirst());
        Optional<Integer> month = number(parts, "month");
        Optional<Integer> day = number(parts, "day");
        Optional<Integer> nth = number(parts, "nth");
        Optional<Integer> weekday = Optional.ofNullable(parts.group("weekday")).map(code -> WEEKDAYS.indexOf(code) + 1);
        if (frequency.equals("WEEKLY")) {
            weekday = weekday.or(() -> first.map(date -> date.getDayOfWeek().getValue()));
            return month.isEmpty()
                    && day.isEmpty()
                    && nth.isEmpty()
                    && weekday.isPresent()
                    && set(rule, HolidayKind.WEEKLY, 0, 1, 1, weekday.get());
        } else if (weekday.isPresent()) {
            return nth.isPresent()
                    && day.isEmpty()
                    && (month.isPresent() || frequency.equals("MONTHLY"))
                    && set(
                            rule,
                            HolidayKind.NTH_WEEKDAY,
                            month.orElse(DayRule.EVERY_MONTH),
                            1,
                            Math.max(DayRule.LAST, nth.get()),
                            weekday.get());
        }
        // A year's rule that names a day and no month means that day of every month.
        if (frequency.equals("YEARLY") && day.isEmpty()) {
            month = month.or(() -> first.map(LocalDate::getMonthValue));
        }
        return setDay(rule, month, day.or(() -> first.map(LocalDate::getDayOfMonth)));
    }

    private static boolean setDay(HolidayRule rule, Optional<Integer> month, Optional<Integer> day) {
        return day.isPresent()
                && set(
                        rule,
                        month.isPresent() ? HolidayKind.YEARLY : HolidayKind.MONTHLY,
                        month.orElse(0),
                        day.get(),
                        1,
                        1);
    }

    private static Optional<Integer> number(Matcher parts, String group) {
        return Optional.ofNullable(parts.group(group)).map(Integer::valueOf);
    }

    private static boolean set(HolidayRule rule, HolidayKind kind, int month, int day, int nth, int weekday) {
        rule.setKind(kind);
        rule.setMonth(month);
        rule.setDay(day);
        rule.setNth(nth);
        rule.setWeekday(weekday);
        return true;
    }
}
