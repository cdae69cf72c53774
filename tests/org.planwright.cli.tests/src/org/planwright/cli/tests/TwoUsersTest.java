package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.storage.session.PlanFiles;

/** The built product, run by real Unix users. They have ids and need no accounts. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "It changes the user with setpriv.")
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TwoUsersTest {
    private static final int TEAM = 61_000;
    private static final User ANNA = new User(61_001, true);
    private static final User BEN = new User(61_002, true);

    /** Not in the team's group. */
    private static final User CLEO = new User(61_003, false);

    private static final String LONG_TEXT = "x".repeat(40_000);

    @TempDir
    static Path root;

    private Path folder;
    private Path plan;

    private record User(int id, boolean inTeam) {
        Outcome run(String input, Object... arguments) throws IOException, InterruptedException {
            Path home = root.resolve("home-" + id);
            ProcessBuilder command = new ProcessBuilder(
                    "setpriv",
                    "--reuid=" + id,
                    "--regid=" + id,
                    inTeam ? "--groups=" + TEAM : "--clear-groups",
                    "sh",
                    "-c",
                    "umask 022 && exec \"$@\"",
                    "sh");
            Stream.of(arguments).map(String::valueOf).forEach(command.command()::add);
            command.environment().keySet().retainAll(List.of("PATH", "JAVA_HOME"));
            command.environment().put("HOME", home.toString());
            command.environment().put("XDG_CACHE_HOME", home.toString());
            command.environment().put("PLANWRIGHT_HOME", home.resolve("profile").toString());
            return finish(command.directory(home.toFile()), input);
        }

        Outcome planwright(String input, Object... arguments) throws IOException, InterruptedException {
            return run(
                    input,
                    Stream.concat(Stream.of(root.resolve("product/planwright")), Stream.of(arguments))
                            .toArray());
        }

        void adds(Path plan, String text) throws IOException, InterruptedException {
            JsonNode answer = planwright(Outcome.script("{'op':'addRow','text':'" + text + "'}"), "edit", plan)
                    .answers()
                    .get(0);
            assertTrue(answer.get("ok").asBoolean(), answer::toString);
        }

        boolean mayWrite(Path path) throws IOException, InterruptedException {
            return run("", "test", "-w", path).status() == 0;
        }
    }

    private static Outcome finish(ProcessBuilder command, String input) throws IOException, InterruptedException {
        Path out = root.resolve("out");
        Path err = root.resolve("err");
        int status = command.redirectInput(
                        Files.writeString(root.resolve("in"), input).toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Outcome(status, Files.readString(out), Files.readString(err));
    }

    private static Outcome asRoot(Object... command) throws IOException, InterruptedException {
        return finish(new ProcessBuilder(Stream.of(command).map(String::valueOf).toList()), "");
    }

    /** The checkout may be in a folder that others cannot enter. */
    @BeforeAll
    static void install() throws Exception {
        assumeTrue("root".equals(System.getProperty("user.name")), "Only root can act as other users.");
        Path product = Path.of(System.getProperty("planwright.root"), "releng/product/target/planwright");
        asRoot("cp", "-R", product, root.resolve("product")).succeeded();
        asRoot("chmod", "-R", "a+rX", root).succeeded();
        for (User user : List.of(ANNA, BEN, CLEO)) {
            asRoot("install", "-d", "-o", user.id(), root.resolve("home-" + user.id()))
                    .succeeded();
        }
    }

    private void annasFolder(String mode) throws Exception {
        folder = Files.createTempDirectory(root, "plans");
        plan = folder.resolve("shop.pwplan");
        asRoot("chown", ANNA.id() + ":" + TEAM, folder).succeeded();
        asRoot("chmod", mode, folder).succeeded();
    }

    private void assertRows(int count) {
        assertEquals(count, Outcome.dump(plan).get("rows").size());
    }

    private void assertCompacted() throws IOException {
        assertEquals(0, PlanFiles.read(plan, new NullProgressMonitor()).records());
    }

    @Test
    void aNewSharedPlanIsOpenToAllWhoMayWriteToItsFolderAndToNobodyElse() throws Exception {
        annasFolder("775");

        assertEquals(
                "", ANNA.planwright("", "new", plan, "--shared").succeeded().err());
        BEN.adds(plan, LONG_TEXT);
        assertCompacted();
        ANNA.adds(plan, "Anna");

        assertRows(2);
        CLEO.planwright("", "edit", plan).assertFailure(1, "the folder " + folder + ";", ANNA.id(), "permissions");
        assertFalse(CLEO.mayWrite(plan) || CLEO.mayWrite(folder.resolve(".shop.pwplan.d")));
    }

    @Test
    void aPlanThatIsOpenedToTheGroupLaterCanBeEditedAtOnce() throws Exception {
        annasFolder("755");
        ANNA.planwright("", "new", plan, "--shared").succeeded();
        ANNA.adds(plan, LONG_TEXT);
        asRoot("chmod", "g+w", folder).succeeded();
        BEN.planwright("", "edit", plan).assertFailure(1, "write to " + plan + ";", ANNA.id(), "permissions");
        asRoot("chgrp", TEAM, plan).succeeded();
        asRoot("chmod", "g+w", plan).succeeded();

        BEN.adds(plan, LONG_TEXT.repeat(3));
        assertCompacted();
        ANNA.adds(plan, "Anna");

        assertRows(3);
        assertFalse(Files.exists(folder.resolve(".shop.pwplan.d.old")));
    }

    @Test
    void inAStickyFolderTheHiddenFolderIsNamedAndItsOwnerMendsIt() throws Exception {
        annasFolder("1755");
        ANNA.planwright("", "new", plan, "--shared").succeeded();
        ANNA.adds(plan, "Anna");
        asRoot("chmod", "g+w", folder, plan).succeeded();
        asRoot("chgrp", TEAM, plan).succeeded();
        BEN.planwright("", "edit", plan).assertFailure(1, folder.resolve(".shop.pwplan.d"), ANNA.id());

        ANNA.adds(plan, "Again");
        BEN.adds(plan, LONG_TEXT);

        assertRows(3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void underAnAclAGuestsEditAndCompactionLeaveTheOwnerHerPlan(boolean inherited) throws Exception {
        annasFolder("750");
        String entries = "u:" + CLEO.id() + ":rwx" + (inherited ? ",d:u:" + CLEO.id() + ":rwx" : "");
        Outcome granted = asRoot("setfacl", "-m", entries, folder);
        assumeFalse(granted.err().contains("not supported"), "This file system has no ACLs.");
        granted.succeeded();
        ANNA.planwright("", "new", plan, "--shared").succeeded();

        CLEO.adds(plan, LONG_TEXT);
        assertCompacted();
        assertEquals(CLEO.id(), Files.getAttribute(plan, "unix:uid"));
        ANNA.adds(plan, LONG_TEXT.repeat(3));
        assertCompacted();

        assertRows(2);
        assertTrue(CLEO.mayWrite(plan));
        assertFalse(BEN.mayWrite(plan) || BEN.mayWrite(folder.resolve(".shop.pwplan.d")));
    }
}
