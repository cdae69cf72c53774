package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.fixtures.UnseenOperations;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.storage.merge.ThreeWayMerge;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.agenda.Teams;
import org.planwright.team.attendance.AttendanceEdits;
import org.planwright.team.attendance.Mark;
import org.planwright.team.attendance.PersonDay;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.bookings.MemberEdits;
import org.planwright.team.bookings.Repetition;
import org.planwright.team.bookings.SeriesEdits;

/** A rule of another bundle, under the lock: no room is booked twice. Storage knows nothing of rooms. */
class SharedBookingsTest extends TwoPeople {
    private static final Pattern EXPECTED_REFUSALS = Pattern.compile("is held by|was skipped|are all days off");

    private static Timing at(int hour, int hours) {
        return new Timing(
                Plans.FIRST_DAY.atStartOfDay().plusHours(hour),
                Plans.FIRST_DAY.atStartOfDay().plusHours(hour + hours),
                true);
    }

    private static Row addMember(Person person, String id, boolean exclusive) {
        Row row = NewElements.row(id);
        row.setId(id);
        MemberEdits.add(person.document, person.document.plan(), List.of(Members.enrol(row, exclusive)));
        return row;
    }

    private static Schedule book(Person person, String text, int hour) {
        return BookingEdits.book(
                person.document,
                BookingEdits.draft(text, at(hour, 1)),
                new BookingRequest(List.of(person.row("desk"), person.row("room")), at(hour, 1), false));
    }

    private static void goOffline(Person person) {
        person.disk.disconnect();
        assertFalse(person.trySave());
        person.disk.heal();
    }

    private static List<String> parked(Plan plan) {
        return Agenda.of(EcoreUtil.copy(plan)).parked().stream()
                .map(entry -> entry.schedule().getText())
                .toList();
    }

    @BeforeEach
    void bothStartATeamAtOnce() throws IOException {
        addMember(aiko, "room", true);
        addMember(ben, "desk", false);
        meet();
        assertEquals(
                List.of(1, 5, 0),
                List.of(
                        aiko.document.plan().getExtensions().size(),
                        Teams.read(aiko.document.plan()).getReasons().size(),
                        aiko.conflicts().size()));
    }

    @Test
    void whoWaitsIsToldWhoHoldsTheRoom() throws IOException {
        book(aiko, "Review", 9);
        book(ben, "Call", 9);
        meet();
        assertTrue(ben.receipt().isCompletedExceptionally());
        assertTrue(ben.notices.toString().contains("“room” is held by Aiko for “Review”"), ben.notices::toString);
        assertEquals(1, ben.row("desk").getSchedules().size());
    }

    @Test
    void whatWasBookedMovedOrDrawnOfflineIsParkedAndTheRestStands() throws IOException {
        Schedule moved = book(ben, "Moved", 7);
        meet();
        IntStream.of(9, 10, 11).forEach(hour -> book(aiko, "Review", hour));
        goOffline(ben);
        book(ben, "Booked", 9);
        ItemEdits.resize(ben.document, moved, at(10, 1));
        ItemEdits.add(ben.document, ben.row("room"), NewElements.schedule("Drawn", at(11, 1)));
        Schedule renamed = book(ben, "Free", 12);
        ben.rename(renamed.getId(), "Still free");
        meet();

        assertEquals(List.of("Booked", "Moved", "Drawn"), parked(aiko.document.plan()));
        assertEquals("Still free", aiko.schedule(renamed.getId()).getText());
        assertEquals(List.of(), aiko.conflicts());
        assertTrue(ben.notices.toString().contains("is parked"), ben.notices::toString);
    }

    @Test
    void mergingTwoCopiesParksOurs() throws IOException {
        Plan base = EcoreUtil.copy(aiko.document.plan());
        book(aiko, "Theirs", 9);
        book(ben, "Ours", 9);
        assertEquals(
                List.of("Ours"),
                parked(ThreeWayMerge.merge(
                        base,
                        new ThreeWayMerge.Copy(ben.document.plan(), List.of()),
                        new ThreeWayMerge.Copy(aiko.document.plan(), List.of()),
                        Plans.CLOCK)));
    }

    @Test
    void twoWhoFillOneCellFillOneEntry() throws IOException {
        for (Person person : List.of(aiko, ben)) {
            new AttendanceEdits(new Agenda(person.document))
                    .enter(
                            List.of(new PersonDay(person.row("desk"), Plans.FIRST_DAY)),
                            Teams.read(person.document.plan()).getReasons().get(0));
        }
        meet();
        assertEquals(1, aiko.row("desk").getSchedules().size());
    }

