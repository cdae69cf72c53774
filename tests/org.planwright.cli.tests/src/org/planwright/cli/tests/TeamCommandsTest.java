package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.planwright.cli.tests.Outcome.dump;
import static org.planwright.cli.tests.Outcome.edit;
import static org.planwright.cli.tests.Outcome.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Members and bookings through {@code edit}, {@code dump}, {@code slot} and {@code report}. */
class TeamCommandsTest {
    @TempDir
    Path folder;

    private Path plan;

    @BeforeEach
    void makeTeam() {
        plan = folder.resolve("team.pwplan");
        run("new", plan).succeeded();
        edit(
                        plan,
                        "{'op':'addMember','id':'a','text':'=Aiko','code':'AS',"
                                + "'entitlement':25,'openingBalance':3,'openingYear':2027}",
                        "{'op':'addMember','id':'r','text':'Room 1','exclusive':true}",
                        "{'op':'book','id':'b','members':['a','r'],'text':'Review','start':'2027-03-01T08:00',"
                                + "'end':'2027-03-01T10:30','category':'Client','repeat':'FREQ=DAILY','count':2}",
                        "{'op':'addAbsence','members':['AS'],'reason':'L','start':'2027-03-03','end':'2027-03-08'}")
                .forEach(answer -> assertTrue(answer.get("ok").asBoolean(), answer::toString));
    }

    @Test
    void dumpListsBookingsAmongTheSchedules() {
        JsonNode dumped = dump(plan);
        assertEquals(
                List.of("b", "2027-03-01T10:30", "r", "true", "Client"),
                Stream.of(
                                "/schedules/0/id",
                                "/schedules/0/end",
                                "/schedules/0/booking/guests/0",
                                "/rows/1/member/exclusive",
                                "/team/categories/0/name")
                        .map(place -> dumped.at(place).asText())
                        .toList());
        assertEquals(6, dumped.get("schedules").size());
        assertEquals(
                0,
                Outcome.parse(run("schedule", plan).succeeded().out())
                        .get("schedules")
                        .size());
    }

    @Test
    void badLinesAreExplained() {
        String time = "'start':'2027-03-02T10:00','end':'2027-03-02T11:00'";
        List<JsonNode> answers = edit(
                plan,
                "{'op':'book','members':['r']," + time + "}",
                "{'op':'book','members':['nobody']," + time + "}",
                "{'op':'book','members':[]," + time + "}",
                "{'op':'book','members':['a'],'start':'2027-03-02T10:00'}",
                "{'op':'book','members':['a'],'count':2," + time + "}",
                "{'op':'addMember','entitlement':-1}",
                "{'op':'addAbsence','members':['a'],'reason':'Z','start':'2027-03-02'}",
                "{'op':'dance'}");
        List<String> causes = List.of(
                "“Room 1” is held by",
                "“nobody”",
                "“members”",
                "needs an end",
                "“repeat”",
                "from 0 to 366",
                "L, H",
                "addMember, book");
        IntStream.range(0, causes.size())
                .forEach(i -> assertTrue(
                        answers.get(i).path("error").asText().contains(causes.get(i)), answers.get(i)::toString));
    }

    @Test
    void slotGoesOnFromOneToTheNext() {
        assertEquals(
                List.of("2027-03-02T13:00", "2027-03-02T15:00", "2027-03-09T08:00"),
                Outcome.parse(run(
                                        "slot",
                                        plan,
                                        "--members",
                                        "AS,Room 1",
                                        "--length",
                                        "2h",
                                        "--from",
                                        "2027-03-02",
                                        "--count",
                                        "3")
                                .succeeded()
                                .out())
                        .findValuesAsText("start"));
        run("slot", plan, "--members", "Zoe").assertFailure(1, "“Zoe”");
        assertTrue(run("slot", "--help").succeeded().out().contains("earliest start"));
    }

    @Test
    void aReportIsATableInWhichTextStaysText() throws IOException {
        assertEquals(
                "'=Aiko,3,25,3,0,25,1,24",
                run("report", plan, "leave", "--today", "2027-03-05")
                        .succeeded()
                        .out()
                        .lines()
                        .toList()
                        .get(1));
        assertEquals(
                "Room 1,Client,2,5",
                run("report", plan, "totals", "--year", "2027", "--members", "r")
                        .succeeded()
                        .out()
                        .lines()
                        .toList()
                        .get(1));
        run("report", plan, "log", "--year", "2027", "-o", folder.resolve("log.xlsx"))
                .succeeded();
        try (ZipFile book = new ZipFile(folder.resolve("log.xlsx").toFile())) {
            String sheet = new String(
                    book.getInputStream(book.getEntry("xl/worksheets/sheet1.xml"))
                            .readAllBytes(),
                    StandardCharsets.UTF_8);
            assertTrue(sheet.contains(">=Aiko<") && !sheet.contains("<f>"), sheet);
        }
        run("report", plan, "year", "--year", "2027", "--members", "a", "-o", folder.resolve("year.svg"))
                .succeeded();
        assertTrue(Files.readString(folder.resolve("year.svg")).contains("The year of =Aiko"));
        run("report", plan, "year").assertFailure(1, "--members");
        run("report", plan, "log", "-o", plan).assertFailure(1, ".xlsx");
    }
}
