package org.planwright.team.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.clipboard.Clipping;
import org.planwright.core.clipboard.Importing;
import org.planwright.core.clipboard.Pasting;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.text.DateText;
import org.planwright.core.whole.JoinedPlan;
import org.planwright.exchange.Destination;
import org.planwright.exchange.Formats;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.WriteOptions;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Hours;
import org.planwright.storage.PlanFileException;
import org.planwright.team.agenda.Entry;
import org.planwright.team.agenda.Members;
import org.planwright.team.agenda.Teams;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.bookings.Repetition;
import org.planwright.team.bookings.SeriesEdits;
import org.planwright.team.model.Booking;
import org.planwright.team.model.Category;
import org.planwright.team.model.Reason;

/** Schedule Board's files, and iCalendar. */
class TeamFormatsTest extends Office {
    private static final String HEADER = "メンバー名,日付,開始時刻,終了時刻,内容,備考,登録者,色(RGB)\r\n";

    @TempDir
    Path folder;

    private Plan read(String name, String text) throws IOException {
        return read(Files.writeString(folder.resolve(name), text, Charset.forName("windows-31j")));
    }

    private static Plan read(Path file) throws IOException {
        return Formats.read(file, new NullProgressMonitor()).plan();
    }

    private void add(Plan source) {
        Importing.add(document, source, null, new DateText(Locale.UK));
    }

    private static List<String> lines(Plan plan) {
        return Trees.allSchedules(plan).stream()
                .map(each -> Entry.of(each).orElseThrow())
                .map(entry -> String.join(
                        "|",
                        Members.names(entry.members()),
                        entry.schedule().getTiming().toString(),
                        entry.schedule().getText(),
                        entry.schedule().getNotes(),
                        String.valueOf(entry.schedule().getFill())))
                .sorted()
                .toList();
    }

    @Test
    void theBoardsFormatsLeaveATableOfAnyNameToTheTableReader() throws IOException {
        for (String name : List.of("a.dat", "a.txt", "a.csv")) {
            assertEquals(
                    "Lease",
                    read(name, "Name,Start\r\nLease,2027-03-01")
                            .getRows()
                            .get(0)
                            .getText());
        }
    }

    @Test
    void theImportLayoutHasBlueFirstAndSwapsReversedTimes() throws IOException {
        assertEquals(
                List.of(
                        "山田|2027-03-01T09:00/2027-03-01T10:30|会議|資料, ①|#FF0000",
                        "山田|2027-03-02T13:00/2027-03-02T15:00|外出||#FFFFFF",
                        "山田|2027-03-03T00:30/2027-03-04T00:00|表示||#0080FF"),
                lines(read(
                        "山田.csv",
                        "20270301,0900,1030,会議,\"資料, ①\",FF\r\n20270302,"
                                + "1500,1300,外出,,\r\n20270303,30,2400,表示,,FF8000\r\n\u001A")));
    }

    @Test
    void aMonthExportMakesItsMembersOrFindsThemAndComesInOnce() throws IOException {
        String month = HEADER + "Aiko,2002/2/3,9:00,10:00,打合せ,,佐藤,ff00\r\n鈴木,2002/2/4,13:30,15:00,来客,応接室,佐藤,C00000\r\n";
        add(read("2002-02.csv", month));
        add(read("2002-02.csv", month));
        assertEquals(
                List.of(
                        "Aiko|2002-02-03T09:00/2002-02-03T10:00|打合せ||#00FF00",
                        "鈴木|2002-02-04T13:30/2002-02-04T15:00|来客|応接室|#0000C0"),
                lines(document.plan()));
        assertEquals(
                List.of(7, "佐藤"),
                List.of(
                        agenda.members().size(),
                        Trees.allSchedules(document.plan()).stream()
                                .map(Schedule::getCreatedBy)
                                .distinct()
                                .collect(Collectors.joining())));
    }

    @Test
    void aMonthExportIsReadByItsTitlesAndABadFirstLineIsNamed() throws IOException {
        assertEquals(
                List.of("山田|2002-02-03T09:00/2002-02-03T10:00|会議||#FF0000"),
                lines(read(
                        "a.csv", "色（rgb）,日付,メンバー名,開始時刻,終了時刻,内容,備考,登録者,No\nFF,2002/2/3,山田,9:00:00,10:00:00,会議,,,1\n")));
        assertMentions(
                assertThrows(
                                PlanFileException.class,
                                () -> read("b.csv", "2027-3,0900,1000,A,,\n20270301,0900,1000,B,,\n"))
                        .getMessage(),
                "Line 1",
                "no date");
    }

