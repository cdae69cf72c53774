package org.planwright.exchange.holidays;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.fortuna.ical4j.data.FoldingWriter;
import net.fortuna.ical4j.model.Recur;
import net.fortuna.ical4j.util.Strings;
import org.planwright.core.calendar.DayRule;
import org.planwright.core.document.Invariants;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.text.Names;
import org.planwright.exchange.holidays.Events.Event;
import org.planwright.exchange.text.Messages;
import org.planwright.model.HolidayKind;
import org.planwright.model.HolidayRule;

/** A list of holidays as iCalendar events. What events cannot say of a rule is in properties of our own. */
final class HolidayEvents {
    private static final String FIRST = "X-PLANWRIGHT-FIRST";
    private static final String WORKING = "X-PLANWRIGHT-WORKING";
    private static final String HOURS = "X-PLANWRIGHT-HOURS";
    private static final String PASSES = "X-PLANWRIGHT-PASSES-TO-MONDAY";
    private static final DateTimeFormatter DAY = DateTimeFormatter.BASIC_ISO_DATE;
    private static final Pattern UNTIL = Pattern.compile("(?i);?UNTIL=(\\d{8})[^;]*");
    private static final LocalDate LAST_DAY = Limits.LATEST.toLocalDate().minusDays(1);

    private HolidayEvents() {}

    static List<HolidayRule> read(String text) {
        List<Event> events = Events.in(text);
        Map<Optional<String>, List<Event>> exceptions = events.stream()
                .filter(event -> event.first("RECURRENCE-ID").isPresent())
                .collect(Collectors.groupingBy(event -> event.first("UID")));
        List<HolidayRule> rules = new ArrayList<>();
        for (Event event : events) {
            try {
                if (event.first("STATUS").filter("CANCELLED"::equalsIgnoreCase).isEmpty()) {
                    boolean master = event.first("RECURRENCE-ID").isEmpty();
                    rules.addAll(
                            rules(event, master ? exceptions.getOrDefault(event.first("UID"), List.of()) : List.of()));
                }
            } catch (Refusal | DateTimeException | IllegalArgumentException bad) {
                throw new Refusal(
                        Messages.get(
                                "holidays.event",
                                event.number(),
                                Names.quoted(name(event)),
                                bad instanceof Refusal ? bad.getMessage() : Messages.get("holidays.badDates")),
                        bad);
            }
            HolidayLists.checkCount(rules.size());
        }
        return rules;
    }

    private static String name(Event event) {
        return Strings.unescape(event.first("SUMMARY").orElse(""));
    }

    /** One rule where one can say it all, and otherwise one for each occurrence. */
    private static List<HolidayRule> rules(Event event, List<Event> exceptions) {
        LocalDate start = day(event.first("DTSTART").orElse(""));
        long moreDays = Math.max(0, ChronoUnit.DAYS.between(start, lastDay(event, start)));
        Set<LocalDate> skipped = days(
                Stream.concat(event.all("EXDATE"), exceptions.stream().flatMap(each -> each.all("RECURRENCE-ID"))));
        Set<LocalDate> days = days(event.all("RDATE"));
        Optional<String> repeats = event.first("RRULE");
        if (repeats.isPresent()) {
            Matcher until = UNTIL.matcher(repeats.get());
            LocalDate last = until.find() ? LocalDate.parse(until.group(1), DAY) : LocalDate.MAX;
            String pattern = until.replaceFirst("").replaceFirst("^;", "");
            HolidayRule rule = rule(event, start, 0);
            if (moreDays == 0 && skipped.isEmpty() && days.isEmpty() && Repeats.apply(pattern, rule)) {
                event.first(FIRST).ifPresent(first -> rule.setFirst(first.equals("NONE") ? null : day(first)));
                rule.setLast(last.isAfter(LAST_DAY) ? null : last);
                Invariants.checkRule(rule);
                return List.of(rule);
            }
            days.addAll(new Recur<LocalDate>(pattern)
                    .getDates(
                            start,
                            start,
                            last.isAfter(LAST_DAY) ? LAST_DAY.minusDays(moreDays) : last,
                            HolidayLists.MOST_RULES + 1));
        }
        days.add(start);
        return days.stream()
                .filter(day -> !skipped.contains(day))
                .map(day -> rule(event, day, moreDays))
                .toList();
    }

