package org.planwright.storage.session;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.change.Change;
import org.planwright.core.document.Refusal;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.file.LockedFile;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.format.ChangeRecord;
import org.planwright.storage.format.PlanReader;
import org.planwright.storage.text.Messages;

/**
 * Brings others' records from a shared file into the document, and its waiting changes into the file. One thread at a
 * time.
 */
final class Synchroniser {
    /** A document's thread that is busy for longer must not keep everybody else from writing. */
    private static final Duration PATIENCE_UNDER_LOCK = Duration.ofSeconds(1);

    private final PlanFile file;
    private final Replica replica;

    /** The last step given to the document's thread. Until it is done, the replica's position is not known. */
    private CompletableFuture<Boolean> step = CompletableFuture.completedFuture(true);

    /** Whether the file has to be read whole, because records alone do not lead from the document to it. */
    private boolean outOfStep;

    /** Whether a write of ours failed, so that a record may be readable that is not yet durable. */
    private boolean unsure;

    Synchroniser(PlanFile file, Replica replica) {
        this.file = file;
        this.replica = replica;
    }

    boolean isOutOfStep() {
        return outOfStep;
    }

    /**
     * Reads what is new, and writes until nothing waits. The replica's status tells the outcome.
     *
     * @return false if the document was locked, so that this has to be done again
     */
    boolean run(IProgressMonitor monitor) throws PlanFileException {
        if (replica.status().problem() != null) {
            replica.waiting().markOffline();
        }
        try {
            settle(monitor);
            boolean free = unsure || catchUp(monitor);
            while (free && replica.isShared() && replica.waiting().size() > 0) {
                free = outOfStep && !unsure ? catchUp(monitor) : commit(monitor);
            }
            if (free) {
                replica.report(null);
            }
            return free;
        } catch (PlanFileException failure) {
            replica.report(failure.problem());
            throw failure;
        }
    }

    private boolean catchUp(IProgressMonitor monitor) throws PlanFileException {
        if (!outOfStep) {
            offer(file.poll(replica.state().end()));
            boolean free = settle(monitor);
            if (!outOfStep) {
                return free;
            }
        }
        return reload(monitor);
    }

    /** Takes in all records, for a caller that holds the lock. False if that did not bring the document up to date. */
    boolean catchUp(LockedFile locked, IProgressMonitor monitor) throws IOException {
        offer(locked.recordsAfter(replica.state().end()));
        return settle(monitor) && !outOfStep;
    }

    private void offer(Optional<List<ChangeRecord>> news) {
        outOfStep |= news.isEmpty();
        if (!outOfStep && !news.get().isEmpty()) {
            step = replica.receive(news.get());
        }
    }

    /** A file that lacks what this document has seen is not followed, as that would drop acknowledged edits. */
    private boolean reload(IProgressMonitor monitor) throws PlanFileException {
        PlanReader.Loaded loaded = file.load("", replica.state().protection().password(), monitor);
        if (!loaded.state().lineage().continues(replica.state().lineage())) {
            throw new PlanFileException(file.path(), Messages.get("session.replaced"));
        }
        step = replica.receive(loaded.document().plan(), loaded.state());
        outOfStep = false;
        boolean free = settle(monitor);
        if (outOfStep) {
            throw new PlanFileException(file.path(), Messages.get("session.replaced"));
        }
        outOfStep = !free;
        return free;
    }

    private boolean commit(IProgressMonitor monitor) throws PlanFileException {
        List<ChangeRecord> written = List.of();
        try (LockedFile locked = file.lock(monitor)) {
            Optional<List<ChangeRecord>> news =
                    locked.recordsAfter(replica.state().end());
            unsure = false;
            offer(news);
            if (DocumentThread.isDoneWithin(step, PATIENCE_UNDER_LOCK)) {
                if (!settle(monitor)) {
                    return false;
                }
                written = append(locked);
            }
        } catch (IOException failure) {
            throw Failures.writing(file.path(), failure);
        }
        // Acknowledged only after the lock is free, because a command may end the process as soon as it hears.
        if (!written.isEmpty()) {
            step = replica.receive(written);
        }
        return settle(monitor);
    }

    private List<ChangeRecord> append(LockedFile locked) throws IOException {
        List<Change> changes = replica.waiting().changes();
        if (outOfStep || changes.isEmpty()) {
            return List.of();
        }
        try {
            unsure = true;
            List<ChangeRecord> written = locked.append(replica.state().end(), changes);
            unsure = false;
            return written;
        } catch (Refusal pastLimit) {
            unsure = false;
            step = replica.refuseOldest(pastLimit);
            return List.of();
        }
    }

    /** Waits for the document's thread. False if it could not take the step. */
    private boolean settle(IProgressMonitor monitor) {
        try {
            return DocumentThread.await(step, () -> monitor.isCanceled() || replica.isClosed());
        } catch (Refusal misfit) {
            outOfStep = true;
            return true;
        } finally {
            if (step.isDone()) {
                // How far a step came that failed is not known.
                outOfStep |= step.isCompletedExceptionally();
                step = CompletableFuture.completedFuture(true);
            }
        }
    }
}
