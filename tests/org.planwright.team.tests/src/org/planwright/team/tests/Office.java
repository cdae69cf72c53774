package org.planwright.team.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.agenda.Teams;
import org.planwright.team.attendance.AttendanceEdits;
import org.planwright.team.attendance.PersonDay;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.bookings.MemberEdits;
import org.planwright.team.model.Reason;
import org.planwright.team.model.Team;

/** Five people in a group, and a room. They work from 8 to 12 and from 13 to 17. 1 March 2027 is a Monday. */
abstract class Office {
    final PlanDocument document = Plans.document(NewElements.plan("Office"));
    final Agenda agenda = new Agenda(document);
    final Row group = MemberEdits.group("Studio");
    final List<Row> people = Stream.of("Aiko", "Ben", "Chen", "Dara", "Emil")
            .map(name -> Members.create(name, false))
            .toList();
    final Row aiko = people.get(0);
    final Row ben = people.get(1);
    final Row room = Members.create("Room 1", true);

    Office() {
        document.addListener(agenda);
        MemberEdits.add(document, document.plan(), List.of(group, room));
        MemberEdits.add(document, group, people);
    }

    static LocalDate march(int day) {
        return Plans.FIRST_DAY.plusDays(day - 1);
    }

    static Timing at(int day, double from, double to) {
        return Entry.timing(
                Minutes.of(march(day)) + Math.round(from * 60), Minutes.of(march(day)) + Math.round(to * 60));
    }

    static BookingRequest wish(Timing timing, Row... members) {
        return new BookingRequest(List.of(members), timing, false);
    }

    Schedule book(String text, Timing timing, Row... members) {
        return BookingEdits.book(document, BookingEdits.draft(text, timing), wish(timing, members));
    }

    Team team() {
        return Teams.read(document.plan());
    }

    Reason reason(String code) {
        return team().getReasons().stream()
                .filter(each -> each.getCode().equals(code))
                .findFirst()
                .orElseThrow();
    }

    int enter(Row person, String code, LocalDate first, LocalDate last) {
        return new AttendanceEdits(agenda).enter(PersonDay.block(List.of(person), first, last), reason(code));
    }

    void set(Runnable change) {
        document.edit("Set", change);
    }

    /** Such as "03-01T09:00/03-01T10:00". */
    List<String> times(Row member) {
        return agenda.all(member).stream()
                .filter(Entry::takesTime)
                .map(entry -> entry.schedule().getTiming().toString().replace("2027-", ""))
                .toList();
    }

    static void assertMentions(@Nullable String text, String... parts) {
        Stream.of(parts)
                .forEach(part ->
                        assertTrue(String.valueOf(text).contains(part), () -> part + " is missing from: " + text));
    }
}
