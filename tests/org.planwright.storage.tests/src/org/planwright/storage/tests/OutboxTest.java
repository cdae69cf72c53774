package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.fixtures.Plans;
import org.planwright.model.Conflict;
import org.planwright.model.ConflictKind;
import org.planwright.storage.Pending;
import org.planwright.storage.SyncStatus;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.disk.SystemMachine;
import org.planwright.storage.format.ChangeReader;
import org.planwright.storage.session.Loop;
import org.planwright.storage.session.PlanFiles;

class OutboxTest extends TwoPeople {
    private Person restart(Person person) throws IOException {
        person.place.kill();
        return person.again();
    }

    @Test
    void offlineWorkSurvivesACrashAndMergesByItself() throws IOException {
        aiko.disk.disconnect();
        aiko.addRow("offline");
        aiko.addRow("undone");
        aiko.document.undo();
        ben.rename("r0", "Ben's");
        ben.save();

        aiko = restart(aiko);

        assertEquals(Optional.empty(), aiko.session.pending());
        assertEquals(new SyncStatus(3, null, false), aiko.session.status());
        meet();
        assertEquals(List.of("r0", "r1", "r2", "r3", "offline"), ben.topRows());
        assertEquals("Ben's", aiko.row("r0").getText());
    }

    @Test
    void anEditOfWhatWasDeletedMeanwhileIsKeptWithItsElementAcrossACompaction() throws IOException {
        aiko.rename("s3", "Aiko's");
        aiko.session.close();
        ben.delete("s3");
        ben.save();
        ben.compact();

        aiko = aiko.again();
        meet();

        Conflict conflict = ben.conflicts().get(0);
        ben.document.replayChecked(ChangeReader.operations(conflict.getOperations()));
        assertEquals("Aiko", conflict.getAuthor());
        assertEquals("Aiko's", ben.schedule("s3").getText());
    }

    @Test
    void theOutboxOfALiveProcessIsLeftAlone() throws IOException {
        aiko.addRow("waiting");

        assertFalse(aiko.again().has("waiting"));
        assertTrue(restart(aiko).has("waiting"));
    }

    @Test
    void aCopyOfThePlanElsewhereDoesNotGetTheEdits() throws IOException {
        aiko.addRow("waiting");
        aiko.session.close();
        Path copy = Files.copy(file, folder.resolve("copy.pwplan"));

        Workplace place = new Workplace(aiko.place.computer, new SystemDisk());

        assertFalse(new Person(Person.access("Aiko"), copy, place).has("waiting"));
        assertTrue(aiko.again().has("waiting"));
    }

