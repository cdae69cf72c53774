package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.fixtures.Plans;
import org.planwright.model.Row;
import org.planwright.storage.Mode;
import org.planwright.storage.Pending;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.History;
import org.planwright.storage.format.Lineage;
import org.planwright.storage.lock.HiddenFolder;
import org.planwright.storage.session.PlanFiles;

class CompactionTest extends TwoPeople {
    private FileState state() throws IOException {
        return PlanFiles.read(file, Person.QUIET).state();
    }

    private Path hidden(String name) {
        return new HiddenFolder(file, new SystemDisk()).resolve(name);
    }

    @Test
    void theFileStaysWithinTwiceItsSnapshotAndKeepsItsHistory() throws IOException {
        for (int i = 0; i < 150; i++) {
            Person writer = i % 2 == 0 ? aiko : ben;
            writer.rename("r" + i % 2, i + "x".repeat(500));
            writer.save();
            FileState state = state();
            assertTrue(Files.size(file) <= state.snapshotBytes() + Math.max(state.snapshotBytes(), 32 << 10) + 1);
        }
        meet();

        assertTrue(state().lineage().ancestors().size() >= 2);
        assertEquals(150, ben.session.history().size());
        assertEquals(state().history().changes(), ben.session.history());
    }

    @Test
    void editsGoOnAtEveryMomentOfACompaction() throws IOException {
        AtomicInteger made = new AtomicInteger();
        aiko.disk.setHook(operation -> aiko.rename("r0", "Edit " + made.incrementAndGet()));
        aiko.compact();
        aiko.disk.heal();

        meet();

        assertEquals(1, state().lineage().ancestors().size());
        assertEquals("Edit " + made, ben.row("r0").getText());
    }

    @Test
    void othersFollowWithoutReadingTheNewFile() throws IOException {
        file = Person.planFile(folder.resolve("large"), Mode.SHARED, 2000);
        aiko = new Person("Aiko", file);
        ben = new Person("Ben", file);
        aiko.rename("r0", "Before");
        aiko.save();
        aiko.compact();
        aiko.rename("r1", "After");
        aiko.save();
        long before = ben.disk.bytesRead();

        ben.save();

        assertTrue(ben.disk.bytesRead() - before < 3000);
        assertEquals(Person.describe(file), ben.describe());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void undoIdentityAndAuthorshipSurviveWithOrWithoutTheHandover(boolean handover) throws IOException {
        Row selected = ben.row("r3");
        ben.addRow("undone");
        ben.save();
        ben.rename("r0", "Ben's");
        aiko.rename("r0", "Aiko's");
        aiko.save();
        aiko.compact();
        if (!handover) {
            Files.delete(hidden("handover"));
        }

        meet();

        assertSame(selected, ben.row("r3"));
        assertEquals("Aiko", ben.conflicts().get(0).getAuthor());
        assertEquals(aiko.changes, ben.received.stream().map(Change::id).toList());
        assertTrue(ben.document.undo() && ben.document.undo());
        assertFalse(ben.has("undone"));
    }

    @Test
    void aRenameThatIsRefusedLeavesThePlanAndIsTriedAgainAfterMoreRecords() throws IOException {
        AtomicBoolean refusing = new AtomicBoolean(true);
        WatchedDisk share = new WatchedDisk(new SystemDisk());
        share.setHook(operation -> {
            Optional<Path> successor = new HiddenFolder(file, new SystemDisk()).successor();
            if ("rename".equals(operation) && refusing.get() && successor.isPresent()) {
                throw new FileSystemException(file.toString(), null, "Device or resource busy");
            }
        });
        aiko = new Person(Person.access("Aiko"), file, new Workplace(new Computer(), share));

        aiko.rename("r0", "x".repeat(40_000));
        aiko.save();
        assertEquals(1, PlanFiles.read(file, Person.QUIET).records());
        refusing.set(false);
        aiko.rename("r1", "x".repeat(5_000));
        meet();

        assertEquals(0, PlanFiles.read(file, Person.QUIET).records());
    }

    @Test
    void aRenameThatLeftNoPlanIsReadThroughAndThenFinished() throws IOException {
        aiko.addRow("aiko");
        aiko.save();
        aiko.disk.setHook(operation -> {
            if (new HiddenFolder(file, new SystemDisk()).successor().isPresent()) {
                Files.delete(file);
                aiko.place.kill();
                throw new IOException("Killed");
            }
        });
        assertThrows(IOException.class, aiko::compact);

        assertTrue(new Person("Chie", file).has("aiko"));
        assertFalse(Files.exists(file));
        ben.save();

        assertTrue(ben.has("aiko"));
        assertEquals(ben.describe(), Person.describe(file));
    }

    /** As if so many commands had each made one edit, so long ago that the history has none of them. */
    private void addSilentWriters(int count, int laterChanges) throws IOException {
        PlanFiles.Contents contents = PlanFiles.read(file, Person.QUIET);
        List<Change> later = IntStream.rangeClosed(1, laterChanges)
                .mapToObj(i -> new Change(new ChangeId("busy", i), "Chie", Plans.CLOCK.instant(), "Edit", List.of()))
                .toList();
        Header next = contents.state().successor(Mode.SHARED, later);
        Lineage lineage = next.lineage()
                .with(IntStream.range(0, count)
                        .mapToObj(i -> new ChangeId("w" + i, 1))
                        .toList());
        aiko.place
                .at(file)
                .create(
                        contents.plan(),
                        new Header(Mode.SHARED, lineage, next.history(), next.protection()),
                        Person.QUIET);
    }

    @Test
    void longSilentWritersAreForgottenAndOpenPlansGoOn() throws IOException {
        addSilentWriters(1999, 0);
        aiko.addRow("aiko");
        meet();
        ben.addRow("ben");
        assertEquals(2000, state().lineage().writers().size());

        aiko.compact();
        meet();

        assertEquals(1001, state().lineage().writers().size());
        assertTrue(state().lineage().covers(aiko.changes.get(0)));
        assertTrue(aiko.has("ben"));
    }

    @Test
    void anOutboxWhoseWriterMayBeForgottenIsAskedAbout() throws IOException {
        aiko.addRow("aiko");
        aiko.session.close();
        addSilentWriters(2000, History.KEPT);

        assertEquals(
                Pending.Kind.DIVERGED,
                aiko.again().session.pending().orElseThrow().kind());
    }
}
