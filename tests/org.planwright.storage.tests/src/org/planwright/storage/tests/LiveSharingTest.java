package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.fixtures.Plans;
import org.planwright.storage.Access;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanSession;
import org.planwright.storage.SyncStatus;
import org.planwright.storage.session.PlanFiles;

/** Sessions as the workbench has them: real threads, real time, and nobody who asks for a save. */
@Timeout(120)
class LiveSharingTest {
    private static final int WRITERS = 4;
    private static final int EDITS = 50;

    private final List<Desk> desks = new ArrayList<>();

    @TempDir
    Path folder;

    private record Desk(PlanSession session, ExecutorService thread) {
        <T> T ask(Function<PlanDocument, T> question) {
            return CompletableFuture.supplyAsync(() -> question.apply(session.document()), thread)
                    .join();
        }

        CompletableFuture<Void> addRow() {
            return ask(document -> {
                RowEdits.add(document, document.plan(), null, NewElements.row(document.author()));
                return session.durable(document.lastChange());
            });
        }

        void await(Predicate<PlanSession> condition) throws InterruptedException {
            CountDownLatch met = new CountDownLatch(1);
            Runnable check = () -> {
                if (condition.test(session)) {
                    met.countDown();
                }
            };
            session.addListener(check);
            thread.execute(check);
            met.await();
        }
    }

    private Desk open(Path file) throws IOException {
        ExecutorService thread = Executors.newSingleThreadExecutor();
        Desk desk = new Desk(
                PlanFiles.open(
                        file,
                        new Access("Person " + desks.size(), folder.resolve("profile"), null, false),
                        thread,
                        Person.QUIET),
                thread);
        desks.add(desk);
        return desk;
    }

    @AfterEach
    void close() {
        desks.forEach(desk -> desk.session().close());
        desks.forEach(desk -> desk.session().closed().join());
        desks.forEach(desk -> desk.thread().shutdown());
    }

    @Test
    void writersAtOnceAllEndWithEveryRow() throws Exception {
        Path file = Person.planFile(folder, Mode.SHARED, 0);
        for (int i = 0; i < WRITERS; i++) {
            open(file);
        }
        for (int i = 0; i < EDITS; i++) {
            CompletableFuture.allOf(desks.stream().map(Desk::addRow).toArray(CompletableFuture[]::new))
                    .get();
        }

        String inFile = Person.describe(file);
        for (Desk desk : desks) {
            desk.await(session -> session.document().plan().getRows().size() == WRITERS * EDITS);
            assertEquals(inFile, desk.ask(document -> Plans.describe(document.plan())));
            assertEquals(SyncStatus.SAVED, desk.session().status());
        }
    }

    @Test
    void aSwitchOfModeStartsAndEndsTheSharing() throws Exception {
        Path file = Person.planFile(folder, Mode.SINGLE, 0);
        Desk aiko = open(file);
        aiko.session().switchMode(Mode.SHARED, Person.QUIET);
        Desk ben = open(file);
        aiko.addRow().get();
        aiko.session().switchMode(Mode.SINGLE, Person.QUIET);

        ben.await(session -> session.mode() == Mode.SINGLE);
        assertEquals(1, ben.<Integer>ask(document -> document.plan().getRows().size()));
        assertFalse(ben.<Boolean>ask(document -> ben.session().isDirty()));
    }

    @Test
    void whatWaitsAtClosingIsMergedAtTheNextOpeningFromAPrivateFolder() throws Exception {
        Path file = Person.planFile(folder, Mode.SHARED, 0);
        Desk before = open(file);
        Path away = Files.move(file, folder.resolve("away"));
        before.addRow();
        before.await(session -> session.status().problem() != null);
        before.session().close();
        before.session().closed().get();
        Files.move(away, file);

        open(file).await(session -> session.status().equals(SyncStatus.SAVED));

        assertEquals(1, PlanFiles.read(file, Person.QUIET).plan().getRows().size());
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        assertEquals(
                PosixFilePermissions.fromString("rwx------"),
                Files.getPosixFilePermissions(folder.resolve("profile/outbox")));
    }

    @Test
    void aBusyDocumentThreadDoesNotHoldUpOthers() throws Exception {
        Path file = Person.planFile(folder, Mode.SHARED, 0);
        Desk aiko = open(file);
        Desk ben = open(file);
        CompletableFuture<Void> freed = new CompletableFuture<>();
        aiko.thread().execute(() -> {
            PlanDocument document = aiko.session().document();
            RowEdits.add(document, document.plan(), null, NewElements.row("Before the long task"));
            freed.join();
        });
        ben.addRow().get();
        freed.complete(null);

        aiko.await(session -> session.status().waiting() == 0
                && session.document().plan().getRows().size() == 2);
        assertEquals(2, PlanFiles.read(file, Person.QUIET).records());
    }
}
