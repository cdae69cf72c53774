package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.planwright.cli.tests.Outcome.dump;
import static org.planwright.cli.tests.Outcome.edit;
import static org.planwright.cli.tests.Outcome.parse;
import static org.planwright.cli.tests.Outcome.run;
import static org.planwright.cli.tests.Outcome.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Running a project from scripts. */
class ProjectCommandsTest {
    @TempDir
    Path folder;

    private Path plan;

    @BeforeEach
    void typeAProject() {
        plan = folder.resolve("move.pwplan");
        run("new", plan, "--project", "--start", "2027-03-01").succeeded();
        edit(
                plan,
                "{'op':'addRow','id':'phase1','text':'Works'}",
                "{'op':'addTask','id':'a','text':'Design','parent':'phase1','duration':'10d','cells':{'Owner':'Anna'}}",
                "{'op':'addTask','id':'b','text':'Build <b>','parent':'phase1','duration':'6w',"
                        + "'after':['a'],'cells':{'Owner':'Ben, Anna'}}",
                "{'op':'addTask','id':'m','text':'Open','duration':0,'after':['phase1']}",
                "{'op':'addBaseline','text':'Approved'}");
    }

    private static List<String> dates(Path file) {
        return dump(file)
                .get("schedules")
                .valueStream()
                .map(each -> each.get("text").asText() + " " + each.get("start").asText() + " "
                        + each.get("end").asText())
                .toList();
    }

    private List<String> report(Object... arguments) {
        return run(Stream.concat(Stream.of("report", plan), Stream.of(arguments))
                        .toArray())
                .succeeded()
                .out()
                .lines()
                .skip(1)
                .toList();
    }

    @Test
    void tasksFollowEachOther() {
        assertEquals(
                List.of("Design 2027-03-01 2027-03-12", "Build <b> 2027-03-15 2027-04-23", "Open 2027-04-23 null"),
                dates(plan));
        assertTrue(dump(plan).get("automatic").asBoolean());
    }

    @Test
    void aTaskIsOneStepAndCanBecomeAPhase() {
        List<String> before = dates(plan);
        edit(plan, "{'op':'addTask','text':'Clean','after':['b']}", "{'op':'undo'}");
        assertEquals(before, dates(plan));
        edit(
                plan,
                "{'op':'addTask','text':'Sketch','parent':'a','duration':1}",
                "{'op':'addTask','text':'Draw','parent':'a','duration':2}");
        assertEquals(
                List.of(
                        "Sketch 2027-03-01 2027-03-01",
                        "Draw 2027-03-01 2027-03-02",
                        "Build <b> 2027-03-03 2027-04-13"),
                dates(plan).subList(0, 3));
    }

    @Test
    void aTaskFollowsItsPredecessorsInAPlanThatIsScheduledByHand() {
        Path drawn = folder.resolve("drawn.pwplan");
        run("new", drawn).succeeded();
        edit(
                drawn,
                "{'op':'addTask','id':'a','text':'A','start':'2027-03-01','duration':'5'}",
                "{'op':'addTask','text':'B','duration':'2d','after':['a'],'progress':50}");
        assertEquals(List.of("A 2027-03-01 2027-03-05", "B 2027-03-08 2027-03-09"), dates(drawn));
    }

    @Test
    void statusSaysWhatIsDoneAndWhatIsLate() {
        edit(plan, "{'op':'set','id':'a','progress':100}");
        assertEquals(
                parse(script("{'date':'2027-03-16','finish':'2027-04-23','progress':25,'late':['b']}")),
                parse(run("status", plan, "--date", "2027-03-16").succeeded().out()));
    }

    @Test
    void theStatusReportListsEachOwnersNextWeeks() {
        assertEquals(
                List.of("Design,Anna", "Build <b>,Anna", "Build <b>,Ben"),
                report("status", "--date", "2027-03-05").stream()
                        .filter(line -> line.startsWith("The next two weeks"))
                        .map(line -> line.split(",")[1] + "," + line.split(",")[2])
                        .toList());
    }

    @Test
    void aTaskThatIsOnTimeOnlyByItsNewDatesIsNamed() {
        edit(plan, "{'op':'set','id':'a','end':'2027-03-24','progress':60}");
        assertEquals(
                List.of("Design,8,Slipped", "Build <b>,8,Slipped"),
                report("status", "--date", "2027-03-19").stream()
                        .filter(line -> line.startsWith("\"Late, or behind"))
                        .map(line -> line.replace("Ben, Anna", "").split(","))
                        .map(fields -> fields[2] + "," + fields[7] + "," + fields[9])
                        .toList());
    }

