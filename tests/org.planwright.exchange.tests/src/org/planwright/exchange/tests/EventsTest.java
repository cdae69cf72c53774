package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.planwright.exchange.tests.Imports.assertMentions;
import static org.planwright.exchange.tests.Imports.outline;
import static org.planwright.exchange.tests.Imports.read;
import static org.planwright.exchange.tests.Imports.refusal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.core.clipboard.Importing;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.NewElements;
import org.planwright.core.text.DateText;
import org.planwright.exchange.Imported;
import org.planwright.exchange.WriteOptions;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;

/** Schedules as the events of iCalendar. */
class EventsTest {
    @TempDir
    Path folder;

    private Path file(String... events) throws IOException {
        return Files.writeString(
                folder.resolve("a.ics"),
                Stream.of(events)
                        .map(event -> "BEGIN:VEVENT\nUID:u\nSUMMARY:A\n" + event.replace(' ', '\n') + "\nEND:VEVENT\n")
                        .collect(Collectors.joining(
                                "", "BEGIN:VCALENDAR\nVERSION:2.0\nX-WR-TIMEZONE:Asia/Tokyo\n", "END:VCALENDAR\n")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DTSTART;VALUE=DATE:20270301 DTEND;VALUE=DATE:20270306|2027-03-01/2027-03-05",
                        "DTSTART;VALUE=DATE:20270301|2027-03-01/2027-03-01",
                "DTSTART;TZID=Europe/Berlin:20270301T093000 DURATION:P1DT1H|2027-03-01T09:30/2027-03-02T10:30",
                        "DTSTART:20270301T200000Z DTEND:20270301T210000Z|2027-03-02T05:00/2027-03-02T06:00",
                "DTSTART:20270301T093000|2027-03-01T09:30",
                        "DTSTART:20270301 RRULE:FREQ=WEEKLY;COUNT=3 "
                                + "EXDATE:20270308|2027-03-01/2027-03-01 2027-03-15/2027-03-15"
            })
    void anEventKeepsItsDates(String lines, String timings) throws IOException {
        assertEquals(List.of("A " + timings), outline(read(file(lines)).plan()));
    }

    @Test
    void aMovedOccurrenceReplacesItsOwnAndTheRestIsCounted() throws IOException {
        Imported imported = read(file(
                "DTSTART:20270301T090000 RRULE:FREQ=YEARLY",
                "RECURRENCE-ID:20280301T090000 DTSTART:20280305T100000",
                "STATUS:CANCELLED DTSTART:20270101"));

        assertEquals(List.of("A 2027-03-01T09:00 2029-03-01T09:00 2028-03-05T10:00"), outline(imported.plan()));
        assertMentions(imported.report().losses().toString(), "without end", "1 cancelled event");
    }

    @Test
    void aBadEventIsNamed() throws IOException {
        assertMentions(refusal(file("DTSTART:20270301", "DTSTART:20270230")), "Event 2", "“A”");
        assertMentions(refusal(file("DTSTART:20270305 DTEND:20270301")), "Event 1", "after its start");
    }

    @Test
    void aSecondImportBringsTheSameEventsUpToDate() throws IOException {
        PlanDocument document = Plans.document(NewElements.plan(""));

        for (String day : List.of("20270301", "20270308")) {
            Importing.add(document, read(file("DTSTART:" + day)).plan(), null, new DateText(Locale.UK));
        }

        assertEquals(List.of("A 2027-03-08/2027-03-08"), outline(document.plan()));
    }

    @Test
    void idsAreThoseOfTheSchedulesAndNoLineIsTooLong() throws IOException {
        Plan plan = Plans.chains(2);
        plan.getRows().get(0).getSchedules().get(0).setText("🙂設計".repeat(40));

        Path file = Imports.write(plan, "ics", folder.resolve("b.ics"), WriteOptions.USUAL);

        assertEquals(
                List.of("s0", "s1"),
                Trees.allSchedules(read(file).plan()).stream()
                        .map(Schedule::getId)
                        .toList());
        assertEquals(
                75,
                Files.readAllLines(file).stream()
                        .mapToInt(line -> line.getBytes(StandardCharsets.UTF_8).length)
                        .max()
                        .orElseThrow());
    }
}
