package org.planwright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.cli.pipe.Caller;
import org.planwright.cli.pipe.EditPipe;
import org.planwright.cli.pipe.OneEdit;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.model.Row;
import org.planwright.storage.Access;

/** What commands say of edits that are not where they belong, and of plans that others have open. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EarlierEditsTest {
    private static final byte[] NOTHING = new byte[0];

    @TempDir
    Path folder;

    private Path plan;

    @BeforeEach
    void aSharedPlan() {
        plan = folder.resolve("shop.pwplan");
        Outcome.run("new", plan, "--shared").succeeded();
    }

    /** Sends a row while the plan is under another name, and returns the answer. */
    private JsonNode editWhileAt(Path other, Access access) throws IOException {
        ByteArrayOutputStream answers = new ByteArrayOutputStream();
        byte[] line = Outcome.script("{'op':'addRow','id':'a'}").getBytes(StandardCharsets.UTF_8);
        try (EditPipe pipe = new EditPipe(plan, new Caller(access, Assertions::fail), Duration.ZERO)) {
            Files.move(plan, other);
            pipe.run(new ByteArrayInputStream(line), answers);
        }
        return Outcome.parse(answers.toString(StandardCharsets.UTF_8));
    }

    private static int rows(Path file) {
        return Outcome.dump(file).get("rows").size();
    }

    private static void assertSays(Outcome outcome, Object... words) {
        assertEquals(1, outcome.succeeded().err().lines().count(), outcome.err());
        Stream.of(words).forEach(each -> assertTrue(outcome.err().contains(each.toString()), outcome.err()));
    }

    @Test
    void anEditThatIsStoredNowhereIsRefusedAndNotCalledPending() throws IOException {
        Path profile = Files.createFile(folder.resolve("no folder"));
        Path away = folder.resolve("away");

        JsonNode answer = editWhileAt(away, new Access("Aiko", profile, null, false));

        assertFalse(answer.get("ok").asBoolean() || answer.has("pending"), answer::toString);
        assertTrue(answer.get("error").asText().contains(profile.toString()), answer::toString);
        assertEquals(0, rows(away));
    }

    @ParameterizedTest
    @CsvSource({"merge,1", "discard,0"})
    void editsStrandedByARenameAreReportedUntilTheyAreDecidedOn(String choice, int rows) throws IOException {
        Path renamed = folder.resolve("renamed.pwplan");
        assertTrue(editWhileAt(renamed, Access.of("Aiko")).get("kept").asBoolean());

        for (String command : List.of("edit", "check")) {
            assertSays(Outcome.run(command, renamed), "One edit of yours", "shop.pwplan", "--earlier-edits merge");
        }
        assertEquals(0, rows(renamed));
        Outcome.feed(NOTHING, "edit", renamed, "--earlier-edits", choice).answers();

        assertEquals(rows, rows(renamed));
        assertEquals("", Outcome.run("check", renamed).err());
    }

    @Test
    void soAreThoseThatABackupLacks() throws IOException {
        byte[] backup = Files.readAllBytes(plan);
        Outcome.edit(plan, "{'op':'addRow'}", "{'op':'addRow'}");
        Files.write(plan, backup);

        assertSays(Outcome.run("edit", plan), "2 edits of yours", "restored backup");
    }

    @Test
    void anEditThatComesBackAsAConflictIsReported() throws IOException {
        byte[] backup = Files.readAllBytes(plan);
        Caller ben = new Caller(new Access("Ben", folder.resolve("ben"), null, false), Assertions::fail);
        Row row = OneEdit.make(
                plan, ben, document -> RowEdits.add(document, document.plan(), null, NewElements.row("Ben's")));
        Outcome.edit(plan, "{'op':'set','id':'" + row.getId() + "','text':'Aiko'}");
        Files.write(plan, backup);

        assertSays(Outcome.run("edit", plan, "--earlier-edits", "merge"), "one conflict");
    }

    @Test
    void editWritesAgainWhatVanishedBeforeItEnds() throws IOException {
        byte[] backup = Files.readAllBytes(plan);
        try (Conversation edit = Conversation.with(plan)) {
            edit.apply("{'op':'addRow'}");
            Files.write(plan, backup);
        }

        assertEquals(1, rows(plan));
    }

    @Test
    void aPlanThatSomebodyHasOpenIsNotReplaced() throws IOException {
        Path other = folder.resolve("other.pwplan");
        Outcome.run("new", other).succeeded();
        byte[] before = Files.readAllBytes(plan);
        try (Conversation edit = Conversation.with(plan)) {
            Outcome.run("convert", other, plan).assertFailure(1, plan, "Aiko has this plan open");
            Outcome.run("convert", other, plan, "--format", "csv").assertFailure(1, plan, "Aiko");
            Outcome.run("merge", other, other, other, "-o", plan).assertFailure(1, plan, "Aiko");

            assertArrayEquals(before, Files.readAllBytes(plan));
            edit.apply("{'op':'addRow'}");
        }
        Outcome.run("convert", other, plan).succeeded();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A new file has the permissions of its folder there.")
    void sharingOpensAPlanToThoseWhoMayWriteToItsFolder() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwx---"));
        Path single = folder.resolve("single.pwplan");
        Outcome.run("new", single).succeeded();
        for (Path file : List.of(plan, single)) {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
            Outcome.edit(file, "{'op':'addRow'}");
            assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));

            Outcome.run("mode", file, "shared").answers();

            assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        }
    }
}