    @Test
    void theStatusOfALargeProjectIsOnePageAndItsTextStaysText() throws IOException {
        edit(
                plan,
                IntStream.range(0, 120)
                        .mapToObj(i -> "{'op':'addTask','text':'T" + i + "','duration':" + i % 3 + "}")
                        .toArray(String[]::new));
        report("status", "--date", "2027-03-20", "-o", folder.resolve("status.svg"));
        assertTrue(Files.readString(folder.resolve("status.svg")).contains(" more"));
        report("status", "--date", "2027-03-20", "-o", folder.resolve("status.html"));
        String page = Files.readString(folder.resolve("status.html"));
        assertTrue(page.contains("Build &lt;b&gt;") && page.contains("T119"), page);
    }

    @Test
    void changesSinceTheBaselineShowOldAndNewDates() {
        edit(
                plan,
                "{'op':'set','id':'a','end':'2027-03-16'}",
                "{'op':'delete','id':'m'}",
                "{'op':'addTask','text':'Clean'}");
        assertEquals(
                List.of(
                        ",End of the plan,,,2027-04-23,2027-04-27,2,",
                        "Added,Clean,,2027-03-01,,2027-03-01,,",
                        "Removed,Open,2027-04-23,,2027-04-23,,,",
                        "Moved,Design,2027-03-01,2027-03-01,2027-03-12,2027-03-16,2,takes 2d longer",
                        "Moved,Build <b>,2027-03-15,2027-03-17,2027-04-23,2027-04-27,2,"),
                report("changes"));
    }

    @Test
    void changesSinceADayComeFromTheHistory() {
        assertEquals(
                3,
                report("changes", "--since", "2001-01-01").stream()
                        .filter(line -> line.startsWith("Added"))
                        .count());
        assertEquals(
                List.of(",End of the plan,,,2027-04-23,2027-04-23,0,"), report("changes", "--since", "2199-01-01"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sent.xml", "sent.mpx", "sent.csv", "sent.pwplan"})
    void aFileThatComesBackUnchangedShowsNoChange(String name) {
        run("convert", plan, folder.resolve(name)).succeeded();
        assertEquals(
                List.of(",End of the plan,,,2027-04-23,2027-04-23,0,"),
                report("changes", "--returned", folder.resolve(name)));
    }

    @Test
    void aTaskThatAPartnerRenamedIsKnownByItsId() throws IOException {
        Path sent = folder.resolve("sent.xml");
        run("convert", plan, sent).succeeded();
        Files.writeString(sent, Files.readString(sent).replace("Design", "Drawings"));
        assertEquals(
                "Changed,Drawings,2027-03-01,2027-03-01,2027-03-12,2027-03-12,0,was “Design”",
                report("changes", "--returned", sent).get(1));
    }

    @Test
    void aRenamedTaskIsExportedAsOne() throws IOException {
        edit(plan, "{'op':'set','id':'a','text':'Drawings'}");
        run("convert", plan, folder.resolve("sent.xml")).succeeded();
        assertFalse(Files.readString(folder.resolve("sent.xml")).contains("Design"));
    }

    @Test
    void onlyTheFlagMakesAnImportAutomaticAndItMovesNothing() throws IOException {
        Path source = Files.writeString(folder.resolve("in.mpx"), CommandsTest.MPX.replace("03/03/2027", "10/03/2027"));
        Path plain = folder.resolve("plain.pwplan");
        Path automatic = folder.resolve("automatic.pwplan");
        run("convert", source, plain).succeeded();
        run("convert", source, automatic, "--automatic").succeeded();
        assertFalse(dump(plain).has("automatic") || dump(plain).has("projectStart"));
        assertTrue(dump(automatic).get("automatic").asBoolean());
        assertEquals(dates(plain), dates(automatic));
    }

    @Test
    void badRequestsNameTheirCause() {
        run("new", folder.resolve("other.pwplan"), "--start", "2027-03-01").assertFailure(2, "--project");
        run("report", plan, "changes", "--baseline", "Draft").assertFailure(1, "“Draft”", "“Approved”");
        run("report", plan, "changes", "--since", "2027-02-30").assertFailure(1, "no such day");
    }
}
