package org.planwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.ElementEdits;
import org.planwright.fixtures.Plans;
import org.planwright.model.Linkable;
import org.planwright.storage.Access;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.session.PlanFiles;

/** One person with a shared plan open, who waits for each edit to be durable before making the next. */
final class SharedWriter implements AutoCloseable {
    private final ExecutorService documentThread = Executors.newSingleThreadExecutor();
    private final PlanSession session;
    private final String scheduleId;
    private int edits;

    /** Each number has a profile and a schedule of its own, so that there are no conflicts. */
    SharedWriter(Path plan, int number) throws PlanFileException {
        Access access = new Access("Writer " + number, plan.resolveSibling("profile-" + number), null, false);
        session = PlanFiles.open(plan, access, documentThread, new NullProgressMonitor());
        scheduleId = "s" + number;
    }

    /** A new shared test plan in a new folder inside the given one. */
    static Path sharedPlan(Path folder, int rows) throws IOException {
        Path plan = Files.createTempDirectory(folder, "shared").resolve("plan." + PlanFiles.EXTENSION);
        PlanFiles.write(plan, Plans.chains(rows), Mode.SHARED, new NullProgressMonitor());
        return plan;
    }

    void editDurably() {
        CompletableFuture.supplyAsync(this::edit, documentThread)
                .thenCompose(receipt -> receipt)
                .join();
    }

    private CompletableFuture<Void> edit() {
        PlanDocument document = session.document();
        if (document.isLocked()) {
            return CompletableFuture.supplyAsync(this::edit, documentThread).thenCompose(receipt -> receipt);
        }
        ElementEdits.rename(document, (Linkable) document.index().require(scheduleId), "Edit " + ++edits);
        return session.durable(document.lastChange());
    }

    @Override
    public void close() {
        session.close();
        session.closed().join();
        documentThread.shutdown();
    }
}
