package org.planwright.exchange.icalendar;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.exchange.text.Messages;

/**
 * An event or a to-do as it is written, or the calendar itself.
 *
 * @param number from 1
 */
public record Event(int number, List<Property> properties) {
    private static final int DAY_LENGTH = 8;

    /** A content line, without its parameters. */
    record Property(String name, String value) {}

    public Stream<String> all(String name) {
        return properties.stream().filter(each -> each.name().equals(name)).map(Property::value);
    }

    public Optional<String> first(String name) {
        return all(name).findFirst();
    }

    public List<String> texts(String name) {
        return all(name).map(CalendarText::unescape).toList();
    }

    /** Empty where it has none. */
    public String text(String name) {
        return CalendarText.unescape(first(name).orElse(""));
    }

    public boolean isCancelled() {
        return first("STATUS").filter("CANCELLED"::equalsIgnoreCase).isPresent();
    }

    /** The day of a date or a time. */
    public static LocalDate day(String value) {
        return LocalDate.parse(
                value.substring(0, Math.min(DAY_LENGTH, value.length())), DateTimeFormatter.BASIC_ISO_DATE);
    }

    /** Adds the event to a failure that only knows the cause. */
    public void explaining(Runnable reading) {
        try {
            reading.run();
        } catch (Refusal | DateTimeException | IllegalArgumentException bad) {
            throw new Refusal(
                    Messages.get(
                            "event.place",
                            number,
                            Names.quoted(text("SUMMARY")),
                            bad instanceof Refusal ? bad.getMessage() : Messages.get("event.badDates")),
                    bad);
        }
    }
}
