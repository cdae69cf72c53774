package org.planwright.exchange.holidays;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.planwright.core.calendar.DayRule;
import org.planwright.core.document.Invariants;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.exchange.icalendar.CalendarText;
import org.planwright.exchange.icalendar.Event;
import org.planwright.exchange.icalendar.Events;
import org.planwright.model.HolidayKind;
import org.planwright.model.HolidayRule;
import org.planwright.recurrence.HolidayPatterns;
import org.planwright.recurrence.Recurrence;

/** A list of holidays as iCalendar events. What events cannot say of a rule is in properties of our own. */
final class HolidayEvents {
    private static final String FIRST = "X-PLANWRIGHT-FIRST";
    private static final String WORKING = "X-PLANWRIGHT-WORKING";
    private static final String HOURS = "X-PLANWRIGHT-HOURS";
    private static final String PASSES = "X-PLANWRIGHT-PASSES-TO-MONDAY";
    private static final DateTimeFormatter DAY = DateTimeFormatter.BASIC_ISO_DATE;
    private static final LocalDate LAST_DAY = Limits.LATEST.toLocalDate().minusDays(1);

    private HolidayEvents() {}

    static List<HolidayRule> read(String text) {
        Events events = Events.in(text);
        List<HolidayRule> rules = new ArrayList<>();
        for (Event event : events.all()) {
            if (!event.isCancelled()) {
                event.explaining(() -> rules.addAll(rules(event, events.recurrence(event))));
            }
            HolidayLists.checkCount(rules.size());
        }
        return rules;
    }

    /** One rule where one can say it all, and otherwise one for each occurrence. */
    private static List<HolidayRule> rules(Event event, Recurrence series) {
        LocalDate start = Event.day(event.text("DTSTART"));
        long moreDays = Math.max(0, ChronoUnit.DAYS.between(start, lastDay(event, start)));
        HolidayRule rule = rule(event, start, 0);
        if (moreDays == 0
                && series.skipped().isEmpty()
                && series.added().isEmpty()
                && HolidayPatterns.apply(series.pattern(), rule)) {
            event.first(FIRST).ifPresent(first -> rule.setFirst(first.equals("NONE") ? null : Event.day(first)));
            rule.setLast(series.last().isAfter(LAST_DAY) ? null : series.last());
            Invariants.checkRule(rule);
            return List.of(rule);
        }
        return series.days(start, LAST_DAY.minusDays(moreDays), HolidayLists.MOST_RULES + 1).stream()
                .map(day -> rule(event, day, moreDays))
                .toList();
    }

    /** An end at midnight lies outside the event. */
    private static LocalDate lastDay(Event event, LocalDate start) {
        return event.first("DTEND")
                .map(end -> Event.day(end).minusDays(!end.contains("T") || end.contains("T000000") ? 1 : 0))
                .or(() -> event.first("DURATION")
                        .filter(length -> !length.contains("T"))
                        .map(length -> start.plus(Period.parse(length)).minusDays(1)))
                .orElse(start);
    }

    private static HolidayRule rule(Event event, LocalDate day, long moreDays) {
        Limits.checkYear(day);
        Limits.checkYear(day.plusDays(moreDays));
        HolidayRule rule = NewElements.holiday(event.text("SUMMARY"), day);
        rule.setLast(moreDays == 0 ? null : day.plusDays(moreDays));
        rule.setWorking(event.first(WORKING).isPresent());
        rule.setPassesToMonday(event.first(PASSES).isPresent());
        event.first(HOURS).map(CalendarEdits::hours).ifPresent(rule::setHours);
        return rule;
    }

    /** A rule that names no day at all is left out. */
    static String write(List<DayRule> rules) {
        CalendarText text = new CalendarText("Holidays");
        for (DayRule rule : rules) {
            LocalDate yearBeforeLast =
                    Optional.ofNullable(rule.last()).orElse(LAST_DAY).minusYears(1);
            Optional.ofNullable(rule.first())
                    .orElse(Collections.min(List.of(LocalDate.EPOCH, yearBeforeLast)))
                    .datesUntil(LAST_DAY.plusDays(1))
                    .filter(rule::names)
                    .findFirst()
                    .ifPresent(start -> write(rule, start, text));
        }
        return text.finish();
    }

    private static void write(DayRule rule, LocalDate start, CalendarText text) {
        Optional<LocalDate> last = Optional.ofNullable(rule.last());
        boolean once = rule.kind() == HolidayKind.DATE;
        text.add("BEGIN", "VEVENT")
                .add(
                        "UID",
                        UUID.nameUUIDFromBytes(rule.toString().getBytes(StandardCharsets.UTF_8))
                                .toString())
                .add("DTSTAMP", DAY.format(start) + "T000000Z")
                .addText("SUMMARY", rule.name())
                .add("DTSTART;VALUE=DATE", DAY.format(start))
                .add("DTEND;VALUE=DATE", DAY.format((once ? last.orElse(start) : start).plusDays(1)));
        if (!once) {
            text.add(
                            "RRULE",
                            HolidayPatterns.of(rule)
                                    + last.map(day -> ";UNTIL=" + DAY.format(day))
                                            .orElse(""))
                    .add(
                            FIRST,
                            Optional.ofNullable(rule.first()).map(DAY::format).orElse("NONE"));
        }
        text.addText(WORKING, rule.working() ? "TRUE" : "")
                .addText(PASSES, rule.passesToMonday() ? "TRUE" : "")
                .addText(HOURS, Objects.toString(rule.hours(), ""))
                .add("END", "VEVENT");
    }
}