    @Test
    void whatClashesInARoomIsParked() throws IOException {
        book("Ours", at(1, 9, 10), room);
        add(read("Room 1.csv", "20270301,0930,1030,A,,\n20270301,1000,1100,B,,\n20270301,1030,1200,C,,\n"));
        assertEquals(
                List.of("A", "C"),
                agenda.parked().stream()
                        .map(entry -> entry.schedule().getText())
                        .toList());
    }

    @Test
    void holidaysAndCategoriesJoinThePlan() throws IOException {
        add(read("holiday.txt", "-20280303\r\n0303\r\n20270310\r\n-20270313\r\n"));
        assertEquals(
                List.of(false, true, false, false, true),
                Stream.of("2027-03-03", "2028-03-03", "2031-03-03", "2027-03-10", "2027-03-13")
                        .map(day -> agenda.day(aiko, LocalDate.parse(day)).isWorked())
                        .toList());
        for (int i = 0; i < 2; i++) {
            add(read("office.type", "会議, 社内\t255,128,0\r\n外出\t0,0,255\r\n"));
        }
        assertEquals(
                List.of("会議, 社内#FF8000", "外出#0000FF"),
                team().getCategories().stream()
                        .map(each -> each.getName() + each.getColour())
                        .toList());
        assertEquals(5, team().getReasons().size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.csv|20270301,0900,1000,A,,|20270230,0900,1000,B,,|20270230",
                "a.csv|20270301,0900,1000,A,,|20270301,0960,1000,B,,|0960",
                "a.csv|20270301,0900,1000,A,,|20270301,0900,1000,B,,red|red",
                "a.csv|20270301,0900,1000,A,,|20270301,0900|2 fields",
                "a.csv|A,2002/2/3,9:00,10:00,A,,,|A,2002/2/3,9:00,25:00,B,,,|25:00",
                "a.txt|0101|1301|1301",
                "a.type|A\t1,2,3|B\t1,2,300|colour"
            })
    void aMalformedLineIsNamedByItsNumber(String name, String good, String bad, String cause) {
        assertMentions(
                assertThrows(PlanFileException.class, () -> read(name, good + "\r\n\r\n" + bad + "\r\n"))
                        .getMessage(),
                name,
                "Line 3",
                cause);
    }

    private Path exported(Plan plan) throws IOException {
        Formats.write(
                folder.resolve("a.ics"), Formats.writer("ics"), plan, WriteOptions.USUAL, new NullProgressMonitor());
        return folder.resolve("a.ics");
    }

    private static List<String> details(Plan plan) {
        return Trees.allSchedules(plan).stream()
                .map(each -> Entry.of(each).orElseThrow())
                .map(entry -> {
                    Booking booking = entry.booking();
                    return Stream.of(
                                    entry.from(),
                                    booking.getOccurrence(),
                                    booking.getSeries() == null
                                            ? "-"
                                            : booking.getSeries().getPattern(),
                                    booking.isTentative(),
                                    booking.isExternal(),
                                    booking.isImportant(),
                                    booking.isParked(),
                                    entry.isPrivate(),
                                    entry.reason().map(Reason::getName),
                                    entry.members().stream()
                                            .map(Members::isExclusive)
                                            .toList(),
                                    Optional.ofNullable(booking.getCategory()).map(Category::getName))
                            .toList()
                            .toString();
                })
                .sorted()
                .toList();
    }

