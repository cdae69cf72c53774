package org.planwright.team.agenda;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.planwright.chart.paint.Theme;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.document.ElementIndex;
import org.planwright.core.edit.Extensions;
import org.planwright.core.text.DateText;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Hours;
import org.planwright.model.values.Timing;
import org.planwright.team.model.Absence;
import org.planwright.team.model.Booking;
import org.planwright.team.model.Category;
import org.planwright.team.model.Member;
import org.planwright.team.model.Reason;
import org.planwright.team.model.TeamFactory;
import org.planwright.team.model.TeamPackage;

/**
 * A span in a member's row: an absence, or else a booking. It is valid until the plan changes.
 *
 * @param from in {@link Minutes}; whole days reach from midnight to midnight
 */
public record Entry(Schedule schedule, long from, long to) {
    /** Stands for the booking that a span drawn in the chart lacks. It is only read. */
    private static final Booking PLAIN = TeamFactory.eINSTANCE.createBooking();

    /** Empty for a point, and for a schedule in any other row. */
    public static Optional<Entry> of(Schedule schedule) {
        Timing timing = schedule.getTiming();
        return schedule.eContainer() instanceof Row row && Members.is(row) && !timing.isPoint()
                ? Optional.of(new Entry(schedule, from(timing), to(timing)))
                : Optional.empty();
    }

    public static long from(Timing timing) {
        return timing.timed() ? Minutes.of(timing.start()) : Minutes.of(timing.firstDay());
    }

    public static long to(Timing timing) {
        return timing.timed() ? Minutes.of(timing.finish()) : Minutes.of(timing.lastDay()) + Hours.DAY;
    }

    public static Timing timing(long from, long to) {
        return new Timing(Minutes.time(from), Minutes.time(to), true);
    }

    /** Those of the member's row, and those to which the member is a guest, in no order. */
    public static List<Entry> allOf(Row member, ElementIndex index) {
        List<Entry> entries = new ArrayList<>();
        if (Members.is(member)) {
            for (Schedule schedule : member.getSchedules()) {
                Timing timing = schedule.getTiming();
                if (!timing.isPoint()) {
                    entries.add(new Entry(schedule, from(timing), to(timing)));
                }
            }
        }
        for (Element referrer : index.referrers(member)) {
            if (referrer instanceof Booking
                    && referrer.eContainer() instanceof Schedule invitation
                    && invitation.eContainer() != member) {
                of(invitation).ifPresent(entries::add);
            }
        }
        return entries;
    }

    /** To read. {@link Teams#booking} gives one to change. */
    public Booking booking() {
        return Extensions.find(schedule, Booking.class).orElse(PLAIN);
    }

    public boolean isAbsence() {
        return Extensions.find(schedule, Absence.class).isPresent();
    }

    public Optional<Reason> reason() {
        return Extensions.find(schedule, Absence.class).map(Absence::getReason);
    }

    /** Whether it is a booking that is not parked. */
    public boolean takesTime() {
        return !isAbsence() && !booking().isParked();
    }

    public boolean blocks() {
        return reason().filter(Reason::isBlocking).isPresent();
    }

    public boolean isPrivate() {
        return !booking().getPrivateKey().isEmpty();
    }

    public boolean overlaps(long otherFrom, long otherTo) {
        return from < otherTo && otherFrom < to;
    }

    public Row host() {
        return (Row) schedule.eContainer();
    }

    public List<Row> members() {
        return booking().eIsSet(TeamPackage.Literals.BOOKING__GUESTS)
                ? Stream.concat(Stream.of(host()), booking().getGuests().stream())
                        .filter(Members::is)
                        .distinct()
                        .toList()
                : List.of(host());
    }

    public Colour colour() {
        return Optional.ofNullable(booking().getCategory())
                .map(Category::getColour)
                .or(() -> reason().map(Reason::getColour))
                .or(() -> Optional.ofNullable(schedule.getFill()))
                .or(() -> Members.of(host()).map(Member::getColour))
                .orElse(Theme.DEFAULT_FILL);
    }

    /** Such as "Mon 1 Mar 2027 09:00–10:00". */
    public static String when(Timing timing, DateText dates) {
        return timing.timed() && timing.firstDay().equals(timing.lastDay())
                ? dates.start(timing) + "–" + timing.finish().toLocalTime()
                : dates.range(timing);
    }
}
