package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.planwright.exchange.tests.Imports.assertMentions;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.Day;
import org.planwright.core.calendar.DayRule;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.decoding.Ambiguity;
import org.planwright.exchange.decoding.DateOrder;
import org.planwright.exchange.holidays.HolidayLists;
import org.planwright.model.HolidayKind;
import org.planwright.model.HolidayRule;
import org.planwright.model.Plan;
import org.planwright.storage.PlanFileException;

/** Lists of holidays as people save them, and as Planwright does. */
class HolidayListsTest {
    private static final List<String> TWO = List.of("2027-01-01 Neujahr", "2027-03-26 Frühling");

    @TempDir
    Path folder;

    private static List<HolidayRule> read(Path file, ReadOptions options) throws PlanFileException {
        return HolidayLists.read(file, options, new NullProgressMonitor());
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("list"), text);
    }

    private static List<String> days(Path file) throws PlanFileException {
        return read(file, ReadOptions.DETECT).stream()
                .map(rule ->
                        rule.getFirst() + (rule.getLast() == null ? "" : "/" + rule.getLast()) + " " + rule.getName())
                .toList();
    }

    private String refusal(String text) throws IOException {
        Path file = file(text);
        return assertThrows(PlanFileException.class, () -> days(file)).getMessage();
    }

    private static String calendar(String... events) {
        return Stream.of(events)
                .map(event -> "BEGIN:VEVENT\n" + event + "\nEND:VEVENT\n")
                .collect(Collectors.joining("", "BEGIN:VCALENDAR\nVERSION:2.0\n", "END:VCALENDAR\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-01-01,Neujahr\n2027-03-26,Frühling",
                "Feiertage 2027\r\n\r\nName;Tag;Datum\r\nNeujahr;Fr;01.01.27\r\n;;\r\nFrühling;Fr;26.03.27\r\n",
                "sep=|\r1/1/2027|Neujahr\r3/26/2027|Frühling\r",
                "1 January 2027\tNeujahr\nFriday, March 26th, 2027\tFrühling",
                "2027年1月1日(金),Neujahr\n２０２７／３／２６,Frühling",
                "46388, \"Neujahr\"\n46472, \"Frühling\" ",
                "20270101,\"Neu\"jahr\n2027-03-26T00:00:00+09:00,Frühling",
                "# Holidays\n2027/1/1 Neujahr\n2027/3/26 Frühling"
            })
    void aTableGivesTheSameRulesInAnyShape(String text) throws IOException {
        assertEquals(TWO, days(file(text)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true,元日",
        "UTF-16LE,true,元日",
        "UTF-16BE,false,元日",
        "windows-31j,false,元日",
        "windows-1252,false,Frühling"
    })
    void theEncodingIsFound(String encoding, boolean mark, String name) throws IOException {
        Path file = Files.writeString(
                folder.resolve("list"),
                (mark ? "\uFEFF" : "") + "2027/1/1," + name + "\r\n",
                Charset.forName(encoding));

        assertEquals(List.of("2027-01-01 " + name), days(file));
    }

    @Test
    void dayAndMonthAreNeverGuessed() throws IOException {
        Path file = file("1/1/2027,A\n3/5/2027,B");

        PlanFileException question = assertThrows(PlanFileException.class, () -> days(file));

        assertInstanceOf(Ambiguity.class, question.getCause());
        assertMentions(question.getMessage(), "Line 2", "3/5/2027");
        assertEquals(
                LocalDate.of(2027, 5, 3),
                read(file, ReadOptions.DETECT.withDateOrder(DateOrder.DMY))
                        .get(1)
                        .getFirst());
        assertEquals(
                LocalDate.of(2027, 3, 5),
                read(file, ReadOptions.DETECT.withDateOrder(DateOrder.MDY))
                        .get(1)
                        .getFirst());
    }

    @Test
    void aBadListNamesThePlaceAndTheCause() throws IOException {
        assertMentions(refusal("Date,Name\n2027-01-01,A\n\n2027-02-30,B"), "Line 4", "2027-02-30");
        assertMentions(refusal("2027-01-01,A\n2027-02-01,\"B\n2027-03-01,C"), "Line 2", "never closed");
        assertMentions(refusal("2027-01-01\tA\n2027-02-01\t\"B\n2027-03-01\tC"), "Line 2", "never closed");
        assertMentions(refusal("2027-01-01,A\n2327-01-01,B"), "Line 2", "2200");
        assertMentions(refusal("Date,Name\n"), "No holidays");
        assertMentions(refusal("2027-01-01,A\n".repeat(20_002)), "at most 20,000");
        assertMentions(refusal(calendar("SUMMARY:A\nDTSTART:20271301")), "Event 1", "“A”");
        assertMentions(refusal(calendar("SUMMARY:A\nDTSTART:20270101\nRRULE:FREQ=DAILY")), "at most 20,000");
        assertMentions(refusal("BEGIN:VCALENDAR\nBEGIN:VEVENT\nSUMMARY:A"), "incomplete");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "  \r\n"})
    void eventsBecomeRules(String lineEnd) throws IOException {
        String text = calendar(
                "SUMMARY:Closed\\, all\nDTSTART;VALUE=DATE:20271227\nDTEND;VALUE=DATE:20280101",
                "SUMMARY:Dropped\nSTATUS:CANCELLED\nDTSTART:20270201",
                "SUMMARY:Drill\nDTSTART;TZID=Asia/Tokyo:20270301T090000\n"
                        + "RRULE:FREQ=WEEKLY;INTERVAL=2;COUNT=3\nEXDATE:20270315T090000");

        assertEquals(
                List.of("2027-12-27/2027-12-31 Closed, all", "2027-03-01 Drill", "2027-03-29 Drill"),
                days(file(text.replace("\n", lineEnd))));
    }

    private static HolidayRule randomRule(Random random) {
        List<String> names =
                List.of("=1+1", "a, \"b\"; c", "設計 🙂 ".repeat(12).strip(), "Two\nlines", "", "back\\slash");
        LocalDate day = LocalDate.of(2026, 1, 1).plusDays(random.nextInt(700));
        HolidayRule rule = NewElements.holiday(names.get(random.nextInt(names.size())), day);
        CalendarEdits.setKind(rule, HolidayKind.VALUES.get(random.nextInt(HolidayKind.VALUES.size())));
        if (random.nextBoolean()) {
            rule.setFirst(day);
            rule.setLast(day.plusDays(random.nextInt(rule.getKind() == HolidayKind.DATE ? 9 : 500)));
        }
        rule.setNth(random.nextBoolean() && rule.getLast() == null ? DayRule.LAST : rule.getNth());
        rule.setWorking(random.nextInt(3) == 0);
        rule.setHours(rule.isWorking() && random.nextBoolean() ? CalendarEdits.hours("9-12, 13-14:30") : null);
        rule.setPassesToMonday(!rule.isWorking() && random.nextBoolean());
        return rule;
    }

    private static List<Day> threeYears(List<HolidayRule> rules) {
        Plan plan = NewElements.plan("");
        plan.getHolidays().addAll(rules);
        return LocalDate.of(2025, 7, 1)
                .datesUntil(LocalDate.of(2028, 7, 1))
                .map(new Calendars(plan).ofPlan()::on)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"list.csv", "list.ics"})
    void exportedRulesReadBackToTheSameDays(String name) throws IOException {
        Random random = new Random(5);
        for (int round = 0; round < 40; round++) {
            List<HolidayRule> rules =
                    Stream.generate(() -> randomRule(random)).limit(6).toList();
            Path file = folder.resolve(name);

            HolidayLists.write(file, rules.stream().map(DayRule::of).toList());

            assertEquals(threeYears(rules), threeYears(read(file, ReadOptions.DETECT)), Files.readString(file));
            assertFalse(Files.readString(file).contains(",=1"), "A spreadsheet would take the name for a formula");
        }
    }
}