    @Test
    void aSeriesIsOneEventWithItsRuleAndItsExceptions() throws IOException {
        BookingRequest first = wish(at(1, 9, 10), aiko, ben, room);
        List<Schedule> all = SeriesEdits.book(
                document,
                BookingEdits.draft("Weekly", first.timing()),
                "FREQ=WEEKLY;BYDAY=MO",
                Repetition.times("FREQ=WEEKLY", 5, false).wishes(document, first));
        BookingEdits.delete(document, List.of(all.get(1)));
        BookingEdits.move(document, Map.of(all.get(2), first.at(at(16, 14, 15))));

        String text = Files.readString(exported(document.plan()));
        assertMentions(
                text,
                "RRULE:FREQ=WEEKLY;BYDAY=MO;UNTIL=20270329T090000",
                "EXDATE:20270308T090000",
                "RECURRENCE-ID:20270315T090000");
        assertEquals(3, text.split("BEGIN:VEVENT").length);
        Plan back = read(folder.resolve("a.ics"));
        assertEquals(
                List.of(lines(document.plan()), details(document.plan()), 1),
                List.of(lines(back), details(back), Teams.read(back).getSeries().size()));
        add(back);
        assertEquals(List.of(4, 6), List.of(times(ben).size(), agenda.members().size()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void randomSeriesSurviveTheRoundTrip(int seed) throws IOException {
        Random random = new Random(seed);
        set(() -> team().getCategories().add(Teams.category("Client, key; account", new Colour(0x123456))));
        enter(ben, "H", march(2), march(3));
        for (String pattern : List.of(
                "FREQ=DAILY;INTERVAL=3",
                "FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,FR",
                "FREQ=MONTHLY;BYDAY=-1WE",
                "FREQ=YEARLY",
                "")) {
            int day = 1 + random.nextInt(20);
            BookingRequest first = new BookingRequest(
                    List.of(people.get(random.nextInt(2)), people.get(2 + random.nextInt(3))),
                    random.nextInt(4) == 0 ? Plans.march(day, day) : at(day, 20, 21 + random.nextInt(8)),
                    random.nextBoolean());
            Repetition repetition = pattern.isEmpty()
                    ? Repetition.on(List.of(march(3), march(9), march(40)), false)
                    : Repetition.times(pattern, 6, random.nextBoolean());
            for (Schedule each : SeriesEdits.book(
                    document,
                    BookingEdits.draft("会議\n;" + pattern, first.timing()),
                    pattern,
                    repetition.wishes(document, first))) {
                switch (random.nextInt(12)) {
                    case 0 -> BookingEdits.delete(document, List.of(each));
                    case 1 ->
                        BookingEdits.move(
                                document, Map.of(each, first.at(each.getTiming().plusMinutes(2 * Hours.DAY))));
                    case 2 -> BookingEdits.park(document, List.of(each));
                    case 3 ->
                        set(() -> BookingEdits.categorise(
                                each, team().getCategories().get(0)));
                    case 4 -> set(() -> BookingEdits.conceal(each, "key"));
                    case 5 -> set(() -> Teams.booking(each).setTentative(true));
                    default -> assertTrue(SeriesEdits.of(each).isPresent());
                }
            }
        }
        Plan back = read(exported(document.plan()));
        assertEquals(lines(document.plan()), lines(back));
        assertEquals(details(document.plan()), details(back));
    }

    @Test
    void anyCalendarBecomesTheBookingsOfOneMemberOnRequest() throws IOException {
        Path file = Files.writeString(
                folder.resolve("Ben.ics"),
                "BEGIN:VCALENDAR\nBEGIN:VEVENT\nUID:1\nSUMMARY:Therapy\nCLASS:PRIVATE\nDTSTART:20270301"
                        + "T090000\nDTEND:20270301T100000\nRRULE:FREQ=WEEKLY;COUNT=2\nEND:VEVENT\nEND:VCALENDAR\n");
        assertEquals(List.of(), Members.under(read(file)));
        add(Formats.read(
                        file,
                        new ReadOptions("ics-bookings", null, null, null, null, null, false, Destination.NEW_PLAN),
                        new NullProgressMonitor())
                .plan());
        assertEquals(List.of("03-01T09:00/03-01T10:00", "03-08T09:00/03-08T10:00"), times(ben));
        assertFalse(Plans.describe(document.plan()).contains("Therapy"));
    }

    @Test
    void aPlanSetAndAPastedRowKeepTheRules() {
        set(() -> team().getCategories().add(Teams.category("Client", null)));
        Schedule call = book("Call", at(1, 9, 10), aiko, room);
        set(() -> BookingEdits.categorise(call, team().getCategories().get(0)));
        JoinedPlan joined = new JoinedPlan("Both");
        Stream.of("One", "Other").forEach(name -> joined.add(name, EcoreUtil.copy(document.plan())));
        PlanDocument.check(joined.plan());
        assertEquals(
                List.of(1, 2),
                List.of(
                        Teams.read(joined.plan()).getCategories().size(),
                        Trees.allSchedules(joined.plan()).size()));
        Pasting.rows(
                document,
                Clipping.ofRows(document.plan(), document.index(), List.of(aiko)),
                null,
                new DateText(Locale.UK));
        assertEquals(List.of(7, 1), List.of(agenda.members().size(), times(room).size()));
    }
}
