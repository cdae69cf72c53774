package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.planwright.core.document.Refusal;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.disk.AtomicFile;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.session.PlanFiles;

class SavingTest {
    @TempDir
    Path folder;

    private Path file;
    private Person aiko;

    @BeforeEach
    void anOpenPlan() throws IOException {
        file = Person.planFile(folder.resolve("plans"), Mode.SINGLE, 3);
        aiko = new Person("Aiko", file);
    }

    /** What is left once the plan is closed. */
    private List<String> namesBesideThePlan() throws IOException {
        aiko.session.close();
        return new SystemDisk().list(file.getParent());
    }

    @Test
    void aPlanIsDirtyExactlyWhileItDiffersFromItsFile() throws IOException {
        assertFalse(aiko.session.isDirty());
        assertEquals(Optional.empty(), aiko.document.history().undoLabel());
        aiko.rename("r0", "Lease");
        CompletableFuture<Void> receipt = aiko.receipt();
        assertTrue(aiko.session.isDirty());
        assertFalse(receipt.isDone());

        List<Boolean> heard = new ArrayList<>();
        aiko.session.addListener(() -> heard.add(aiko.session.isDirty()));
        aiko.save();
        aiko.document.undo();
        aiko.document.redo();

        assertEquals(List.of(false, true, false), heard);
        assertTrue(receipt.isDone());
        assertEquals(List.of("shop.pwplan"), namesBesideThePlan());
    }

    @Test
    void aFailureAtAnyOperationLeavesAWholeFileAndTheTruthAboutIt() throws IOException {
        int failures = 0;
        for (int operation = 0; ; operation++) {
            String old = Person.describe(file);
            aiko.rename("r0", "Try " + operation);
            AtomicBoolean reached = aiko.disk.at(operation, name -> {
                throw new IOException("No space left on device");
            });
            boolean saved = aiko.trySave();

            assertEquals(saved ? aiko.describe() : old, Person.describe(file));
            assertEquals(!saved, aiko.session.isDirty());
            assertEquals(0, aiko.disk.openFiles());
            failures += saved ? 0 : 1;
            aiko.disk.heal();
            aiko.save();
            if (!reached.get()) {
                break;
            }
        }
        assertTrue(failures > 10, failures + " failures");
        assertEquals(List.of("shop.pwplan"), namesBesideThePlan());
    }

    @Test
    void aFullDiskIsNamedAndLeavesNothingBehind() throws IOException {
        aiko.disk.setHook(operation -> {
            if ("write".equals(operation)) {
                throw new IOException("No space left on device");
            }
        });

        assertEquals(
                file + ": The file cannot be written (No space left on device).",
                assertThrows(PlanFileException.class, aiko::save).getMessage());
        assertEquals(List.of("shop.pwplan"), namesBesideThePlan());
    }

    @Test
    void aVanishedFolderIsNamedAndNotCreatedAgain() throws IOException {
        aiko.rename("r0", "Lease");
        Files.move(file.getParent(), folder.resolve("moved"));

        assertEquals(
                "The file cannot be written, because its folder does not exist or cannot be reached.",
                assertThrows(PlanFileException.class, aiko::save).problem());
        assertTrue(aiko.session.isDirty());
        assertFalse(Files.exists(file.getParent()));
    }

    @Test
    void aDeletedFileIsWrittenAgain() throws IOException {
        Files.delete(file);
        aiko.save();

        assertEquals(aiko.describe(), Person.describe(file));
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void whatSomebodyElseSavedIsNotWipedOut(Mode theirMode) throws IOException {
        FileTime time = Files.getLastModifiedTime(file);
        Person ben = new Person("Ben", file);
        ben.rename("r1", "Ben's");
        ben.session.switchMode(theirMode, Person.QUIET);
        Files.setLastModifiedTime(file, time);
        aiko.rename("r0", "Aiko's");

        assertEquals(
                "Somebody else has changed the file since it was opened; use Save As to keep both versions.",
                assertThrows(PlanFileException.class, aiko::save).problem());
        assertEquals(ben.describe(), Person.describe(file));
        assertTrue(aiko.session.isDirty());
    }

    @Test
    void otherLineEndsAndAnotherTimeAreNoChange() throws IOException {
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
        Files.setLastModifiedTime(file, FileTime.from(Plans.CLOCK.instant()));
        aiko.rename("r0", "Lease");
        aiko.save();

        assertEquals(aiko.describe(), Person.describe(file));
    }

    @Test
    void aLinkIsFollowedAndPermissionsStay() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Set<PosixFilePermission> permissions = PosixFilePermissions.fromString("rw-rw----");
        Files.setPosixFilePermissions(file, permissions);
        Path link = Files.createSymbolicLink(folder.resolve("link.pwplan"), folder.relativize(file));
        Person ben = new Person("Ben", link);
        ben.rename("r0", "Lease");
        ben.save();

        assertTrue(Files.isSymbolicLink(link));
        assertEquals(ben.describe(), Person.describe(file));
        assertEquals(permissions, Files.getPosixFilePermissions(file));
    }

    @Test
    void editsAreRefusedWhileThePlanIsWrittenAndCancellingChangesNothing() throws IOException {
        String old = Person.describe(file);
        aiko.rename("r0", "Lease");
        IProgressMonitor monitor = new NullProgressMonitor();
        aiko.disk.setHook(operation -> {
            if ("write".equals(operation)) {
                assertThrows(Refusal.class, () -> aiko.rename("r1", "Too soon"));
                monitor.setCanceled(true);
            }
        });

        assertThrows(OperationCanceledException.class, () -> aiko.session.save(monitor));
        assertEquals(old, Person.describe(file));
        assertDoesNotThrow(() -> aiko.rename("r1", "Now"));
        assertEquals(List.of("shop.pwplan"), namesBesideThePlan());
    }

    @Test
    void saveAsKeepsTheUndoHistoryAndEndsTheOldSession() throws IOException {
        String old = aiko.describe();
        aiko.rename("r0", "Lease");
        Path copy = folder.resolve("copy.pwplan");
        try (PlanSession session = aiko.saveAs(copy, Mode.SINGLE)) {
            assertFalse(session.isDirty());
            assertEquals(aiko.describe(), Person.describe(copy));
            assertThrows(PlanFileException.class, aiko::save);

            assertTrue(aiko.document.undo());
            assertTrue(session.isDirty());
            assertEquals(old, aiko.describe());
        }
    }

    @Test
    void aPlanThatBreaksARuleIsNotWritten() throws IOException {
        String old = Person.describe(file);
        Plan broken = Plans.chains(2);
        broken.getRows().remove(0);

        assertThrows(PlanFileException.class, () -> PlanFiles.write(file, broken, Mode.SINGLE, Person.QUIET));
        assertEquals(old, Person.describe(file));
    }

    @Test
    void anExportIsWrittenWholeOrNotAtAll() throws IOException {
        Path export = file.resolveSibling("export.csv");
        AtomicFile.write(export, out -> {
            try (Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8)) {
                writer.write("whole");
            }
        });
        assertThrows(
                Refusal.class,
                () -> AtomicFile.write(export, out -> {
                    out.write(new byte[100_000]);
                    throw new Refusal("Half way");
                }));

        assertEquals("whole", Files.readString(export));
        assertEquals(List.of("export.csv", "shop.pwplan"), namesBesideThePlan());
    }
}
