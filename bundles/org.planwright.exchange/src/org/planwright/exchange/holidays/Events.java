package org.planwright.exchange.holidays;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.fortuna.ical4j.data.CalendarParserImpl;
import net.fortuna.ical4j.data.ContentHandler;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.data.UnfoldingReader;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.text.Messages;

/** Collects the events of an iCalendar text as they are written. No time zone is looked up, so nothing is fetched. */
final class Events implements ContentHandler {
    private final List<Event> events = new ArrayList<>();
    private final Deque<String> components = new ArrayDeque<>();
    private String property = "";

    /** A content line, without its parameters. */
    record Property(String name, String value) {}

    /** The number counts from 1. */
    record Event(int number, List<Property> properties) {
        Stream<String> all(String name) {
            return properties.stream().filter(each -> each.name().equals(name)).map(Property::value);
        }

        Optional<String> first(String name) {
            return all(name).findFirst();
        }
    }

    static List<Event> in(String text) {
        Events collector = new Events();
        String lines =
                text.strip().lines().filter(line -> !line.isBlank()).collect(Collectors.joining("\r\n", "", "\r\n"));
        // Blanks before a fold belong to the value.
        lines = lines.replaceAll("(?<!\\h)\\h++(?=\\r\\n(?!\\h))", "");
        try {
            new CalendarParserImpl().parse(new UnfoldingReader(new StringReader(lines), true), collector);
        } catch (ParserException bad) {
            throw new Refusal(Messages.get("holidays.badCalendar", bad.getLineNo()), bad);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return collector.events;
    }

    @Override
    public void startComponent(String name) {
        components.push(name.strip().toUpperCase(Locale.ROOT));
        if (isInEvent()) {
            events.add(new Event(events.size() + 1, new ArrayList<>()));
        }
    }

    private boolean isInEvent() {
        return "VEVENT".equals(components.peek());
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
        if (isInEvent()) {
            events.get(events.size() - 1).properties().add(new Property(property, value.strip()));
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
