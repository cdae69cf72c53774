package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.fixtures.Plans;
import org.planwright.model.Linkable;
import org.planwright.model.Row;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.format.PlanFileReader;
import org.planwright.storage.repair.Repair;

class RepairTest {
    @TempDir
    Path folder;

    private record Result(List<String> losses, PlanFileReader.Loaded loaded) {
        String describe() {
            return Plans.describe(loaded.document().plan());
        }

        boolean has(String id) {
            return loaded.document().index().find(id).isPresent();
        }

        String text(String id) {
            return ((Linkable) loaded.document().index().require(id)).getText();
        }
    }

    private static Specimen specimen(int rows, boolean encrypted) throws IOException {
        return new Specimen(Plans.chains(rows), Specimen.protection(encrypted))
                .rename("s0", "Negotiate & sign")
                .compact()
                .rename("r0", "One")
                .rename("r1", "Two")
                .rename("r2", "Three")
                .append();
    }

    private Result repair(String text) throws IOException {
        return repair(text.getBytes(StandardCharsets.UTF_8));
    }

    private Result repair(byte[] bytes) throws IOException {
        Path damaged = Files.write(folder.resolve("damaged"), bytes);
        Path out = folder.resolve("out");
        Repair.Report report = Repair.repair(damaged, out, Specimen.TO_OPEN, new NullProgressMonitor());
        assertArrayEquals(bytes, Files.readAllBytes(damaged));
        return new Result(report.losses(), Specimen.read(Files.readAllBytes(out), Specimen.TO_OPEN));
    }

    @Test
    void aSoundFileLosesNothing() throws IOException {
        Specimen specimen = specimen(3, false);

        Result result = repair(specimen.bytes);

        assertEquals(List.of(), result.losses());
        assertEquals(specimen.describe(), result.describe());
        assertEquals(4, result.loaded().state().history().changes().size());
    }

    @Test
    void aBrokenRecordCostsOnlyItself() throws IOException {
        Result result = repair(specimen(3, false).text().replace("<to>Two", "<t\0\0\0wo"));

        assertEquals(
                List.of("One", "Task 1", "Three"),
                Stream.of("r0", "r1", "r2").map(result::text).toList());
        assertEquals(1, result.losses().size(), result.losses()::toString);
        assertTrue(
                result.losses().get(0).matches("Line 21: The change “.*Task 1.*” by Aiko at 2027.* is lost."),
                result.losses()::toString);
    }

    @Test
    void theContentOfALostRowIsSheltered() throws IOException {
        Result result = repair(specimen(3, false).text().replace("<rows id=\"r1\" text=\"Task 1\">", "\0".repeat(28)));

        Row shelter = (Row) result.loaded().document().index().require("s1").eContainer();
        assertEquals("Recovered", shelter.getText());
        assertEquals(2, result.loaded().document().plan().getLinks().size());
        assertEquals("Three", result.text("r2"));
        assertTrue(
                result.losses().stream().anyMatch(loss -> loss.contains("the text of “r1” is lost")),
                result.losses()::toString);
    }

    @Test
    void whatFollowsAStretchOfZerosIsNotTakenForWhatCameBefore() throws IOException {
        Specimen specimen = specimen(3, false);
        String text = specimen.text();
        int from = text.indexOf(" timing=");
        byte[] bytes = specimen.bytes;
        Arrays.fill(bytes, from, text.indexOf(" timing=", from + 1), (byte) 0);

        Result result = repair(bytes);

        assertEquals(
                List.of(false, false, true),
                Stream.of("s0", "s1", "s2").map(result::has).toList());
        assertTrue(
                result.losses().contains("Lost: the link “s1” → “Step 2”. It needs something else that is lost."),
                result.losses()::toString);
    }

    @Test
    void aCutSnapshotKeepsWhatCameBefore() throws IOException {
        String text = specimen(3, false).text();

        Result result = repair(text.substring(0, text.indexOf("<rows id=\"r2\"") + 3));

        assertEquals(List.of(true, false), List.of(result.has("s1"), result.has("r2")));
        assertEquals("Negotiate & sign", result.text("s0"));
        assertTrue(result.losses().get(0).startsWith("The file ends at line 12"), result.losses()::toString);
    }

    @Test
    void aFileThatAnXmlToolReformattedIsKeptWhole() throws IOException {
        Specimen specimen = specimen(3, false);

        Result result = repair(specimen.text().replaceAll("(?m)^ +(<\\w+) ", "\t$1\n"));

        assertEquals(specimen.describe(), result.describe());
        assertEquals(1, result.losses().size(), result.losses()::toString);
    }

    @Test
    void onlyWhatBreaksARuleIsLeftOut() throws IOException {
        String text = specimen(3, false)
                .text()
                .replace("target=\"s2\"", "target=\"s0\"")
                .replace("<rows id=\"r2\" ", "<rows id=\"r2\" height=\"1\" ");

        Result result = repair(PlanText.sealed(text));

        assertEquals(1, result.loaded().document().plan().getLinks().size());
        assertTrue(result.has("s2"));
        assertEquals(
                List.of("Lost: the height", "Lost: the link"),
                result.losses().stream()
                        .map(loss -> loss.replaceFirst("(Lost: the \\w+).*", "$1"))
                        .toList());
    }

    @Test
    void anEncryptedFileLosesOneBlockAndStaysEncrypted() throws IOException {
        List<String> lines = new ArrayList<>(specimen(1500, true).text().lines().toList());
        lines.set(4, "\0".repeat(100) + lines.get(4).substring(100));

        Result result = repair(String.join("\n", lines));

        assertEquals(
                List.of(true, false, true),
                Stream.of("s100", "s600", "s1400").map(result::has).toList());
        assertEquals("Three", result.text("r2"));
        assertTrue(
                result.losses().get(0).startsWith("Line 5: An encrypted block"),
                result.losses().get(0));
        assertTrue(result.loaded().state().protection().isEncrypted());
        assertFalse(result.loaded().state().protection().mayEdit());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void afterAnyFlippedByteThePlanIsWholeOrTheReportSaysOtherwise(boolean encrypted) throws IOException {
        Specimen specimen = specimen(3, encrypted);
        byte[] bytes = specimen.bytes;
        for (int i = encrypted ? (int) specimen.state.snapshotBytes() - 30 : 0; i < bytes.length; i += 3) {
            bytes[i] ^= 0x41;
            Result result = repair(bytes);
            assertTrue(!result.losses().isEmpty() || result.describe().equals(specimen.describe()), "at " + i);
            assertTrue(Stream.of("s0", "s1", "s2").filter(result::has).count() >= 2, "at " + i + result.losses());
            assertEquals(encrypted, result.loaded().state().protection().isEncrypted());
            bytes[i] ^= 0x41;
        }
    }

    @Test
    void whatIsNotDamagedOrPastSavingIsRefusedAndNothingIsWritten() throws IOException {
        String text = specimen(3, false).text();
        for (String content : List.of(
                text.replace("format=\"1\"", "format=\"2\""),
                PlanText.sealed(text.replace("text=\"Step 1\"", "glow=\"1\"")),
                specimen(3, true).text().replace("keys=", "kegs="),
                "\0".repeat(900),
                "Dear Aiko")) {
            assertThrows(PlanFileException.class, () -> repair(content));
            assertFalse(Files.exists(folder.resolve("out")));
        }
    }

    @Test
    void theDamagedFileIsNeverTheOutput() throws IOException {
        Path file = Files.write(folder.resolve("damaged"), specimen(3, false).bytes);
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);

        assertThrows(PlanFileException.class, () -> Repair.repair(file, link, null, new NullProgressMonitor()));
    }
}
