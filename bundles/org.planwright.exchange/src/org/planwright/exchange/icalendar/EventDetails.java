package org.planwright.exchange.icalendar;

import java.time.LocalDate;
import java.util.List;
import org.planwright.core.document.Contributions;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;

/** What another bundle adds to the events of its schedules. Each file that is read or written gets its own instance. */
public interface EventDetails {
    static List<EventDetails> installed() {
        return Contributions.all("org.planwright.exchange.eventDetails", "details", EventDetails.class);
    }

    /**
     * Writes the events of a schedule, or passes over one that it has written with others. False leaves it to the
     * caller.
     */
    boolean write(Schedule schedule, EventText text);

    /** An occurrence of the event has become the schedule, which is in its row. */
    void read(Event event, LocalDate day, Schedule schedule);

    /** All events have been read. */
    void finish(Plan plan);
}
