package org.planwright.team.formats;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.chart.paint.Theme;
import org.planwright.core.change.Ids;
import org.planwright.core.edit.Extensions;
import org.planwright.exchange.icalendar.Event;
import org.planwright.exchange.icalendar.EventWriter;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.team.agenda.Members;
import org.planwright.team.agenda.Teams;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.SeriesEdits;
import org.planwright.team.model.Absence;
import org.planwright.team.model.Booking;
import org.planwright.team.model.BookingSeries;
import org.planwright.team.model.LeaveWeight;
import org.planwright.team.model.Reason;
import org.planwright.team.model.Team;
import org.planwright.team.model.TeamFactory;

/** Turns the schedules that events gave into bookings and absences. */
final class EventBookings {
    private final Map<String, Row> byOldId = new HashMap<>();
    private final Map<String, BookingSeries> series = new HashMap<>();
    private final Map<Schedule, Event> events = new LinkedHashMap<>();

    void read(Event event, LocalDate day, Schedule schedule) {
        Row row = Members.enrol((Row) schedule.eContainer(), false);
        Plan plan = (Plan) EcoreUtil.getRootContainer(row);
        Team team = Teams.ensure(plan);
        event.texts(EventWriter.ROW).stream()
                .reduce((outer, inner) -> inner)
                .ifPresent(own -> byOldId.put(own.split(":", 2)[0], row));
        events.put(schedule, event);
        Optional<Colour> colour = event.first(BookingEvents.COLOUR).map(Colour::parse);
        String kind = event.text(BookingEvents.KIND);
        if (kind.startsWith("ABSENCE")) {
            Absence absence = Extensions.attach(schedule, TeamFactory.eINSTANCE.createAbsence());
            event.texts(BookingEvents.REASON).stream()
                    .map(text -> text.split(":", 3))
                    .filter(parts -> parts.length == 3)
                    .forEach(parts -> absence.setReason(reason(team, parts, schedule.getText(), colour)));
        } else {
            Booking booking = Teams.booking(schedule);
            booking.setExternal(kind.contains("EXTERNAL"));
            booking.setParked(kind.contains("PARKED"));
            booking.setTentative(event.text("STATUS").equalsIgnoreCase("TENTATIVE"));
            booking.setImportant(event.text("PRIORITY").matches("[1-4]"));
            event.texts("CATEGORIES").stream()
                    .filter(name -> !name.isBlank())
                    .findFirst()
                    .ifPresent(name -> booking.setCategory(
                            Teams.named(team.getCategories(), name, () -> Teams.category(name, colour.orElse(null)))));
            if (event.text("CLASS").matches("(?i)PRIVATE|CONFIDENTIAL")) {
                BookingEdits.conceal(schedule, Ids.random());
            }
            repeat(event, day, schedule, plan);
        }
        colour.ifPresent(schedule::setFill);
    }

    private void repeat(Event event, LocalDate day, Schedule schedule, Plan plan) {
        if (Stream.of("RRULE", "RDATE", "RECURRENCE-ID")
                .anyMatch(name -> event.first(name).isPresent())) {
            BookingSeries own = series.computeIfAbsent(
                    event.first("UID").orElse("\n" + event.number()), key -> SeriesEdits.create(plan, ""));
            event.first("RRULE")
                    .ifPresent(rule -> own.setPattern(
                            rule.replaceAll("(?i);?(UNTIL|COUNT)=[^;]*", "").replaceFirst("^;", "")));
            SeriesEdits.join(
                    schedule, own, event.first("RECURRENCE-ID").map(Event::day).orElse(day));
        }
    }

    private static Reason reason(Team team, String[] parts, String code, Optional<Colour> colour) {
        return Teams.named(team.getReasons(), parts[2], () -> {
            Reason reason = Teams.reason(code, parts[2], colour.orElse(Theme.DEFAULT_FILL));
            reason.setWeight(LeaveWeight.get(parts[0]));
            reason.setBlocking(Boolean.parseBoolean(parts[1]));
            return reason;
        });
    }

    /** A guest without a booking of their own has no row until now. */
    void finish(Plan plan) {
        events.forEach((schedule, event) -> {
            for (String guest : event.texts(BookingEvents.GUEST)) {
                Teams.booking(schedule).getGuests().add(byOldId.computeIfAbsent(guest.split(":", 2)[0], key -> {
                    plan.getRows().add(Members.create(guest.substring(guest.indexOf(':') + 1), false));
                    return plan.getRows().get(plan.getRows().size() - 1);
                }));
            }
            event.texts(BookingEvents.ROOM).stream()
                    .filter(byOldId::containsKey)
                    .forEach(id -> Members.of(byOldId.get(id)).orElseThrow().setExclusive(true));
        });
    }
}
