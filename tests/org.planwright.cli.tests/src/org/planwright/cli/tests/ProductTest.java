package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.planwright.cli.tests.Outcome.dump;
import static org.planwright.cli.tests.Outcome.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.fixtures.Plans;

/** The built product, started as a script starts it: no display, and a locale that knows only ASCII. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProductTest {
    private static final String LAUNCHER =
            System.getProperty("planwright.root") + "/releng/product/target/planwright/planwright";

    private final List<Process> started = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    private ProcessBuilder command(String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(LAUNCHER).directory(folder.toFile());
        builder.command().addAll(List.of(arguments));
        builder.environment()
                .keySet()
                .removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("PLANWRIGHT_HOME", folder.resolve("profile").toString());
        return builder;
    }

    private Process start(ProcessBuilder command) throws IOException {
        Process process = command.start();
        started.add(process);
        return process;
    }

    private Outcome finish(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        int status = start(command.redirectOutput(out.toFile()).redirectError(err.toFile()))
                .waitFor();
        return new Outcome(status, Files.readString(out), Files.readString(err));
    }

    private Conversation talkTo(Process process) {
        return new Conversation(process.getOutputStream(), process.getInputStream());
    }

    @AfterEach
    void stopProcesses() throws InterruptedException {
        for (Process process : started) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void standardOutputHasTheResultInUtf8AndNothingElse() throws Exception {
        Files.writeString(folder.resolve("a.mpx"), CommandsTest.MPX, Charset.forName("windows-31j"));

        assertEquals(
                "", finish(command("convert", "a.mpx", "a.pwplan")).succeeded().out());
        Outcome dumped = finish(command("dump", "a.pwplan"));

        assertTrue(dumped.out().contains("設計"), dumped::toString);
        assertEquals(run("dump", folder.resolve("a.pwplan")), dumped);
    }

    /** Each zone but Tokyo's changes its clocks within the plan, and São Paulo's skips a midnight. */
    @Test
    void theTimeZoneChangesNoDate() throws Exception {
        Path plan = folder.resolve("shop.pwplan");
        run("new", plan).succeeded();
        Outcome.edit(
                plan,
                "{'op':'addRow','id':'r'}",
                "{'op':'set','id':'" + dump(plan).get("id").asText() + "','region':'br'}");
        List<String> starts = List.of("2018-03-10T02:30", "2018-03-24T02:30", "2018-10-27T02:30", "2018-11-03T00:30");
        for (int i = 0; i < starts.size(); i++) {
            Outcome.edit(
                    plan,
                    "{'op':'addSchedule','row':'r','id':'a" + i + "','start':'" + starts.get(i) + "'}",
                    "{'op':'addSchedule','row':'r','id':'b" + i + "','start':'2018-01-01T00:00'}",
                    "{'op':'addSchedule','row':'r','id':'c" + i + "','start':'2018-01-08','end':'2018-01-09'}",
                    "{'op':'addLink','from':'a" + i + "','to':'b" + i + "','lag':'24eh'}",
                    "{'op':'addLink','from':'b" + i + "','to':'c" + i + "'}");
        }
        Outcome here = run("schedule", plan).succeeded();
        assertEquals(
                List.of("2018-03-11T02:30", "2018-03-25T02:30", "2018-10-28T02:30", "2018-11-04T00:30"),
                Stream.of(1, 4, 7, 10)
                        .map(Outcome.parse(here.out()).get("schedules").findValuesAsText("start")::get)
                        .toList());

        for (String zone : List.of("Asia/Tokyo", "Europe/Berlin", "America/Sao_Paulo", "America/Los_Angeles")) {
            ProcessBuilder there = command("schedule", "shop.pwplan");
            there.environment().put("TZ", zone);
            assertEquals(here, finish(there), zone);
        }
    }

    @Test
    void workbooksAndPagesNeedNoDisplayAndMakeNoNoise() throws Exception {
        Files.writeString(folder.resolve("a.csv"), "Name,Start\n設計,2027-03-01");
        finish(command("convert", "a.csv", "a.xlsx")).succeeded();

        Outcome converted = finish(command("convert", "a.xlsx", "a.html")).succeeded();

        assertEquals(
                List.of("a.xlsx: Read 1 task and 0 dependencies."),
                converted.err().lines().toList());
        assertEquals("", converted.out());
        assertTrue(Files.readString(folder.resolve("a.html")).contains(">設計</text>"));
    }

    @Test
    void aWorkbookNeedsNoTemporaryFolderThatAnotherUserMayOwn() throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        // A file in its place stops root too.
        Path taken = Files.createFile(temporary.resolve("poifiles"));
        Files.writeString(folder.resolve("a.csv"), "Name,Start\nLease,2027-03-01");
        ProcessBuilder convert = command("convert", "a.csv", "a.xlsx");
        convert.environment().put("PLANWRIGHT_JAVA_OPTS", "-Djava.io.tmpdir=tmp");

        finish(convert).succeeded();

        try (Stream<Path> left = Files.list(temporary)) {
            assertEquals(List.of(taken), left.toList());
        }
    }

    @Test
    void librariesKeepQuietOnStandardError() throws Exception {
        Files.write(folder.resolve("cut.mpp"), Arrays.copyOf(HexFormat.of().parseHex("D0CF11E0A1B11AE1"), 4096));

        finish(command("dump", "cut.mpp")).assertFailure(1, "cut.mpp", "damaged");
    }

    @Test
    void wrongUsageAndNoDisplayAreOneLineEach() throws Exception {
        finish(command("dupm")).assertFailure(2, "dupm");
        finish(command()).assertFailure(1, "display");
    }

    @Test
    void thePasswordComesFromTheEnvironment() throws Exception {
        ProcessBuilder create = command("new", "shop.pwplan", "--encrypt");
        create.environment().put("PLANWRIGHT_PASSWORD", "sesame");
        finish(create).succeeded();

        Outcome.withPassword("sesame", new byte[0], "check", folder.resolve("shop.pwplan"))
                .succeeded();
        run("check", folder.resolve("shop.pwplan")).assertFailure(1, "PLANWRIGHT_PASSWORD");
    }

    private Outcome git(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder git = command();
        git.command("git", "-c", "user.name=Aiko", "-c", "user.email=aiko@example.org");
        git.command().addAll(List.of("-c", "merge.planwright.driver='" + LAUNCHER + "' merge %O %A %B -o %A"));
        git.command().addAll(List.of(arguments));
        git.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        git.environment()
                .put("GIT_CONFIG_GLOBAL", folder.resolve("no-configuration").toString());
        return finish(git);
    }

    private void commit(String branch, String line) throws IOException, InterruptedException {
        git("checkout", "-B", branch, "start").succeeded();
        // What the last branch has is missing from this one, on purpose.
        byte[] input = Outcome.script(line).getBytes(StandardCharsets.UTF_8);
        Outcome.feed(input, "edit", folder.resolve("shop.pwplan"), "--earlier-edits", "discard")
                .answers();
        git("commit", "-am", branch).succeeded();
    }

    @Test
    void gitMergesPlansWithItAsADriver() throws Exception {
        Path plan = folder.resolve("shop.pwplan");
        run("new", plan, "--shared").succeeded();
        Outcome.edit(plan, "{'op':'addRow','id':'a','text':'Lease'}");
        Files.writeString(folder.resolve(".gitattributes"), "*.pwplan merge=planwright\n");
        git("init").succeeded();
        git("add", ".gitattributes", "shop.pwplan").succeeded();
        git("commit", "-m", "Start").succeeded();
        git("tag", "start").succeeded();
        commit("adding", "{'op':'addRow','id':'b','text':'Fit-out'}");
        commit("theirs", "{'op':'set','id':'a','text':'Rent'}");
        commit("ours", "{'op':'set','id':'a','text':'Buy'}");

        git("merge", "--no-edit", "adding").succeeded();
        assertEquals(List.of("Buy", "Fit-out"), dump(plan).get("rows").findValuesAsText("text"));

        assertEquals(1, git("merge", "--no-edit", "theirs").status());
        assertEquals(List.of("Buy", "Fit-out"), dump(plan).get("rows").findValuesAsText("text"));
        assertEquals(1, dump(plan).get("conflicts").size());
        assertFalse(git("status", "--short").out().contains(".merge_file"));
    }

    @Test
    void twoProcessesEditOneSharedPlanAtOnce() throws Exception {
        Path plan = folder.resolve("shop.pwplan");
        run("new", plan, "--shared").succeeded();
        Process aiko = start(command("edit", "shop.pwplan", "--user", "Aiko"));
        Process ben = start(command("--user", "Ben", "edit", "shop.pwplan"));
        Set<String> expected = new HashSet<>();

        try (Conversation first = talkTo(aiko);
                Conversation second = talkTo(ben)) {
            for (int i = 0; i < 50; i++) {
                first.send("{'op':'addRow','id':'a" + i + "'}");
                second.send("{'op':'addRow','id':'b" + i + "'}");
                first.expectOk();
                second.expectOk();
                expected.addAll(List.of("a" + i, "b" + i));
            }
            second.apply("{'op':'move','id':'b0','parent':'a49'}");
        }

        assertEquals(List.of(0, 0), List.of(aiko.waitFor(), ben.waitFor()));
        assertEquals(expected, Set.copyOf(dump(plan).get("rows").findValuesAsText("id")));
        assertTrue(run("check", plan).succeeded().out().contains("rows: 100, schedules: 0, links: 0, conflicts: 0"));
    }

    @Test
    void anAnsweredEditSurvivesTheDeathOfItsProcess() throws Exception {
        Path plan = folder.resolve("shop.pwplan");
        run("new", plan, "--shared").succeeded();
        Process process = start(command("edit", "shop.pwplan"));

        talkTo(process).apply("{'op':'addRow','text':'設計'}");
        process.destroyForcibly().waitFor();

        assertEquals("設計", dump(plan).at("/rows/0/text").asText());
    }

    @Test
    void ofThreeProcessesThatRaceForARoomExactlyOneWinsEachTime() throws Exception {
        Path plan = folder.resolve("shop.pwplan");
        run("new", plan, "--shared").succeeded();
        Outcome.edit(plan, "{'op':'addMember','id':'room','text':'Room 1','exclusive':true}");
        List<String> names = List.of("Aiko", "Ben", "Chen");
        List<Conversation> racers = new ArrayList<>();
        for (String name : names) {
            racers.add(talkTo(start(command("edit", "shop.pwplan", "--user", name))));
            racers.get(racers.size() - 1).apply("{'op':'addMember','id':'" + name + "'}");
        }
        List<String> winners = new ArrayList<>();
        for (int round = 0; round < 200; round++) {
            LocalDate day = Plans.FIRST_DAY.plusDays(round);
            List<JsonNode> answers = new ArrayList<>();
            for (int i = round; i < round + names.size(); i++) {
                racers.get(i % 3)
                        .send("{'op':'book','members':['" + names.get(i % 3) + "','room'],'text':'Review','start':'"
                                + day + "T09:00','end':'" + day + "T10:00'}");
            }
            for (Conversation racer : racers) {
                answers.add(racer.answer());
            }
            List<Integer> won = IntStream.range(0, 3)
                    .filter(i -> answers.get(i).get("ok").asBoolean())
                    .boxed()
                    .toList();
            assertEquals(1, won.size(), answers::toString);
            assertEquals(
                    2,
                    answers.stream()
                            .filter(answer ->
                                    answer.path("error").asText().contains("is held by " + names.get(won.get(0))))
                            .count(),
                    answers::toString);
            winners.add(answers.get(won.get(0)).get("id").asText());
        }
        for (Conversation racer : racers) {
            racer.close();
        }
        assertEquals(Set.copyOf(winners), Set.copyOf(dump(plan).get("schedules").findValuesAsText("id")));
    }
}
