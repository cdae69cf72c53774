package org.planwright.recurrence;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.fortuna.ical4j.model.Recur;

/**
 * The days on which something recurs. The library is loaded only when the days of a pattern are asked for. That throws
 * an {@link IllegalArgumentException} or a {@link java.time.DateTimeException} if the pattern is no RRULE for days.
 *
 * @param pattern an RRULE without UNTIL; empty where there are only single days
 * @param last the last day that the pattern may give; {@link LocalDate#MAX} for none
 * @param added single days, which {@code last} does not limit
 * @param skipped days that are left out, wherever they come from
 */
public record Recurrence(String pattern, LocalDate last, Set<LocalDate> added, Set<LocalDate> skipped) {
    private static final Pattern UNTIL = Pattern.compile("(?i);?UNTIL=(\\d{8})[^;]*");

    public Recurrence {
        added = Set.copyOf(added);
        skipped = Set.copyOf(skipped);
    }

    /** @param rule an RRULE as it is written, or empty */
    public static Recurrence of(String rule, Set<LocalDate> added, Set<LocalDate> skipped) {
        Matcher until = UNTIL.matcher(rule);
        LocalDate last =
                until.find() ? LocalDate.parse(until.group(1), DateTimeFormatter.BASIC_ISO_DATE) : LocalDate.MAX;
        return new Recurrence(until.replaceFirst("").replaceFirst("^;", ""), last, added, skipped);
    }

    public static Recurrence until(String pattern, LocalDate last) {
        return new Recurrence(pattern, last, Set.of(), Set.of());
    }

    public static Recurrence on(Collection<LocalDate> days) {
        return new Recurrence("", LocalDate.MAX, Set.copyOf(days), Set.of());
    }

    public boolean isEndless() {
        return !pattern.isEmpty()
                && last.equals(LocalDate.MAX)
                && !pattern.toUpperCase(Locale.ROOT).contains("COUNT=");
    }

    /**
     * As iCalendar has it: the start is one of the days, whether it fits or not, and intervals count from it.
     *
     * @return in order, and of the pattern's days at most so many, none after the horizon
     */
    public List<LocalDate> days(LocalDate start, LocalDate horizon, int most) {
        Set<LocalDate> days = new TreeSet<>(matching(pattern, start, horizon, most));
        days.add(start);
        return withSingleDays(days);
    }

    /** As people mean it: it begins on the first day from the start on that fits, and intervals count from that. */
    public List<LocalDate> daysFromFirstFit(LocalDate start, LocalDate horizon, int most) {
        Set<LocalDate> days = new TreeSet<>();
        if (!start.isAfter(last) && !start.isAfter(horizon)) {
            for (LocalDate first : matching(pattern.replaceFirst(";INTERVAL=\\d+", ""), start, horizon, 1)) {
                days.addAll(matching(pattern, first, horizon, most));
            }
        }
        return withSingleDays(days);
    }

    private List<LocalDate> withSingleDays(Set<LocalDate> days) {
        days.addAll(added);
        days.removeAll(skipped);
        return List.copyOf(days);
    }

    private List<LocalDate> matching(String rule, LocalDate start, LocalDate horizon, int most) {
        if (rule.isEmpty()) {
            return List.of();
        }
        return new Recur<LocalDate>(rule).getDates(start, start, last.isAfter(horizon) ? horizon : last, most);
    }
}
