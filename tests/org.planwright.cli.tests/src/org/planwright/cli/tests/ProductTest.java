package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.planwright.cli.tests.Outcome.dump;
import static org.planwright.cli.tests.Outcome.run;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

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
        Outcome.edit(folder.resolve("shop.pwplan"), line);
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
}
