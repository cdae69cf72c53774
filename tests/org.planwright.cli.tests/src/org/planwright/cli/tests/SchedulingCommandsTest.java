package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.planwright.cli.tests.Outcome.dump;
import static org.planwright.cli.tests.Outcome.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands {@code schedule} and {@code holidays}. */
class SchedulingCommandsTest {
    @TempDir
    Path folder;

    /** Three days before Golden Week, two that are linked to them but drawn too early, and one on its own. */
    private Path plan(String... more) {
        Path plan = folder.resolve("shop.pwplan");
        run("new", plan).succeeded();
        edit(
                plan,
                "{'op':'addRow','id':'r'}",
                "{'op':'addSchedule','id':'a','row':'r','start':'2027-04-26','end':'2027-04-30'}",
                "{'op':'addSchedule','id':'b','row':'r','start':'2027-04-26','end':'2027-04-27'}",
                "{'op':'addSchedule','id':'c','row':'r','start':'2027-04-28'}",
                "{'op':'addLink','id':'l','from':'a','to':'b'}");
        edit(plan, more);
        return plan;
    }

    private static void edit(Path plan, String... lines) {
        Outcome.edit(plan, lines).forEach(answer -> assertTrue(answer.get("ok").asBoolean(), answer::toString));
    }

    private static void setPlan(Path plan, String fields) {
        edit(plan, "{'op':'set','id':'" + dump(plan).get("id").asText() + "'," + fields + "}");
    }

    private static String lines(JsonNode result) {
        List<String> lines = new ArrayList<>(List.of(result.get("finish").asText()));
        result.get("schedules")
                .forEach(each -> lines.add(Stream.of("id", "start", "end", "totalSlack", "critical")
                        .map(name -> each.get(name).asText())
                        .collect(Collectors.joining(" "))));
        return String.join("\n", lines);
    }

    @Test
    void scheduleTellsTheDatesAndMovesNothingUnlessAsked() {
        Path plan = plan();
        JsonNode before = dump(plan);

        JsonNode told = Outcome.parse(run("schedule", plan).succeeded().out());

        assertEquals("""
                2027-05-04
                a 2027-04-26 2027-04-30 0 true
                b 2027-05-03 2027-05-04 0 true
                c 2027-04-28 null 5 false""", lines(told));
        assertEquals(before, dump(plan));
        assertEquals(
                told, Outcome.parse(run("schedule", plan, "--apply").succeeded().out()));
        assertEquals("2027-05-03", dump(plan).at("/schedules/1/start").asText());
    }

    @Test
    void aNewPlanHasNoRegionAndAnAutomaticOneFollowsItsCalendar() {
        Path plan = plan();
        assertEquals("", run("holidays", plan, "--year", 2027).succeeded().out());

        setPlan(plan, "'region':'jp'");
        setPlan(plan, "'automatic':true");

        assertEquals("2027-05-06", dump(plan).at("/schedules/1/start").asText());
        assertEquals(
                17,
                run("holidays", plan, "--year", 2027).succeeded().out().lines().count());
    }

    @Test
    void aPinnedSuccessorStaysAndItsLinkIsListed() {
        Path plan = plan("{'op':'set','id':'b','pinned':true}");

        JsonNode told =
                Outcome.parse(run("schedule", plan, "--apply").succeeded().out());

        assertEquals("2027-04-26", told.at("/schedules/1/start").asText());
        assertEquals(List.of("l"), told.get("violated").findValuesAsText("id"));
    }

    @Test
    void anEmptyPlanHasNoFinish() {
        Path plan = folder.resolve("empty.pwplan");
        run("new", plan).succeeded();

        assertTrue(Outcome.parse(run("schedule", plan).succeeded().out())
                .get("finish")
                .isNull());
    }

    @Test
    void aListIsImportedOnceAndExportedAgain() throws IOException {
        Path plan = plan();
        Path list = Files.writeString(folder.resolve("list.csv"), "3/5/2027,Fair");

        run("holidays", plan, "--import", list).assertFailure(1, list, "--date-order");
        run("holidays", plan, "--import", list, "--date-order", "dmy").succeeded();
        run("holidays", plan, "--import", list, "--date-order", "dmy", "--export", list)
                .succeeded();

        assertEquals(
                List.of("2027-05-03\toff\tFair"),
                run("holidays", plan, "--year", 2027).out().lines().toList());
        assertEquals(
                List.of("2027-05-03,Fair,,,,,"),
                Files.readString(list).lines().skip(1).toList());
        assertEquals(
                "2027-05-05",
                Outcome.parse(run("schedule", plan).out()).get("finish").asText());
    }
}