    private static void edit(Agenda agenda, Random random) {
        PlanDocument document = agenda.document();
        List<Row> members = agenda.members();
        Supplier<Row> any = () -> members.get(random.nextInt(members.size()));
        BookingRequest wish = new BookingRequest(
                Stream.of(any.get(), any.get()).distinct().toList(),
                at(random.nextInt(30), 1 + random.nextInt(4)),
                false);
        List<Entry> all = agenda.all(any.get()).stream()
                .filter(entry -> !entry.isAbsence())
                .toList();
        Optional<Entry> one = all.stream().skip(random.nextInt(all.size() + 1)).findFirst();
        List<PersonDay> cells = PersonDay.block(wish.members(), wish.timing().firstDay(), Plans.FIRST_DAY.plusDays(2));
        switch (random.nextInt(17)) {
            case 0, 1 -> BookingEdits.book(document, BookingEdits.draft("B", wish.timing()), wish);
            case 2 ->
                SeriesEdits.book(
                        document,
                        BookingEdits.draft("S", wish.timing()),
                        "FREQ=DAILY",
                        Repetition.times("FREQ=DAILY", 2, false).wishes(document, wish));
            case 3, 4 ->
                one.ifPresent(entry -> BookingEdits.move(
                        document, SeriesEdits.moves(document.index(), entry, wish, SeriesEdits.Reach.FOLLOWING)));
            case 5 -> one.ifPresent(entry -> BookingEdits.park(document, List.of(entry.schedule())));
            case 6 -> one.ifPresent(entry -> BookingEdits.delete(document, List.of(entry.schedule())));
            case 7 ->
                new AttendanceEdits(agenda)
                        .enter(cells, Teams.read(document.plan()).getReasons().get(random.nextInt(5)));
            case 8 -> new AttendanceEdits(agenda).clear(cells);
            case 9 -> MemberEdits.add(document, document.plan(), List.of(Members.create("M", random.nextBoolean())));
            case 10 -> new AttendanceEdits(agenda).comment(cells, "C" + random.nextInt(3));
            case 11 ->
                new AttendanceEdits(agenda).paste(Map.of(cells.get(0), Mark.at(agenda, cells.get(cells.size() - 1))));
            case 12 -> new AttendanceEdits(agenda).toggleDaysOff(cells);
            case 13 -> BookingEdits.bookAll(document, BookingEdits.draft("A", wish.timing()), List.of(wish));
            case 14 -> MemberEdits.add(document, document.plan(), List.of(MemberEdits.group("G")));
            case 15 ->
                agenda.rows().stream()
                        .filter(row -> !Members.is(row))
                        .findFirst()
                        .ifPresent(group -> MemberEdits.regroup(document, List.of(any.get()), group));
            default ->
                MemberEdits.delete(
                        document,
                        members.subList(2, members.size()).stream().limit(1).toList());
        }
    }

    /** A refusal has to be one that such edits can earn, and has to leave the plan as it was. */
    private static void attempt(PlanDocument document, Runnable edit) {
        String before = Plans.describe(document.plan());
        try {
            edit.run();
        } catch (Refusal refused) {
            assertTrue(EXPECTED_REFUSALS.matcher(refused.getMessage()).find(), refused.getMessage());
            assertEquals(before, Plans.describe(document.plan()), refused.getMessage());
        }
    }

    private static void assertTrueToItsPlan(Agenda agenda) {
        Agenda fresh = new Agenda(agenda.document());
        assertEquals(fresh.rows(), agenda.rows());
        for (Row member : fresh.members()) {
            assertEquals(fresh.all(member), agenda.all(member));
            List<Entry> held = agenda.all(member).stream()
                    .filter(entry -> entry.takesTime() && Members.isExclusive(member))
                    .toList();
            IntStream.range(1, held.size())
                    .forEach(i -> assertTrue(held.get(i - 1).to() <= held.get(i).from()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void randomEditsConvergeAndNeverBookARoomTwice(int seed) throws IOException {
        Random random = new Random(seed);
        List<Person> people = List.of(aiko, ben);
        List<Agenda> agendas =
                people.stream().map(person -> new Agenda(person.document)).toList();
        agendas.forEach(agenda -> agenda.document().addListener(agenda));
        for (int step = 0; step < 150; step++) {
            int who = random.nextInt(2);
            switch (random.nextInt(12)) {
                case 0, 1 -> people.get(who).save();
                case 2 -> goOffline(people.get(who));
                case 3 ->
                    attempt(people.get(who).document, () -> {
                        if (people.get(who).document.history().position() > 1) {
                            people.get(who).document.undo();
                        }
                    });
                default -> attempt(people.get(who).document, () -> edit(agendas.get(who), random));
            }
            agendas.forEach(SharedBookingsTest::assertTrueToItsPlan);
        }
        meet();
        agendas.forEach(SharedBookingsTest::assertTrueToItsPlan);
    }

    @Test
    void theRandomEditsReachEveryOperationOfTheTeam() throws IOException, ClassNotFoundException {
        UnseenOperations operations = new UnseenOperations(
                "org.planwright.team",
                Agenda.class,
                Set.of("Repetition.wishes", "MemberEdits.week", "MemberEdits.ownCalendar"));
        assertTrue(operations.names().containsAll(List.of("BookingEdits.park", "AttendanceEdits.paste")));
        Random random = new Random(1);
        Agenda agenda = new Agenda(aiko.document);
        aiko.document.addListener(agenda);
        aiko.document.addListener(operations);

        IntStream.range(0, 300).forEach(step -> attempt(aiko.document, () -> edit(agenda, random)));

        assertEquals(Set.of(), operations.names());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void undoTakesBackEveryRandomEdit(int seed) {
        Random random = new Random(seed);
        PlanDocument document = Plans.document(EcoreUtil.copy(aiko.document.plan()));
        Agenda agenda = new Agenda(document);
        document.addListener(agenda);
        IntStream.range(0, 120).forEach(step -> attempt(document, () -> edit(agenda, random)));
        String after = Plans.describe(document.plan());
        while (document.undo()) {
            assertTrueToItsPlan(agenda);
        }
        assertEquals(aiko.describe(), Plans.describe(document.plan()));
        while (document.redo()) {
            assertTrueToItsPlan(agenda);
        }
        assertEquals(after, Plans.describe(document.plan()));
    }
}
