package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.planwright.model.Row;
import org.planwright.storage.Mode;
import org.planwright.storage.SyncStatus;
import org.planwright.storage.session.PlanFiles;

class FollowingTest extends TwoPeople {
    @Test
    void anIdlePollReadsAFewBytesAndHoldsNothing() throws IOException {
        Person reader = new Person("Chie", Person.planFile(folder.resolve("large"), Mode.SHARED, 2000));
        long before = reader.disk.bytesRead();
        Set<String> operations = new TreeSet<>();
        reader.disk.setHook(operations::add);
        reader.save();

        assertTrue(reader.disk.bytesRead() - before < 100);
        assertEquals(Set.of("open", "read"), operations);
        assertEquals(0, reader.disk.openFiles());
    }

    @Test
    void editsWaitWhileTheFileIsAwayAndTheStatusSaysSo() throws IOException {
        Path away = Files.move(file, folder.resolve("away"));
        aiko.rename("r0", "Lease");
        CompletableFuture<Void> receipt = aiko.receipt();

        assertFalse(aiko.trySave());
        assertEquals(
                new SyncStatus(1, "The file does not exist, or its folder cannot be reached.", true),
                aiko.session.status());
        assertFalse(receipt.isDone());
        assertFalse(aiko.session.isDirty());
        assertFalse(Files.exists(file));

        Files.move(away, file);
        meet();
        assertTrue(receipt.isDone());
        assertEquals("Lease", ben.row("r0").getText());
    }

    @Test
    void aLaterGenerationIsFollowedWithTheSameObjectsAndWaitingEdits() throws IOException {
        Row untouched = ben.row("r3");
        ben.rename("r0", "Ben's");
        aiko.session.switchMode(Mode.SINGLE, Person.QUIET);
        aiko.nest("r2", "r1");
        aiko.session.switchMode(Mode.SHARED, Person.QUIET);
        meet();

        assertSame(untouched, ben.row("r3"));
        assertEquals(List.of("r0", "r1", "r3"), ben.topRows());
        assertEquals("Ben's", aiko.row("r0").getText());
        assertTrue(ben.document.undo());
    }

    @Test
    void aSwitchToSingleModeKeepsWhatOthersHadWrittenAndLeavesTheRestUnsaved() throws IOException {
        ben.rename("r0", "Written");
        ben.save();
        ben.rename("r1", "Waiting");
        aiko.session.switchMode(Mode.SINGLE, Person.QUIET);
        assertEquals("Written", aiko.row("r0").getText());
        assertEquals(0, PlanFiles.read(file, Person.QUIET).records());

        ben.disk.setHook(operation -> {
            if ("create".equals(operation)) {
                throw new IOException("No space left on device");
            }
        });
        assertFalse(ben.trySave());

        assertEquals(Mode.SINGLE, ben.session.mode());
        assertTrue(ben.session.isDirty());
        assertEquals("Waiting", ben.row("r1").getText());
        assertFalse(ben.receipt().isDone());
    }

    @Test
    void otherLineEndsAreFollowed() throws IOException {
        aiko.rename("r0", "Before");
        meet();
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
        ben.rename("r1", "After");
        meet();

        assertEquals("After", aiko.row("r1").getText());
    }

    @Test
    void anOlderGenerationPutOverThePlanIsReportedAndLeftAlone() throws IOException {
        byte[] backup = Files.readAllBytes(file);
        aiko.rename("r0", "Acknowledged");
        meet();
        aiko.compact();
        meet();
        byte[] current = Files.readAllBytes(file);
        Files.write(file, backup);
        aiko.rename("r1", "Waiting");

        assertFalse(aiko.trySave());
        assertTrue(aiko.session.status().problem().startsWith("The file was replaced"));
        assertEquals("Acknowledged", aiko.row("r0").getText());
        assertArrayEquals(backup, Files.readAllBytes(file));

        Files.write(file, current);
        meet();
        assertEquals("Waiting", ben.row("r1").getText());
    }

    @Test
    void otherContentOfTheSameSizeAndTimeIsNoticed() throws IOException {
        FileTime time = Files.getLastModifiedTime(file);
        long size = Files.size(file);
        Files.write(file, Files.readAllBytes(Person.planFile(folder.resolve("other"), Mode.SHARED, 4)));
        Files.setLastModifiedTime(file, time);

        assertEquals(size, Files.size(file));
        assertFalse(aiko.trySave());
        assertNotNull(aiko.session.status().problem());
    }

    @Test
    void nothingIsWrittenAfterADamagedRecord() throws IOException {
        aiko.rename("r0", "Lease");
        aiko.save();
        String damaged = Files.readString(file).replace("<to>Lease", "<to>Leash");
        Files.writeString(file, damaged);
        ben.rename("r1", "Waiting");

        assertFalse(ben.trySave());
        assertEquals(new SyncStatus(1, "The plan is damaged at line 21.", false), ben.session.status());
        assertEquals(damaged, Files.readString(file));
    }

    @Test
    void aRecordThatDoesNotFitIsReportedAndMyEditStays() throws IOException {
        aiko.rename("r0", "Lease");
        aiko.save();
        PlanText.rewrite(file, text -> text.replace("<set id=\"r0\"", "<set id=\"r9\""));
        ben.rename("r1", "Waiting");

        assertFalse(ben.trySave());
        assertEquals(
                new SyncStatus(1, "Line 21: The plan has no element with the id “r9”.", false), ben.session.status());
        assertEquals("Waiting", ben.row("r1").getText());
    }

    @Test
    void aLockedDocumentIsNotChangedUnderItsReader() throws IOException {
        aiko.rename("r0", "Lease");
        aiko.save();
        ben.document.lock("Exporting");
        assertFalse(ben.trySave());
        assertEquals("Task 0", ben.row("r0").getText());

        ben.document.lock(null);
        meet();
        assertEquals("Lease", ben.row("r0").getText());
    }

    @Test
    void closingFailsTheReceiptOfAWaitingEdit() {
        aiko.rename("r0", "Lease");
        CompletableFuture<Void> receipt = aiko.receipt();
        aiko.session.close();

        assertTrue(receipt.isCompletedExceptionally());
    }
}
