package org.planwright.team.bookings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.planwright.core.change.Field;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Place;
import org.planwright.core.change.Value;
import org.planwright.core.edit.Extensions;
import org.planwright.model.PlanPackage;
import org.planwright.model.Schedule;
import org.planwright.team.model.Booking;
import org.planwright.team.model.TeamPackage;

/**
 * How to park a booking of a change that has been taken back. It holds ids, as the objects are gone by then.
 *
 * @param attached false for a span that has no booking yet
 */
record Parking(String scheduleId, String bookingId, boolean attached) {
    private static final Value YES = new Value(List.of("true"));

    static Parking of(Schedule schedule) {
        Optional<Booking> booking = Extensions.find(schedule, Booking.class);
        return new Parking(
                schedule.getId(),
                booking.map(Booking::getId).orElse(Extensions.idOf(schedule, TeamPackage.Literals.BOOKING)),
                booking.isPresent());
    }

    static List<Operation> added(List<Operation> operations, List<Parking> parkings) {
        EAttribute parked = TeamPackage.Literals.BOOKING__PARKED;
        Map<String, Parking> open = new LinkedHashMap<>();
        parkings.forEach(each -> open.put(each.bookingId(), each));
        List<Operation> all = new ArrayList<>();
        for (Operation operation : operations) {
            if (operation instanceof Operation.Create create && open.remove(create.elementId()) != null) {
                all.add(new Operation.Create(
                        create.elementId(),
                        create.type(),
                        create.place(),
                        Stream.concat(create.fields().stream(), Stream.of(new Field(parked, YES)))
                                .toList()));
            } else if (!(operation instanceof Operation.Update update
                    && update.feature() == parked
                    && open.containsKey(update.elementId()))) {
                all.add(operation);
            }
        }
        open.values()
                .forEach(each -> all.add(
                        each.attached()
                                ? new Operation.Update(each.bookingId(), parked, Value.DEFAULT, YES)
                                : new Operation.Create(
                                        each.bookingId(),
                                        TeamPackage.Literals.BOOKING,
                                        new Place(
                                                each.scheduleId(),
                                                PlanPackage.Literals.EXTENSIBLE__EXTENSIONS,
                                                null,
                                                0),
                                        List.of(new Field(parked, YES)))));
        return all;
    }
}
