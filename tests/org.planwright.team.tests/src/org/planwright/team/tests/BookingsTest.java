package org.planwright.team.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.Extensions;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.Placement;
import org.planwright.core.edit.Rescheduling;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.Timetable;
import org.planwright.fixtures.Plans;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Hours;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.bookings.Clash;
import org.planwright.team.bookings.Clashes;
import org.planwright.team.bookings.FreeTime;
import org.planwright.team.bookings.Lengths;
import org.planwright.team.bookings.MemberEdits;
import org.planwright.team.bookings.Preset;
import org.planwright.team.model.MemberGroup;

/** Rooms, clashes, parking and members. */
class BookingsTest extends Office {
    private List<Clash.Kind> clashes(BookingRequest wish) {
        return new Clashes(agenda, Set.of()).of(wish).stream().map(Clash::kind).toList();
    }

    @Test
    void aRoomIsNeverBookedTwiceByAnyRoute() {
        Schedule first = book("Review", at(1, 9, 10), aiko, room);
        Schedule later = book("Call", at(1, 10, 11), room);
        Schedule own = book("Desk", at(1, 9.5, 10.5), ben);
        String before = Plans.describe(document.plan());

        for (Runnable edit : List.<Runnable>of(
                () -> book("Again", at(1, 9.5, 9.75), ben, room),
                () -> ItemEdits.resize(document, later, at(1, 9.9, 11)),
                () -> ItemEdits.add(document, room, NewElements.schedule("Drawn", Plans.march(1, 1))),
                () -> set(() -> BookingEdits.assign(own, List.of(ben, room))),
                () -> ItemEdits.move(document, List.of(Placement.of(own).in(room))))) {
            assertMentions(assertThrows(Refusal.class, edit::run).getMessage(), "“Room 1” is held by Aiko");
            assertEquals(before, Plans.describe(document.plan()));
        }
        BookingEdits.move(document, Map.of(first, wish(at(1, 10, 11), aiko, room), later, wish(at(1, 9, 10), room)));
        assertEquals(2, times(room).size());
    }

    @Test
    void aMemberWhoIsBookedTwiceCannotBecomeExclusive() {
        book("One", at(1, 9, 10), aiko);
        book("Other", at(1, 9.5, 11), ben, aiko);
        assertMentions(
                assertThrows(
                                Refusal.class,
                                () -> set(() -> Members.of(aiko).orElseThrow().setExclusive(true)))
                        .getMessage(),
                "“Aiko” cannot be exclusive");
    }

    @Test
    void aParkedBookingFreesItsSlotAndComesBackOnlyToAFreeOne() {
        Schedule first = book("Review", at(1, 9, 10), room);
        BookingEdits.park(document, List.of(first));
        book("Call", at(1, 9, 10), room);
        assertEquals(
                List.of(first), agenda.parked().stream().map(Entry::schedule).toList());
        assertThrows(Refusal.class, () -> BookingEdits.move(document, Map.of(first, wish(at(1, 9, 10), room))));
        assertThrows(Refusal.class, () -> set(() -> first.getExtensions().clear()));
        BookingEdits.move(document, Map.of(first, wish(at(1, 10, 11), room)));
        assertEquals(List.of(), agenda.parked());
    }

    @Test
    void otherClashesOnlyWarn() {
        book("Night", at(1, 22, 26), aiko);
        enter(aiko, "L", march(3), march(3));
        enter(aiko, "R", march(4), march(4));
        set(() -> document.plan().getHolidays().add(NewElements.holiday("Fair", march(5))));
        set(() -> Members.of(aiko).orElseThrow().setLastDay(march(9)));

        assertEquals(List.of(Clash.Kind.OVERLAP, Clash.Kind.OUTSIDE_HOURS), clashes(wish(at(2, 1, 9), aiko)));
        assertEquals(List.of(Clash.Kind.OUTSIDE_HOURS), clashes(wish(at(2, 12, 13), aiko)));
        assertEquals(List.of(), clashes(wish(at(2, 8, 17), aiko)));
        assertEquals(List.of(Clash.Kind.ABSENCE), clashes(wish(at(3, 9, 10), ben, aiko)));
        assertEquals(List.of(), clashes(wish(at(4, 9, 10), aiko)));
        assertEquals(List.of(Clash.Kind.DAY_OFF), clashes(wish(at(5, 9, 10), aiko)));
        assertEquals(List.of(Clash.Kind.NOT_A_MEMBER), clashes(wish(at(10, 9, 10), aiko)));
        book("Anyway", at(3, 9, 10), aiko);
        assertEquals(2, times(aiko).size());
    }

