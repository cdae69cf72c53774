package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.Pace;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.lock.FolderLock;
import org.planwright.storage.lock.Lease;
import org.planwright.storage.session.PlanFiles;

/** Each test stops a writer before every one of its file operations in turn, until there is no further one. */
class TakeoverTest extends TwoPeople {
    private interface Scene {
        AtomicBoolean play(int operation) throws IOException;
    }

    private void atEveryOperation(Scene scene) throws IOException {
        int takeovers = 0;
        for (int operation = 0; scene.play(operation).get(); operation++) {
            takeovers += ben.place.waited.compareTo(FolderLock.LEASE) >= 0 ? 1 : 0;
            open();
        }
        assertTrue(takeovers > 10, takeovers + " takeovers");
    }

    private void assertInFileOnce(String... ids) throws IOException {
        List<String> rows = new Person("Chie", file).topRows();
        assertEquals(Set.of(ids), Set.copyOf(rows.subList(4, rows.size())));
    }

    @Test
    void aHolderPausedPastItsLeaseWakesUpAndDestroysNothing() throws IOException {
        atEveryOperation(operation -> {
            aiko.addRow("aiko");
            AtomicBoolean reached = aiko.disk.at(operation, name -> {
                ben.addRow("ben-with-a-longer-record");
                ben.save();
            });
            aiko.trySave();
            if (reached.get()) {
                meet();
                assertInFileOnce("aiko", "ben-with-a-longer-record");
            }
            return reached;
        });
    }

    @Test
    void aPausedHolderDoesNotWriteIntoALaterGeneration() throws IOException {
        atEveryOperation(operation -> {
            aiko.addRow("aiko");
            AtomicBoolean reached = aiko.disk.at(operation, name -> {
                ben.session.switchMode(Mode.SINGLE, Person.QUIET);
                ben.session.switchMode(Mode.SHARED, Person.QUIET);
                ben.addRow("ben");
                ben.save();
            });
            aiko.trySave();
            if (reached.get()) {
                meet();
                assertInFileOnce("aiko", "ben");
            }
            return reached;
        });
    }

    @Test
    void aPausedRewriteDoesNotReplaceWhatWasAcknowledgedMeanwhile() throws IOException {
        atEveryOperation(operation -> {
            AtomicBoolean reached = aiko.disk.at(operation, name -> {
                ben.addRow("ben");
                ben.save();
            });
            try {
                aiko.session.switchMode(Mode.SINGLE, Person.QUIET);
            } catch (PlanFileException takenOver) {
                assertEquals(Mode.SHARED, aiko.session.mode());
            }
            if (reached.get()) {
                assertInFileOnce("ben");
            }
            return reached;
        });
    }

    @Test
    void aHolderThatWakesInAnOldGenerationLeavesThePromisesOfTheNewOneAlone() throws IOException {
        atEveryOperation(operation -> {
            aiko.addRow("aiko");
            AtomicBoolean reached = aiko.disk.at(operation, name -> {
                ben.session.switchMode(Mode.SINGLE, Person.QUIET);
                ben.session.switchMode(Mode.SHARED, Person.QUIET);
                ben.rename("r0", "First");
                ben.save();
                ben.addRow("ben");
                failAfterThePromise(ben);
            });
            aiko.trySave();
            if (reached.get()) {
                Person chie = new Person("Chie", file);
                chie.addRow("chie");
                chie.save();
                assertTrue(chie.has("ben"), "paused at " + operation);
            }
            return reached;
        });
    }

    private static void failAfterThePromise(Person person) {
        AtomicBoolean promised = new AtomicBoolean();
        person.disk.setHook(operation -> {
            if ("write".equals(operation) && promised.get()) {
                throw new IOException("Input/output error");
            }
            promised.compareAndSet(false, "rename".equals(operation));
        });
        assertFalse(person.trySave());
    }

    @Test
    void aDeadHolderBlocksOthersForOneLease() throws IOException {
        atEveryOperation(operation -> {
            aiko.addRow("aiko");
            AtomicBoolean reached = aiko.disk.at(operation, name -> {
                aiko.disk.disconnect();
                throw new IOException("Killed");
            });
            aiko.trySave();
            ben.addRow("ben");
            Person.syncAll(ben);

            assertTrue(ben.has("aiko") || !aiko.receipt().isDone());
            assertTrue(ben.place.waited.compareTo(FolderLock.LEASE.multipliedBy(2)) < 0);
            return reached;
        });
    }

    @Test
    void aReleaseThatTheShareRefusesOnceIsRepeated() throws IOException {
        aiko.rename("r0", "First");
        aiko.save();
        AtomicInteger renames = new AtomicInteger();
        aiko.disk.setHook(operation -> {
            if ("rename".equals(operation) && renames.incrementAndGet() == 2) {
                throw new FileSystemException("lock", null, "Device or resource busy");
            }
        });
        aiko.addRow("aiko");
        ben.addRow("ben");
        meet();

        assertEquals(3, renames.get());
        assertEquals(Duration.ZERO, ben.place.waited);
    }

    @Test
    void anEditIsAcknowledgedOnlyAfterItWasForced() throws IOException {
        aiko.addRow("aiko");
        aiko.disk.setHook(operation -> {
            if ("force".equals(operation)) {
                throw new IOException("Input/output error");
            }
        });
        assertFalse(aiko.trySave());
        assertFalse(aiko.trySave());
        assertFalse(aiko.receipt().isDone());

        aiko.disk.heal();
        meet();
        assertEquals(1, PlanFiles.read(file, Person.QUIET).records());
    }

    @Test
    void aHolderThatRenewsIsNotTakenOver() throws IOException {
        AtomicLong now = new AtomicLong();
        IProgressMonitor monitor = new NullProgressMonitor();
        List<Lease> holder = new ArrayList<>();
        Pace pace = new Pace() {
            @Override
            public long nanos() {
                return now.get();
            }

            @Override
            public void pause(Duration duration) {
                monitor.setCanceled(now.addAndGet(Duration.ofSeconds(1).toNanos()) > 6 * FolderLock.LEASE.toNanos());
                assertDoesNotThrow(holder.get(0)::renew);
            }
        };
        FolderLock lock = new FolderLock(file, new SystemDisk(), pace);
        try (Lease lease = lock.acquire(monitor)) {
            holder.add(lease);
            assertThrows(OperationCanceledException.class, () -> lock.acquire(monitor));
        }
    }
}
