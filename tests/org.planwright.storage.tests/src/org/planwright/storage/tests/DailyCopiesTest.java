package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.copies.DailyCopies;

class DailyCopiesTest {
    private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");
    private static final List<Change> HISTORY =
            List.of(new Change(new ChangeId("w", 1), "Aiko", Instant.parse("2027-03-17T20:00:00Z"), "Edit", List.of()));

    @TempDir
    Path folder;

    private Path plan;
    private Path copy;

    @BeforeEach
    void writePlan() throws IOException {
        plan = Person.planFile(folder, Mode.SINGLE, 2);
        copy = folder.resolve("History/shop.20270318.pwplan");
    }

    private boolean copies(boolean preferred) throws IOException {
        Files.deleteIfExists(copy);
        DailyCopies.keep(plan, () -> HISTORY, TOKYO, preferred);
        return Files.exists(copy);
    }

    @Test
    void theCopyIsDatedByTheLastChangeAndALaterStateOfThatDayReplacesIt() throws IOException {
        assertTrue(copies(true));
        Person.planFile(folder, Mode.SINGLE, 3);

        DailyCopies.keep(plan, () -> HISTORY, TOKYO, true);

        assertEquals(-1, Files.mismatch(plan, copy));
    }

    @Test
    void aCopyIsNotCopiedAgain() throws IOException {
        copies(true);

        DailyCopies.keep(copy, () -> HISTORY, TOKYO, true);

        assertFalse(Files.exists(folder.resolve("History/History")));
    }

    @ParameterizedTest
    @CsvSource({"0,false,false", "0,true,true", "1,false,true", "2,true,false"})
    void theFolderOverridesThePreference(String setting, boolean preferred, boolean copied) throws IOException {
        Files.writeString(folder.resolve("ProjectCanvas.ini"), "SaveHistory=" + setting);

        assertEquals(copied, copies(preferred));
    }

    @Test
    void ourOwnSettingsFileComesFirst() throws IOException {
        Files.writeString(folder.resolve("ProjectCanvas.ini"), "SaveHistory=1");
        Files.writeString(folder.resolve("planwright.ini"), "SaveHistory=2");

        assertFalse(copies(true));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "Shift_JIS,false"})
    void settingsAreReadAsEditorsSaveThem(String charset, boolean mark) throws IOException {
        String text = (mark ? "\uFEFF" : "") + "; 履歴\r\n;SaveHistory=2\r\n[Options]\r\n savehistory = 1 ; always\r\n";
        Files.write(folder.resolve("planwright.ini"), text.getBytes(charset));

        assertTrue(copies(false));
    }

    @Test
    void aBadSettingIsNamedWithItsLine() throws IOException {
        Files.writeString(folder.resolve("planwright.ini"), "[Options]\nSaveHistory=yes");

        assertEquals(
                "Line 2: SaveHistory must be 0, 1 or 2, not “yes”.",
                assertThrows(PlanFileException.class, () -> copies(true)).problem());
    }
}
