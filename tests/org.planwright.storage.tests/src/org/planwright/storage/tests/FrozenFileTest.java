package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.change.Change;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.storage.Mode;
import org.planwright.storage.secrets.Protection;
import org.planwright.storage.session.PlanFiles;

/** Files that format 1 wrote. They are never written again: every later version must read them to the same plan. */
class FrozenFileTest {
    private static final Path FILES =
            Path.of(System.getProperty("planwright.root"), "tests", "org.planwright.storage.tests", "files");
    static final Path FROZEN = FILES.resolve("format-1.pwplan");

    @TempDir
    Path folder;

    private static String expected() throws IOException {
        return Files.readString(FILES.resolve("format-1.txt"));
    }

    /** With what an editor would not show made visible. */
    private static String visible(Plan plan) {
        return Plans.describe(plan).replace("\u0007", "<BEL>");
    }

    @Test
    void readsToTheSamePlan() throws IOException {
        PlanFiles.Contents contents = PlanFiles.read(FROZEN, Person.QUIET);

        assertEquals(expected(), visible(contents.plan()));
        assertEquals(Mode.SHARED, contents.mode());
        assertEquals(1, contents.formatVersion());
        assertEquals(7, contents.records());
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-1-history.pwplan", "format-1-encrypted.pwplan"})
    void readsTheSamePlanWithItsHistory(String name) throws IOException {
        List<Change> records =
                PlanFiles.read(FROZEN, Person.QUIET).state().history().changes();

        PlanFiles.Contents contents = PlanFiles.read(FILES.resolve(name), Specimen.TO_OPEN, Person.QUIET);

        List<Change> history = contents.state().history().changes();
        assertEquals(expected(), visible(contents.plan()));
        assertEquals(List.of(2, 9), List.of(contents.records(), history.size()));
        assertEquals(records, history.subList(0, 7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-1-styles", "format-1-scheduling"})
    void readsEveryOtherField(String name) throws IOException {
        Plan plan =
                PlanFiles.read(FILES.resolve(name + ".pwplan"), Person.QUIET).plan();

        assertEquals(Files.readString(FILES.resolve(name + ".txt")), visible(plan));
    }

    /** A file leaves defaults out, so they are as much part of the format as the names. The list is only added to. */
    @Test
    void theModelKeepsItsNamesAndDefaults() throws IOException {
        assertEquals(Files.readString(FILES.resolve("format-1-model.txt")), Plans.describe(PlanPackage.eINSTANCE));
    }

    @Test
    void theEditPasswordOpensTheEncryptedFileAndItsLocalCopies() throws IOException {
        Protection protection = PlanFiles.read(
                        FILES.resolve("format-1-encrypted.pwplan"), Specimen.TO_EDIT, Person.QUIET)
                .state()
                .protection();
        UnaryOperator<String> unsealed = text -> new String(
                protection.unseal(text.getBytes(StandardCharsets.UTF_8)).orElseThrow(), StandardCharsets.UTF_8);

        assertTrue(protection.hasEditPassword() && protection.mayEdit());
        assertEquals("Before", unsealed.apply("sealed:ReBNc31/IfR8sT/cSlL9FfaWrvekZi2OOgi+hI059zVx1Q=="));
        assertEquals("After", unsealed.apply("sealed:S/SQ69+OPbh7eRQK76S7HL9j7MacMjS0i/8e3G09yaFU"));
    }

    @Test
    void readsFromAStreamThatDeliversOneByteAtATime() throws IOException {
        byte[] bytes = Files.readString(FROZEN).replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8);
        InputStream slow = new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(1, length));
            }
        };

        assertEquals(
                expected(), visible(PlanFiles.read(slow, FROZEN, Person.QUIET).plan()));
    }

    @Test
    void itsChecksumsFollowTheDocumentedRule() throws IOException {
        assertEquals(Files.readString(FROZEN), PlanText.sealed(Files.readString(FROZEN)));
    }

    static Stream<UnaryOperator<String>> resavings() {
        return Stream.of(
                text -> text.replace("\n", "\r\n"),
                text -> text.replace("\n", "\r"),
                text -> "\uFEFF" + text.replace("\n", "\r\n"),
                String::strip,
                text -> "\n" + text.replace("\n", " \t\n\n"));
    }

    @ParameterizedTest
    @MethodSource("resavings")
    void whatGitAndEditorsDoToItChangesNothingAndItCanStillBeEdited(UnaryOperator<String> resaving) throws IOException {
        Path file = Files.writeString(folder.resolve("copy.pwplan"), resaving.apply(Files.readString(FROZEN)));
        Person aiko = new Person("Aiko", file);

        assertTrue(PlanFiles.isPlan(file));
        assertEquals(expected(), visible(aiko.document.plan()));
        aiko.addRow("later");
        Person.syncAll(aiko);
    }
}
