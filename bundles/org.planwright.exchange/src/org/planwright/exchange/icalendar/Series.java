package org.planwright.exchange.icalendar;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.fortuna.ical4j.model.Recur;

/**
 * The days on which an event begins.
 *
 * @param pattern its RRULE without the end; empty if it has none
 * @param last {@link LocalDate#MAX} if it names none
 * @param skipped also those that another event stands in for
 */
public record Series(String pattern, LocalDate last, Set<LocalDate> skipped, Set<LocalDate> added) {
    private static final Pattern UNTIL = Pattern.compile("(?i);?UNTIL=(\\d{8})[^;]*");

    static Series of(Event event, List<Event> exceptions) {
        Matcher until = UNTIL.matcher(event.first("RRULE").orElse(""));
        LocalDate last = until.find() ? Event.day(until.group(1)) : LocalDate.MAX;
        return new Series(
                until.replaceFirst("").replaceFirst("^;", ""),
                last,
                days(Stream.concat(
                        event.all("EXDATE"), exceptions.stream().flatMap(each -> each.all("RECURRENCE-ID")))),
                days(event.all("RDATE")));
    }

    private static Set<LocalDate> days(Stream<String> lists) {
        return lists.flatMap(list -> Stream.of(list.split(","))).map(Event::day).collect(Collectors.toSet());
    }

    boolean isEndless() {
        return !pattern.isEmpty()
                && last.equals(LocalDate.MAX)
                && !pattern.toUpperCase(Locale.ROOT).contains("COUNT=");
    }

    /** In order, as far as a horizon, and with at most so many from the pattern. */
    public List<LocalDate> days(LocalDate start, LocalDate horizon, int most) {
        Set<LocalDate> days = new TreeSet<>(added);
        days.add(start);
        if (!pattern.isEmpty()) {
            days.addAll(matching(pattern, start, last.isAfter(horizon) ? horizon : last, most));
        }
        days.removeAll(skipped);
        return List.copyOf(days);
    }

    /** The days of an RRULE that counts from the start, which need not be one of them. */
    public static List<LocalDate> matching(String pattern, LocalDate start, LocalDate last, int most) {
        return new Recur<LocalDate>(pattern).getDates(start, start, last, most);
    }
}
