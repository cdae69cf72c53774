package org.planwright.exchange.icalendar;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.fortuna.ical4j.data.CalendarParserImpl;
import net.fortuna.ical4j.data.ContentHandler;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.data.UnfoldingReader;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.text.Messages;
import org.planwright.recurrence.Recurrence;

/** Collects the events of an iCalendar text as they are written. No time zone is looked up, so nothing is fetched. */
public final class Events implements ContentHandler {
    private final Event calendar = new Event(0, new ArrayList<>());
    private final List<Event> events = new ArrayList<>();
    private final Deque<String> components = new ArrayDeque<>();
    private final Map<String, List<Event>> exceptions = new HashMap<>();
    private String property = "";

    private Events() {}

    public static Events in(String text) {
        Events collector = new Events();
        // Blanks before a fold belong to the value.
        String lines = text.strip()
                .lines()
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\r\n", "", "\r\n"))
                .replaceAll("(?<!\\h)\\h++(?=\\r\\n(?!\\h))", "")
                .replaceAll("\\r\\n(?=\\r\\n)", "");
        try {
            new CalendarParserImpl().parse(new UnfoldingReader(new StringReader(lines), true), collector);
        } catch (ParserException bad) {
            throw new Refusal(Messages.get("event.badCalendar", bad.getLineNo()), bad);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        collector.events.stream()
                .filter(event -> event.first("RECURRENCE-ID").isPresent())
                .forEach(event -> collector
                        .exceptions
                        .computeIfAbsent(event.text("UID"), key -> new ArrayList<>())
                        .add(event));
        return collector;
    }

    Event calendar() {
        return calendar;
    }

    public List<Event> all() {
        return events;
    }

    /** The days that another event stands in for are skipped too. */
    public Recurrence recurrence(Event event) {
        List<Event> standIns = event.first("RECURRENCE-ID").isEmpty()
                ? exceptions.getOrDefault(event.text("UID"), List.of())
                : List.of();
        return Recurrence.of(
                event.first("RRULE").orElse(""),
                days(event.all("RDATE")),
                days(Stream.concat(event.all("EXDATE"), standIns.stream().flatMap(each -> each.all("RECURRENCE-ID")))));
    }

    private static Set<LocalDate> days(Stream<String> lists) {
        return lists.flatMap(list -> Stream.of(list.split(","))).map(Event::day).collect(Collectors.toSet());
    }

    @Override
    public void startComponent(String name) {
        components.push(name.strip().toUpperCase(Locale.ROOT));
        if (isInEvent()) {
            events.add(new Event(events.size() + 1, new ArrayList<>()));
            Limits.checkElements(events.size());
        }
    }

    private boolean isInEvent() {
        return "VEVENT".equals(components.peek()) || "VTODO".equals(components.peek());
    }

    @Override
    public void endComponent(String name) {
        components.pop();
    }

    @Override
    public void startProperty(String name) {
        property = name.toUpperCase(Locale.ROOT);
    }

    @Override
    public void propertyValue(String value) {
        if (isInEvent() || components.isEmpty()) {
            (isInEvent() ? events.get(events.size() - 1) : calendar)
                    .properties()
                    .add(new Event.Property(property, value.stripTrailing()));
        }
    }

    @Override
    public void startCalendar() {}

    @Override
    public void endCalendar() {}

    @Override
    public void endProperty(String name) {}

    @Override
    public void parameter(String name, String value) {}
}