    /** An end at midnight lies outside the event. */
    private static LocalDate lastDay(Event event, LocalDate start) {
        return event.first("DTEND")
                .map(end -> LocalDate.parse(end.substring(0, Math.min(8, end.length())), DAY)
                        .minusDays(end.length() == 8 || end.contains("T000000") ? 1 : 0))
                .or(() -> event.first("DURATION")
                        .filter(length -> !length.contains("T"))
                        .map(length -> start.plus(Period.parse(length)).minusDays(1)))
                .orElse(start);
    }

    private static Set<LocalDate> days(Stream<String> lists) {
        return lists.flatMap(list -> Stream.of(list.split(",")))
                .map(HolidayEvents::day)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static LocalDate day(String value) {
        LocalDate day = LocalDate.parse(value.substring(0, Math.min(8, value.length())), DAY);
        Limits.checkYear(day);
        return day;
    }

    private static HolidayRule rule(Event event, LocalDate day, long moreDays) {
        Limits.checkYear(day.plusDays(moreDays));
        HolidayRule rule = NewElements.holiday(name(event), day);
        rule.setLast(moreDays == 0 ? null : day.plusDays(moreDays));
        rule.setWorking(event.first(WORKING).isPresent());
        rule.setPassesToMonday(event.first(PASSES).isPresent());
        event.first(HOURS).map(CalendarEdits::hours).ifPresent(rule::setHours);
        return rule;
    }

    /** A rule that names no day at all is left out. */
    static String write(List<DayRule> rules) {
        List<String> lines =
                new ArrayList<>(List.of("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Planwright//Holidays//EN"));
        for (DayRule rule : rules) {
            LocalDate yearBeforeLast =
                    Optional.ofNullable(rule.last()).orElse(LAST_DAY).minusYears(1);
            Optional.ofNullable(rule.first())
                    .orElse(Collections.min(List.of(LocalDate.EPOCH, yearBeforeLast)))
                    .datesUntil(LAST_DAY.plusDays(1))
                    .filter(rule::names)
                    .findFirst()
                    .ifPresent(start -> write(rule, start, lines));
        }
        lines.add("END:VCALENDAR");
        StringWriter text = new StringWriter();
        try (Writer folding = new FoldingWriter(text)) {
            for (String line : lines) {
                folding.write(line + "\r\n");
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void write(DayRule rule, LocalDate start, List<String> lines) {
        Optional<LocalDate> last = Optional.ofNullable(rule.last());
        boolean once = rule.kind() == HolidayKind.DATE;
        lines.addAll(List.of(
                "BEGIN:VEVENT",
                "UID:" + UUID.nameUUIDFromBytes(rule.toString().getBytes(StandardCharsets.UTF_8)),
                "DTSTAMP:" + DAY.format(start) + "T000000Z",
                "SUMMARY:" + Strings.escape(rule.name()),
                "DTSTART;VALUE=DATE:" + DAY.format(start),
                "DTEND;VALUE=DATE:" + DAY.format((once ? last.orElse(start) : start).plusDays(1))));
        if (!once) {
            lines.add("RRULE:" + Repeats.of(rule)
                    + last.map(day -> ";UNTIL=" + DAY.format(day)).orElse(""));
            lines.add(FIRST + ":"
                    + Optional.ofNullable(rule.first()).map(DAY::format).orElse("NONE"));
        }
        lines.addAll(rule.working() ? List.of(WORKING + ":TRUE") : List.of());
        lines.addAll(rule.passesToMonday() ? List.of(PASSES + ":TRUE") : List.of());
        Optional.ofNullable(rule.hours())
                .filter(hours -> !hours.isEmpty())
                .ifPresent(hours -> lines.add(HOURS + ":" + hours));
        lines.add("END:VEVENT");
    }
}
