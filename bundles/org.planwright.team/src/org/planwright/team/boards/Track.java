package org.planwright.team.boards;

import java.time.LocalDate;
import java.util.List;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.core.calendar.Minutes;
import org.planwright.model.Row;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;

/**
 * The place of one member's day.
 *
 * @param first the minute of the day at its start; for a list, 0
 * @param foreign whether the member is of another plan, and only shown
 */
public record Track(
        Agenda agenda, Row member, LocalDate day, Box box, Flow flow, int first, int last, boolean foreign) {
    /** How time runs in it. */
    public enum Flow {
        ACROSS,
        DOWN,
        LIST
    }

    long from() {
        return Minutes.of(day) + first;
    }

    long to() {
        return Minutes.of(day) + last;
    }

    List<Entry> bookings() {
        List<Entry> bookings = agenda.between(member, from(), to());
        bookings.removeIf(entry -> !entry.takesTime());
        return bookings;
    }

    /** Beyond its ends the time goes on. In a list it is the start of the day. */
    public long timeAt(Spot spot) {
        double share = flow == Flow.ACROSS
                ? (spot.x() - box.left()) / box.width()
                : flow == Flow.DOWN ? (spot.y() - box.top()) / box.height() : 0;
        return from() + Math.round(share * (last - first));
    }

    /** The part of it that a period covers. */
    public Box part(long start, long end) {
        double length = flow == Flow.DOWN ? box.height() : box.width();
        double near = Math.round(length * (Math.max(from(), Math.min(to(), start)) - from()) / (last - first));
        double far = Math.round(length * (Math.max(from(), Math.min(to(), end)) - from()) / (last - first));
        return flow == Flow.LIST
                ? box
                : flow == Flow.ACROSS
                        ? box.across(box.left() + near, box.left() + far)
                        : new Box(box.left(), box.top() + near, box.width(), far - near);
    }

    Track in(Box other) {
        return new Track(agenda, member, day, other, flow, first, last, foreign);
    }
}
