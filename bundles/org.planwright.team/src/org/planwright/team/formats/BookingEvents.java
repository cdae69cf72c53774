package org.planwright.team.formats;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Trees;
import org.planwright.exchange.icalendar.CalendarText;
import org.planwright.exchange.icalendar.Event;
import org.planwright.exchange.icalendar.EventDetails;
import org.planwright.exchange.icalendar.EventText;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;
import org.planwright.recurrence.Recurrence;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.model.Booking;
import org.planwright.team.model.BookingSeries;

/** Bookings and absences as events. A series is one event with its rule, and one more for each booking that differs. */
public final class BookingEvents implements EventDetails {
    static final String KIND = "X-PLANWRIGHT-BOOKING";
    static final String GUEST = "X-PLANWRIGHT-GUEST";
    static final String ROOM = "X-PLANWRIGHT-EXCLUSIVE";
    static final String COLOUR = "X-PLANWRIGHT-COLOUR";
    static final String REASON = "X-PLANWRIGHT-REASON";

    private final Map<BookingSeries, List<Entry>> unwritten = new HashMap<>();
    private final EventBookings reading = new EventBookings();
    private boolean gathered;

    @Override
    public void read(Event event, LocalDate day, Schedule schedule) {
        if (event.first(KIND).isPresent()) {
            reading.read(event, day, schedule);
        }
    }

    @Override
    public void finish(Plan plan) {
        reading.finish(plan);
    }

    @Override
    public boolean write(Schedule schedule, EventText text) {
        Optional<Entry> entry = Entry.of(schedule);
        if (entry.isPresent() && !gathered) {
            gathered = true;
            Trees.allSchedules((Plan) EcoreUtil.getRootContainer(schedule)).stream()
                    .flatMap(each -> Entry.of(each).stream())
                    .filter(each ->
                            each.booking().getSeries() != null && each.booking().getOccurrence() != null)
                    .collect(Collectors.groupingBy(
                            each -> each.booking().getSeries(),
                            Collectors.toMap(
                                    each -> each.booking().getOccurrence(),
                                    each -> each,
                                    (first, copy) -> first,
                                    TreeMap::new)))
                    .forEach((series, byDay) -> unwritten.put(series, List.copyOf(byDay.values())));
        }
        entry.ifPresent(each -> {
            List<Entry> series = unwritten.getOrDefault(each.booking().getSeries(), List.of());
            if (!series.contains(each)) {
                text.event(schedule.getId(), schedule, schedule.getTiming(), more -> details(each, more));
            } else if (series.get(0).equals(each)) {
                series(series, text);
            }
        });
        return entry.isPresent();
    }

    private static LocalDate day(Entry entry) {
        return entry.booking().getOccurrence();
    }

    /** All that its event says, with the time counted from its own day. */
    private static List<Object> form(Entry entry) {
        CalendarText details = new CalendarText("");
        details(entry, details);
        return List.of(
                entry.schedule().getText(),
                entry.schedule().getNotes(),
                entry.host(),
                details.finish(),
                entry.from() - Minutes.of(day(entry)),
                entry.to() - entry.from(),
                entry.schedule().getTiming().timed());
    }

    private static void series(List<Entry> all, EventText text) {
        List<Entry> usual = all.stream()
                .filter(each -> each.schedule().getTiming().firstDay().equals(day(each)))
                .collect(Collectors.groupingBy(BookingEvents::form, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        Entry model = usual.isEmpty() ? all.get(0) : usual.get(0);
        BookingSeries series = model.booking().getSeries();
        List<LocalDate> days = all.stream().map(BookingEvents::day).toList();
        LocalDate last = days.get(days.size() - 1);
        Set<LocalDate> ruled =
                new TreeSet<>(Recurrence.until(series.getPattern(), last).days(days.get(0), last, Limits.ELEMENTS));
        BookingRequest wish = BookingRequest.of(model);
        text.event(series.getId(), model.schedule(), wish.on(days.get(0)).timing(), more -> {
            details(model, more);
            if (!series.getPattern().isEmpty()) {
                more.add(
                        "RRULE",
                        series.getPattern() + ";UNTIL="
                                + EventText.start(wish.on(last).timing()));
            }
            ruled.stream()
                    .filter(day -> !days.contains(day))
                    .forEach(day ->
                            EventText.addStart(more, "EXDATE", wish.on(day).timing()));
            days.stream()
                    .filter(day -> !ruled.contains(day))
                    .forEach(day ->
                            EventText.addStart(more, "RDATE", wish.on(day).timing()));
        });
        all.stream()
                .filter(each -> !usual.contains(each))
                .forEach(each -> text.event(
                        series.getId(), each.schedule(), each.schedule().getTiming(), more -> {
                            details(each, more);
                            EventText.addStart(
                                    more, "RECURRENCE-ID", wish.on(day(each)).timing());
                        }));
    }

    private static void details(Entry entry, CalendarText text) {
        Booking booking = entry.booking();
        text.add(
                        KIND,
                        entry.isAbsence()
                                ? "ABSENCE"
                                : "BOOKING" + (booking.isExternal() ? ",EXTERNAL" : "")
                                        + (booking.isParked() ? ",PARKED" : ""))
                .add("TRANSP", entry.takesTime() || entry.blocks() ? "OPAQUE" : "TRANSPARENT")
                .addText("STATUS", booking.isTentative() ? "TENTATIVE" : "")
                .addText("PRIORITY", booking.isImportant() ? "1" : "")
                .addText("CLASS", entry.isPrivate() ? "PRIVATE" : "")
                .addText(
                        "CATEGORIES",
                        booking.getCategory() == null
                                ? ""
                                : booking.getCategory().getName())
                .addText(COLOUR, Objects.toString(entry.schedule().getFill(), ""))
                .addText(
                        REASON,
                        entry.reason()
                                .map(reason -> reason.getWeight() + ":" + reason.isBlocking() + ":" + reason.getName())
                                .orElse(""));
        entry.members().stream().skip(1).forEach(guest -> text.addText(GUEST, guest.getId() + ":" + guest.getText()));
        entry.members().stream().filter(Members::isExclusive).forEach(room -> text.addText(ROOM, room.getId()));
    }
}
