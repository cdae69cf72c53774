package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;

class BadFilesTest {
    private static final String CUT = "The plan is incomplete: the file was cut off before its end.";

    @TempDir
    Path folder;

    private Path file;
    private String text;
    private String beforeLastRecord;

    @BeforeEach
    void aPlanWithTwoRecords() throws IOException {
        file = Person.planFile(folder, Mode.SHARED, 2);
        Person aiko = new Person("Aiko", file);
        aiko.rename("r0", "Lease");
        aiko.save();
        beforeLastRecord = aiko.describe();
        aiko.rename("r1", "Fit-out");
        aiko.save();
        text = Files.readString(file);
    }

    private String refusalOf(String content) throws IOException {
        return PlanText.refusal(Files.writeString(file, content));
    }

    @Test
    void eachKindOfFileThatIsNoPlanHasItsOwnSentence() throws IOException {
        assertEquals("The file is empty.", refusalOf(""));
        assertEquals(
                "The file starts with nothing but zero bytes, as after a crash while it was being copied.",
                refusalOf("\0".repeat(text.length())));
        assertEquals("This is not a Planwright plan.", refusalOf("<?xml version=\"1.0\"?>\n<Project/>\n"));
        assertEquals("This is not a Planwright plan.", refusalOf("PK\u0003\u0004\0\0"));
        assertFalse(PlanFiles.isPlan(file));
    }

    @Test
    void aNewerFormatIsRefusedByName() throws IOException {
        assertEquals(
                "This plan has format 2 and needs a newer Planwright; this one reads format 1.",
                refusalOf(text.replace("format=\"1\"", "format=\"2\"")));
        assertTrue(PlanFiles.isPlan(file));
    }

    @Test
    void aPlanResavedAsUtf16SaysSo() throws IOException {
        Files.writeString(file, "\uFEFF" + text, StandardCharsets.UTF_16LE);

        assertTrue(PlanText.refusal(file).contains("UTF-16"));
    }

    @Test
    void aMissingFileAndAFolderAreNamedAsSuch() {
        assertEquals(
                "The file does not exist, or its folder cannot be reached.",
                assertThrows(PlanFileException.class, () -> Person.describe(folder.resolve("none")))
                        .problem());
        assertEquals(
                "The file cannot be read (it is a folder).",
                assertThrows(PlanFileException.class, () -> Person.describe(folder))
                        .problem());
    }

    @Test
    void aCutAtAnyByteOfTheSnapshotIsCalledACut() throws IOException {
        for (int length = 1; length < text.indexOf("\n<?record"); length++) {
            assertEquals(CUT, refusalOf(text.substring(0, length)), "at " + length);
            assertEquals(CUT, refusalOf(text.substring(0, length) + "\0".repeat(600)), "zeros from " + length);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5000})
    void aCutAtAnyByteOfTheLastRecordKeepsAllBeforeAndTakesNewEdits(int zeros) throws IOException {
        for (int length = text.lastIndexOf("\n<?record"); length < text.length() - 1; length++) {
            Files.writeString(file, text.substring(0, length) + "\0".repeat(zeros));
            Person ben = new Person("Ben", file);
            assertEquals(beforeLastRecord, ben.describe(), "at " + length);

            ben.rename("s0", "x");
            Person.syncAll(ben);
            assertEquals(-1, Files.readString(file).indexOf(0));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0x01, 0x20, 0x80})
    void aFlippedByteAnywhereIsReported(int mask) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] ^= (byte) mask;
            Files.write(file, bytes);
            assertThrows(PlanFileException.class, () -> Person.describe(file), "at " + i);
            bytes[i] ^= (byte) mask;
        }
    }

    @Test
    void damageIsReportedWithItsLine() throws IOException {
        assertEquals("The plan is damaged at line 13.", refusalOf(text.replace("<to>Lease", "<to>Leash")));
        assertEquals("The plan is damaged at line 8.", refusalOf(text.replace("id=\"s1\"", "id=\"s1")));
        assertEquals("The plan is damaged at line 7.", refusalOf(text.replace("  <rows id=\"r1\"", "=======\n<rows")));
        assertEquals(
                "The plan is damaged or was edited by hand: lines 1 to 12 do not match their checksum.",
                refusalOf(text.replace("Step 1", "Step 2")));
    }

    @Test
    void aRecordThatWasRemovedIsMissed() throws IOException {
        assertEquals("The plan is damaged at line 13.", refusalOf(text.replaceFirst("<\\?record.*\n", "")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text="Step 1"    | glow="1"                       | Line 8 has “Schedule.glow”, which this version
            <schedules id    | <sketches id                   | Line 5 has “Row.sketches”, which this version
            <links id        | <links xsi:type="plan:Arc" id  | Line 10 has “Arc”, which this version
            source="s0"      | source="s0" type="XX"          | Line 10: “XX” is not a value
            <plan:Plan       | <?future x?>\\n<plan:Plan      | Line 3 has “<?future x?>”, which this version
            "?>\\n<plan:Plan | " cipher="x"?>\\n<plan:Plan    | Line 2 has “cipher="x"?>”, which this version
            Linkable.text    | Linkable.glow                  | Line 13 has “Linkable.glow”, which this version
            <set id          | <set mood="x" id               | Line 13 has “mood”, which this version
            <set id="r0"     | <set id="r9"                   | Line 13: The plan has no element with the id “r9”.
            target="s1"      | target="s9"                    | Line 10: The target “s9” is not in the plan.
            target="s1"      | target="s0"                    | A link cannot join “Step 0” to itself.
            id="s1"          | id="s0"                        | Line 8: The id “s0” is used twice.
            """)
    void contentThatIsUnknownOrBreaksARuleIsNamedThoughItsChecksumHolds(String old, String replacement, String start)
            throws IOException {
        String refusal =
                refusalOf(PlanText.sealed(text.replace(old.translateEscapes(), replacement.translateEscapes())));

        assertTrue(refusal.startsWith(start), refusal);
    }

    @Test
    void anEntityDoesNotPullInAnotherFile() throws IOException {
        Path other = Files.writeString(folder.resolve("other.dtd"), "<!ENTITY name \"from elsewhere\">");
        String withEntity = text.replace("<plan:Plan", "<!DOCTYPE plan SYSTEM \"" + other.toUri() + "\">\n<plan:Plan")
                .replace("Step 1", "&name;");

        assertEquals("The plan is damaged at line 3.", refusalOf(PlanText.sealed(withEntity)));
    }

    @Test
    void openingCanBeCancelled() {
        IProgressMonitor cancelled = new NullProgressMonitor();
        cancelled.setCanceled(true);

        assertThrows(OperationCanceledException.class, () -> PlanFiles.open(file, "Aiko", Runnable::run, cancelled));
    }
}
