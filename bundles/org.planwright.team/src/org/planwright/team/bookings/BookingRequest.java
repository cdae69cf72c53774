package org.planwright.team.bookings;

import java.time.LocalDate;
import java.util.List;
import org.planwright.core.calendar.Minutes;
import org.planwright.model.Row;
import org.planwright.model.values.Timing;
import org.planwright.team.agenda.Entry;

/** Whom a booking is for and when, before it is made or moved there. */
public record BookingRequest(List<Row> members, Timing timing, boolean external) {
    public static BookingRequest of(Entry entry) {
        return new BookingRequest(
                entry.members(), entry.schedule().getTiming(), entry.booking().isExternal());
    }

    public long from() {
        return Entry.from(timing);
    }

    public long to() {
        return Entry.to(timing);
    }

    public BookingRequest at(Timing other) {
        return new BookingRequest(members, other, external);
    }

    public BookingRequest on(LocalDate day) {
        return at(timing.plusMinutes(Minutes.of(day) - Minutes.of(timing.firstDay())));
    }

    /** With one member in the place of another. */
    public BookingRequest replacing(Row before, Row after) {
        return new BookingRequest(
                members.stream()
                        .map(row -> row == before ? after : row)
                        .distinct()
                        .toList(),
                timing,
                external);
    }
}