    @Test
    void anEditIsKeptUntilALaterGenerationHasIt() throws IOException {
        aiko.addRow("kept");
        aiko.save();
        aiko.session.close();
        aiko = aiko.again();
        assertTrue(aiko.place.computer.disk.everything().contains("kept"));

        ben.compact();
        aiko.save();

        assertEquals("", aiko.place.computer.disk.everything());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anEditIsStillKeptWhileALaterGenerationHasItOnlyAsARecord(boolean reopened) throws IOException {
        byte[] before = Files.readAllBytes(file);
        aiko.addRow("twice lost");
        meet();
        Files.write(file, before);
        ben.compact();
        byte[] compacted = Files.readAllBytes(file);
        ben.save();
        if (reopened) {
            aiko = restart(aiko);
        }
        aiko.addRow("later");
        aiko.save();
        Files.write(file, compacted);

        aiko = restart(aiko);
        aiko.session.resolvePending(true);
        aiko.save();

        assertEquals(List.of("r0", "r1", "r2", "r3", "twice lost", "later"), new Person("Chie", file).topRows());
    }

    @Test
    void recordsThatVanishAreWrittenAgainByWhoeverSawThem() throws IOException {
        byte[] before = Files.readAllBytes(file);
        ben.addRow("ben");
        meet();
        aiko.addSchedule("ben", "aiko");
        meet();
        Files.write(file, before);

        Person.syncAll(aiko, ben);

        assertEquals(2, PlanFiles.read(file, Person.QUIET).records());
        assertTrue(new Person("Chie", file).has("aiko"));
        assertEquals(List.of(), aiko.conflicts());
        assertTrue(aiko.notices.get(0).contains("written again"));
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void aRestoredBackupIsAskedAbout(boolean olderGeneration, boolean replay) throws IOException {
        byte[] backup = Files.readAllBytes(file);
        if (olderGeneration) {
            aiko.compact();
            aiko.save();
        }
        aiko.addRow("mine");
        if (!olderGeneration) {
            aiko.save();
        }
        aiko.session.close();
        Files.write(file, backup);
        aiko.again().session.close();

        aiko = aiko.again();
        aiko.save();
        assertEquals(Optional.of(new Pending(Pending.Kind.DIVERGED, 1, Plans.CLOCK.instant())), aiko.session.pending());
        assertArrayEquals(backup, Files.readAllBytes(file));
        aiko.session.resolvePending(replay);
        aiko.save();

        assertEquals(replay, new Person("Chie", file).has("mine"));
        assertEquals(Optional.empty(), restart(aiko).session.pending());
    }

    @Test
    void aRefusalIsToldOnlyOnceACrashCannotBringTheEditBack() throws IOException {
        aiko.nest("r0", "r1");
        CompletableFuture<Void> receipt = aiko.receipt();
        ben.nest("r1", "r0");
        ben.save();
        List<Runnable> errands = new ArrayList<>();
        aiko.place.program.errands = errands::add;

        aiko.save();
        assertFalse(receipt.isDone());
        errands.forEach(Runnable::run);
        assertTrue(receipt.isCompletedExceptionally());

        ben.document.undo();
        ben.save();
        aiko = restart(aiko);
        meet();
        assertEquals(List.of("r0", "r1", "r2", "r3"), aiko.topRows());
    }

    @Test
    void anOfflineEditThatNowBreaksARuleBecomesAConflict() throws IOException {
        aiko.nest("r0", "r1");
        ben.nest("r1", "r0");
        ben.save();

        aiko = restart(restart(aiko));
        meet();

        assertEquals(
                List.of(ConflictKind.REFUSED),
                ben.conflicts().stream().map(Conflict::getKind).toList());
    }

    @Test
    void aProfileThatCannotBeWrittenIsReportedOnceAndCaughtUpLater() throws IOException {
        aiko.place.program.profile.disconnect();
        aiko.addRow("first");
        aiko.addRow("second");
        aiko.place.program.profile.heal();
        aiko.addRow("third");

        assertEquals(1, aiko.notices.size());
        assertTrue(aiko.notices.get(0).contains("Host is down"));
        assertEquals(7, restart(aiko).topRows().size());
    }

    @Test
    void aShareThatHangsIsReportedAndHoldsUpNeitherEditsNorClosing() throws IOException {
        aiko.disk.at(0, operation -> Activity.suspend());
        Activity poll = new Activity(() -> aiko.place.run(Loop.Job.FOLLOW));
        assertFalse(poll.resume());

        aiko.addRow("waiting");
        aiko.place.waited = Duration.ofSeconds(3);
        aiko.place.run(Loop.Job.WATCH);
        assertEquals(new SyncStatus(1, "The folder of the plan does not answer.", true), aiko.session.status());

        List<Runnable> errands = new ArrayList<>();
        aiko.place.program.errands = errands::add;
        aiko.session.close();
        errands.remove(0).run();
        assertTrue(aiko.again().has("waiting"));
        assertFalse(aiko.session.closed().isDone());

        assertTrue(poll.resume());
        errands.forEach(Runnable::run);
        assertTrue(aiko.session.closed().isDone());
    }

    @Test
    void aClaimOnThisMachineIsGivenOnceUntilItIsClosed() throws IOException {
        Path name = folder.resolve("owner");

        Closeable first = SystemMachine.INSTANCE.claim(name).orElseThrow();
        assertEquals(Optional.empty(), SystemMachine.INSTANCE.claim(name));
        first.close();

        SystemMachine.INSTANCE.claim(name).orElseThrow().close();
    }
}