    @Test
    void ofFiveWithAMinimumOfTwoTheFourthWhoGoesOutIsWarned() {
        set(() -> Extensions.find(group, MemberGroup.class).orElseThrow().setMinimum(2));
        for (Row person : people.subList(0, 3)) {
            BookingRequest out = new BookingRequest(List.of(person), at(1, 9, 11), true);
            assertEquals(List.of(), clashes(out));
            BookingEdits.book(document, BookingEdits.draft("Out", out.timing()), out);
        }
        assertEquals(
                List.of(Clash.Kind.MINIMUM), clashes(new BookingRequest(List.of(people.get(3)), at(1, 8, 9.5), true)));
        assertEquals(List.of(), clashes(new BookingRequest(List.of(people.get(3)), at(1, 11, 12), true)));
        assertEquals(List.of(), clashes(wish(at(1, 9, 11), people.get(3))));
    }

    @Test
    void aSharedBookingOutlivesItsHost() {
        book("Shared", at(1, 9, 10), aiko, ben);
        book("Own", at(1, 10, 11), aiko);
        MemberEdits.delete(document, List.of(aiko));
        assertEquals(List.of("03-01T09:00/03-01T10:00"), times(ben));
    }

    @Test
    void aSharedBookingOutlivesARowThatIsDeletedInTheChart() {
        book("Shared", at(1, 9, 10), aiko, ben);
        ElementEdits.delete(document, List.of(aiko));
        assertEquals(List.of("03-01T09:00/03-01T10:00"), times(ben));
    }

    @Test
    void presetsFollowTheWorkingHours() {
        assertEquals(
                List.of(Plans.march(1, 1), at(1, 9, 18), at(1, 9, 12.5), at(1, 13.5, 18), at(1, 18, 22)),
                Stream.of(Preset.values())
                        .map(preset -> preset.on(march(1), Hours.parse("09:00-12:30 13:30-18:00")))
                        .toList());
    }

    @Test
    void bookingsAreNoWorkOfTheProject() {
        Schedule task =
                ItemEdits.addInNewRow(document, document.plan(), NewElements.schedule("Task", Plans.march(1, 2)));
        Schedule sunday = book("Sunday", at(28, 9, 10), aiko);
        Rescheduling.setAutomatic(document, true);
        CalendarEdits.toggle(document, document.plan(), march(10));
        ItemEdits.resize(document, sunday, at(21, 9, 10));
        assertEquals(at(21, 9, 10), sunday.getTiming());
        assertEquals(
                Set.of(task.getId()),
                Timetable.asDrawn(Network.of(document.plan(), document.calendars()))
                        .entries()
                        .keySet());
        ItemEdits.link(document, NewElements.link(task, sunday));
        assertEquals(
                2,
                Timetable.asDrawn(Network.of(document.plan(), document.calendars()))
                        .entries()
                        .size());
    }

    @Test
    void aSlotIsTheFirstTimeAtWhichAllOrAnyAreFree() {
        book("A", at(1, 8, 10), aiko);
        book("B", at(1, 9, 11.4), ben);
        book("C", at(1, 13, 14), room);
        enter(ben, "L", march(2), march(5));
        FreeTime free = new FreeTime(agenda, Hours.NONE);
        List<Row> all = List.of(ben, aiko, room);

        assertEquals(
                at(1, 14, 15),
                free.find(all, 60, march(1).atStartOfDay(), false).orElseThrow().timing());
        assertEquals(
                at(1, 11 + 25 / 60.0, 11 + 55 / 60.0),
                free.find(all, 30, march(1).atStartOfDay(), false).orElseThrow().timing());
        assertEquals(
                at(8, 8, 9),
                free.find(all, 60, at(1, 16.5, 17).start(), false).orElseThrow().timing());
        assertEquals(
                Optional.of(wish(at(1, 10, 11), aiko)),
                free.find(List.of(ben, aiko), 60, at(1, 8.5, 9).start(), true));
        assertEquals(
                at(1, 18, 20),
                new FreeTime(agenda, Hours.parse("18:00-21:00"))
                        .find(all, 120, march(1).atStartOfDay(), false)
                        .orElseThrow()
                        .timing());
        assertEquals(Optional.empty(), free.find(all, 300, march(1).atStartOfDay(), false));
    }

    @Test
    void gapsAreFilledInPiecesThatAreLongEnough() {
        book("A", at(1, 8.5, 10), aiko);
        assertEquals(
                List.of(at(1, 10, 12), at(1, 13, 16.5), at(2, 8, 9)),
                new FreeTime(agenda, Hours.NONE)
                        .fill(aiko, 390, 60, march(1).atStartOfDay()).stream()
                                .map(BookingRequest::timing)
                                .toList());
        assertThrows(
                Refusal.class, () -> new FreeTime(agenda, Hours.NONE).fill(aiko, 600, 300, march(1).atStartOfDay()));
    }

    @Test
    void lengthsAreReadAsPeopleTypeThem() {
        assertEquals(
                Set.of(90),
                Stream.of("1:30", "1.5h", "1,5 h", "1h 30m", "90", "９０分", "90 min")
                        .map(Lengths::parse)
                        .collect(Collectors.toSet()));
        Stream.of("", "soon", "0", "1.5").forEach(text -> assertThrows(Refusal.class, () -> Lengths.parse(text), text));
    }
}
