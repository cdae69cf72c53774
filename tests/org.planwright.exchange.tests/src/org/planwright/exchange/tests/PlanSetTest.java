package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.document.Trees;
import org.planwright.exchange.Formats;
import org.planwright.exchange.Imported;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.sets.PlanSet;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.RowLayoutKind;
import org.planwright.model.TierFormat;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;

class PlanSetTest {
    private static final IProgressMonitor QUIET = new NullProgressMonitor();

    /** Version 1 wrote this. It is never written again. */
    private static final Path FROZEN =
            Path.of(System.getProperty("planwright.root"), "tests/org.planwright.exchange.tests/files/set-1.pwset");

    @TempDir
    Path folder;

    private Path plan(String name, int rows) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        PlanFiles.write(file, Plans.chains(rows), Mode.SINGLE, QUIET);
        return file;
    }

    private static List<Path> plans(Path set) throws IOException {
        return PlanSet.read(set, ReadOptions.DETECT, QUIET).plans();
    }

    @Test
    void aSetOpensAsOnePlanAndNamesWhatIsMissing() throws IOException {
        Path set = folder.resolve("all.pwset");
        new PlanSet(List.of(plan("b/two.pwplan", 2), folder.resolve("gone.pwplan"), plan("#one.pwplan", 1))).write(set);

        Imported joined = Formats.read(set, QUIET);

        assertEquals("Planwright plan set 1\nb/two.pwplan\ngone.pwplan\n\"#one.pwplan\"\n", Files.readString(set));
        assertEquals(
                List.of("2 rows", "Task 0", "Task 1", "gone (not read)", "1 rows", "Task 0"),
                Trees.allRows(joined.plan()).stream().map(Row::getText).toList());
        assertTrue(joined.plan().getRows().get(1).getNotes().contains("gone.pwplan"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM"})
    void theFrozenFileReadsTheSameHoweverAnEditorSavesIt(String charset) throws IOException {
        Path set = folder.resolve("sets/all.pwset");
        Files.createDirectories(set.getParent());
        String text = Files.readString(FROZEN);
        for (String saved : List.of(text, text.replace("\n", " \r\n\r\n").replace('/', '\\'), "\n" + text.strip())) {
            Files.writeString(set, saved, Charset.forName(charset));

            assertEquals(
                    List.of(
                            folder.resolve("sets/shop.pwplan"),
                            folder.resolve("2027/fit out.pwplan"),
                            folder.resolve("sets/#3.pwplan")),
                    plans(set));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Planwright plan set one, Line 1",
        "Planwright plan set 2|a.pwplan, format 2",
        "Planwright plan set 1|# none, no plan"
    })
    void whatIsNoSetIsRefusedWithTheCause(String lines, String words) throws IOException {
        Path set = Files.writeString(folder.resolve("bad.pwset"), lines.replace('|', '\n'));

        String message = assertThrows(PlanFileException.class, () -> Formats.read(set, QUIET))
                .getMessage();

        assertTrue(message.contains("bad.pwset") && message.contains(words), message);
    }

    @Test
    void aSetHasTheLayoutOfItsFirstPlan() throws IOException {
        Plan first = Plans.chains(1);
        first.setRowLayout(RowLayoutKind.NESTED);
        first.setDayLowerTier(TierFormat.DAY_AND_WEEKDAY);
        Path file = folder.resolve("first.pwplan");
        PlanFiles.write(file, first, Mode.SINGLE, QUIET);
        Path set = folder.resolve("all.pwset");
        new PlanSet(List.of(folder.resolve("gone.pwplan"), file, plan("second.pwplan", 1))).write(set);
        Plan joined = Formats.read(set, QUIET).plan();
        assertEquals(RowLayoutKind.NESTED, joined.getRowLayout());
        assertEquals(TierFormat.DAY_AND_WEEKDAY, joined.getDayLowerTier());
    }
}
