package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.change.Change;
import org.planwright.fixtures.Plans;
import org.planwright.storage.format.FormatException;
import org.planwright.storage.format.Position;
import org.planwright.storage.format.RecordBatch;

/** Every cut and every flipped byte, in clear and encrypted, with history and records. */
class DamageTest {
    private static Specimen specimen(boolean encrypted) throws IOException {
        return new Specimen(Plans.chains(2), Specimen.protection(encrypted))
                .rename("s0", "Negotiate")
                .compact()
                .rename("r0", "Lease")
                .append();
    }

    private static String describe(byte[] bytes) throws IOException {
        return Plans.describe(Specimen.read(bytes, Specimen.TO_OPEN).document().plan());
    }

    @ParameterizedTest
    @CsvSource({"false,0", "false,5000", "true,0", "true,5000"})
    void aCutAtAnyByteOfTheLastRecordKeepsAllBeforeAndTakesANewOne(boolean encrypted, int zeros) throws IOException {
        Specimen specimen = specimen(encrypted);
        String before = specimen.describe();
        int start = (int) specimen.state.end().offset();
        byte[] whole = specimen.rename("r1", "内装").append().bytes;
        List<Change> last = specimen.state.history().changes().subList(2, 3);

        for (int length = start; length < whole.length - 1; length++) {
            byte[] cut = Arrays.copyOf(Arrays.copyOf(whole, length), length + zeros);
            assertEquals(before, describe(cut), "at " + length);

            Position end = Specimen.read(cut, Specimen.TO_OPEN).state().end();
            byte[] again = RecordBatch.of(last, "", end, cut.length).bytes();
            byte[] continued = Arrays.copyOf(cut, start + again.length);
            System.arraycopy(again, 0, continued, start, again.length);
            assertEquals(specimen.describe(), describe(continued), "continued at " + length);
        }
        assertEquals(specimen.describe(), describe(Arrays.copyOf(whole, whole.length + zeros)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCutBeforeTheEndOfTheSnapshotIsReported(boolean encrypted) throws IOException {
        Specimen specimen = specimen(encrypted);
        for (int length = 1; length < specimen.state.snapshotBytes(); length++) {
            byte[] cut = Arrays.copyOf(specimen.bytes, length);
            assertEquals(
                    "The plan is incomplete: the file was cut off before its end.",
                    assertThrows(FormatException.class, () -> describe(cut)).getMessage(),
                    "at " + length);
        }
    }

    @ParameterizedTest
    @CsvSource({"false,0x01", "false,0x20", "false,0x80", "true,0x01", "true,0x20", "true,0x80"})
    void aFlippedByteAnywhereIsReportedAsDamageAndNeverAsAWrongPassword(boolean encrypted, int mask)
            throws IOException {
        Specimen specimen = specimen(encrypted).rename("r1", "内装").append();
        byte[] bytes = specimen.bytes;
        int version = specimen.text().indexOf("format=\"") + "format=\"".length();
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] ^= (byte) mask;
            FormatException report = assertThrows(FormatException.class, () -> describe(bytes), "at " + i);
            assertTrue(report.isDamage() || i == version, "at " + i + ": " + report.getMessage());
            bytes[i] ^= (byte) mask;
        }
    }
}
