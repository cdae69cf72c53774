package org.planwright.exchange.icalendar;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.function.Consumer;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.document.Trees;
import org.planwright.core.query.PercentDone;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** The events of a file that is being written. */
public final class EventText {
    private final CalendarText text;
    private final String stamp = time(LocalDateTime.ofInstant(ProductClock.INSTANCE.instant(), ZoneOffset.UTC)) + "Z";

    EventText(CalendarText text) {
        this.text = text;
    }

    public static String time(LocalDateTime time) {
        return EventWriter.TIME.format(time);
    }

    /** Adds a date, or a time where the timing has times. */
    public static void addStart(CalendarText text, String name, Timing timing) {
        text.add(timing.timed() ? name : name + ";VALUE=DATE", start(timing));
    }

    public static String start(Timing timing) {
        return timing.timed() ? time(timing.start()) : DateTimeFormatter.BASIC_ISO_DATE.format(timing.firstDay());
    }

    /** @param id that of the element which the event stands for */
    public void event(String id, Schedule schedule, Timing timing, Consumer<CalendarText> more) {
        Row row = (Row) schedule.eContainer();
        text.add("BEGIN", "VEVENT")
                .addText("UID", id + EventWriter.DOMAIN)
                .add("DTSTAMP", stamp)
                .addText("SUMMARY", schedule.getText().isEmpty() ? row.getText() : schedule.getText())
                .addText("DESCRIPTION", schedule.getNotes());
        addStart(text, "DTSTART", timing);
        if (timing.timed()) {
            text.addText("DTEND", timing.isPoint() ? "" : time(timing.finish()));
        } else {
            text.add(
                            "DTEND;VALUE=DATE",
                            DateTimeFormatter.BASIC_ISO_DATE.format(
                                    timing.lastDay().plusDays(1)))
                    .addText(EventWriter.POINT, timing.isPoint() ? "TRUE" : "");
        }
        // From the top down, each with its id.
        Trees.path(row).forEach(each -> text.addText(EventWriter.ROW, each.getId() + ":" + each.getText()));
        text.addText(EventWriter.UNNAMED, schedule.getText().isEmpty() ? "TRUE" : "")
                .addText(EventWriter.PROGRESS, Objects.toString(PercentDone.of(schedule), ""));
        more.accept(text);
        text.add("END", "VEVENT");
    }
}
