package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;

class LimitsTest {
    private static final String START = """
            <?xml version="1.0" encoding="UTF-8"?>
            <?planwright format="1" mode="single" generation="g"?>
            <plan:Plan xmlns:plan="urn:planwright:plan" id="p">
            """;

    @TempDir
    Path folder;

    /** The stream never ends, so only a reader that stops at the limit returns. */
    private static String refusalOfEndless(String start, IntFunction<String> piece) {
        Iterator<String> pieces = Stream.concat(
                        Stream.of(START + start),
                        IntStream.iterate(0, i -> i + 1).mapToObj(piece))
                .iterator();
        InputStream endless = new InputStream() {
            private InputStream current = InputStream.nullInputStream();

            @Override
            public int read() throws IOException {
                return readNBytes(1)[0];
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                if (current.available() == 0) {
                    current = new ByteArrayInputStream(pieces.next().getBytes(StandardCharsets.UTF_8));
                }
                return current.read(into, offset, length);
            }
        };
        return assertThrows(PlanFileException.class, () -> PlanFiles.read(endless, Path.of("endless"), Person.QUIET))
                .problem();
    }

    @Test
    void tooManyElements() {
        String refusal = refusalOfEndless("", i -> "<rows id=\"r" + i + "\"/>\n");

        assertTrue(refusal.startsWith("Line 1000003: A plan can hold at most"), refusal);
    }

    @Test
    void tooManyLevels() {
        assertEquals(
                "Line 104: Rows can be nested at most 100 levels deep.",
                refusalOfEndless("", i -> "<rows id=\"r" + i + "\">\n"));
    }

    @Test
    void tooLongAText() {
        String text = "é".repeat(Limits.TEXT_BYTES / 2 + 1);
        String block = "x".repeat(1 << 16);

        assertEquals(
                "Line 4: A text can be at most 1 MB long.",
                refusalOfEndless("", i -> "<rows id=\"r\" text=\"" + text + "\"/>\n"));
        assertEquals(
                "Line 4: A text can be at most 1 MB long, and one element or change at most 64 MB.",
                refusalOfEndless("<rows text=\"", i -> block));
    }

    @Test
    void aTextCannotEscapeTheLimitByRunningOverManyLines() throws IOException {
        String lines = "<rows id=\"r\" text=\"a>\n" + "more>\n".repeat(3) + "\"/>\n</plan:Plan>\n<?snapshot\n";
        Path file = Files.writeString(folder.resolve("lines.pwplan"), PlanText.sealed(START + lines));

        assertEquals("The plan is damaged at line 5.", PlanText.refusal(file));
    }

    @Test
    void tooLargeAFile() throws IOException {
        Path file = Person.planFile(folder, Mode.SINGLE, 1);
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }

        assertEquals(
                "A plan file can be at most 500 MB large.",
                assertThrows(PlanFileException.class, () -> Person.describe(file))
                        .problem());
    }

    @Test
    void aPlanRightAtTheLimitsIsKept() throws IOException {
        Plan plan = Plans.chains(1);
        Row deepest = plan.getRows().get(0);
        for (int level = 2; level <= Limits.ROW_LEVELS; level++) {
            Row child = NewElements.row("Level " + level);
            deepest.getRows().add(child);
            deepest = child;
        }
        deepest.getSchedules().add(NewElements.schedule("<".repeat(Limits.TEXT_BYTES), Plans.march(1, 2)));
        Path file = folder.resolve("edge.pwplan");
        PlanFiles.write(file, plan, Mode.SINGLE, Person.QUIET);

        assertEquals(Plans.describe(plan), Person.describe(file));
    }

    @Test
    void aSharedChangeTooLargeForARecordIsTakenBackAndTheNextGoesThrough() throws IOException {
        Person aiko = new Person("Aiko", Person.planFile(folder, Mode.SHARED, 12));
        String bulky = "\u0001".repeat(Limits.TEXT_BYTES);
        aiko.document.edit("Paste", () -> aiko.document.plan().getRows().forEach(row -> row.setNotes(bulky)));
        CompletableFuture<Void> receipt = aiko.receipt();
        aiko.rename("r0", "Lease");
        Person.syncAll(aiko);

        assertTrue(receipt.isCompletedExceptionally());
        assertEquals("", aiko.row("r0").getNotes());
        assertEquals("Lease", aiko.row("r0").getText());
    }

    @Test
    void aConflictKeepsTextsThatTogetherPassTheLimit() throws IOException {
        Path file = Person.planFile(folder, Mode.SHARED, 1);
        Person aiko = new Person("Aiko", file);
        Person ben = new Person("Ben", file);
        aiko.rename("r0", "a".repeat(Limits.TEXT_BYTES));
        ben.rename("r0", "b".repeat(Limits.TEXT_BYTES));
        Person.syncAll(aiko, ben);
        ben.session.switchMode(Mode.SINGLE, Person.QUIET);

        assertTrue(new Person("Chie", file).conflicts().get(0).getOperations().contains("a".repeat(Limits.TEXT_BYTES)));
    }
}
