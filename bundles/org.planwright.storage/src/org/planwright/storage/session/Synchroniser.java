package org.planwright.storage.session;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.change.Change;
import org.planwright.core.document.Refusal;
import org.planwright.storage.PasswordException;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.file.Descent;
import org.planwright.storage.file.Handover;
import org.planwright.storage.file.LockedFile;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.format.ChangeRecord;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.FormatException;
import org.planwright.storage.format.PlanFileReader;
import org.planwright.storage.format.Position;
import org.planwright.storage.lock.InterferenceException;
import org.planwright.storage.text.Messages;

/**
 * Brings others' records from a shared file into the document, and its waiting changes into the file. One thread at a
 * time.
 */
final class Synchroniser {
    /** A document's thread that is busy for longer must not keep everybody else from writing. */
    private static final Duration PATIENCE_UNDER_LOCK = Duration.ofSeconds(1);

    /** A write that somebody has disturbed is tried again at once, so that what it left does not stay for long. */
    private static final int ATTEMPTS = 3;

    private final PlanFile file;
    private final Replica replica;
    private final EditPermission permission;
    private final Compactor compactor;

    /** The last step given to the document's thread. Until it is done, the replica's position is not known. */
    private CompletableFuture<Boolean> step = CompletableFuture.completedFuture(true);

    /** Whether records alone do not lead from the document to the file. */
    private boolean outOfStep;

    /** Whether a step was left half done, so that only reading the file whole can put the document right. */
    private boolean adrift;

    /** Whether a write of ours failed, so that a record may be readable that is not yet durable. */
    private boolean unsure;

    /** Where the file ended before it lost records, until the next write. The copy that did that may be under way. */
    private long endBeforeLoss;

    private int disturbances;

    Synchroniser(PlanFile file, Replica replica, EditPermission permission, Compactor compactor) {
        this.permission = permission;
        this.compactor = compactor;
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
        disturbances = 0;
        try {
            settle(monitor);
            boolean free = unsure && replica.waiting().size() > 0 || catchUp(monitor);
            while (free && hasToWrite(monitor)) {
                free = outOfStep && !unsure ? catchUp(monitor) : commit(monitor);
            }
            if (free) {
                replica.report(null, false);
            }
            return free;
        } catch (PlanFileException failure) {
            replica.waiting().markOffline();
            replica.report(
                    failure instanceof PasswordException ? Messages.get("session.needsPassword") : failure.problem(),
                    failure.getCause() instanceof IOException cause && !(cause instanceof FormatException));
            throw failure;
        }
    }

    /** What has just been read may have ended the right to write. */
    private boolean hasToWrite(IProgressMonitor monitor) {
        if (permission.follow(replica.state(), monitor)) {
            replica.announce();
        }
        return replica.isShared()
                && permission.readOnly().isEmpty()
                && replica.waiting().size() > 0;
    }

    private boolean catchUp(IProgressMonitor monitor) throws PlanFileException {
        if (adrift) {
            return reload(monitor);
        }
        Optional<List<ChangeRecord>> news = file.poll(replica.state().end(), monitor);
        Optional<Handover> handover = news.isEmpty() ? file.handover(replica.state()) : Optional.empty();
        if (handover.isPresent()) {
            step = replica.receive(handover.get());
            return settle(monitor) && catchUp(monitor);
        }
        outOfStep = false;
        offer(news);
        boolean free = settle(monitor);
        return outOfStep ? reload(monitor) : free;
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

    /** A file that lacks what this document has seen is followed only if that can be written again. */
    private boolean reload(IProgressMonitor monitor) throws PlanFileException {
        FileState known = replica.state();
        PlanFileReader.Loaded loaded = file.load("", known.protection().password(), monitor);
        List<Change> vanished = Descent.vanished(loaded.state(), known)
                .filter(missing -> missing.isEmpty() || permission.readOnly().isEmpty())
                .orElseThrow(this::replaced);
        if (!replica.waiting().changes().stream()
                .allMatch(change -> Descent.canTell(loaded.state(), known.lineage(), change.id()))) {
            throw replaced();
        }
        if (!vanished.isEmpty()) {
            endBeforeLoss = Math.max(endBeforeLoss, known.end().offset());
        }
        step = replica.receive(loaded.document().plan(), loaded.state(), vanished);
        CompletableFuture<Boolean> merge = step;
        boolean free = settle(monitor);
        if (merge.isCompletedExceptionally()) {
            throw replaced();
        }
        outOfStep = !free;
        adrift &= !free;
        return free;
    }

    private PlanFileException replaced() {
        return new PlanFileException(file.path(), Messages.get("session.replaced"));
    }

    private boolean commit(IProgressMonitor monitor) throws PlanFileException {
        List<ChangeRecord> written = List.of();
        try (LockedFile locked = file.lock(monitor)) {
            if (unsure) {
                locked.sweep();
            }
            Optional<List<ChangeRecord>> news =
                    locked.recordsAfter(replica.state().end());
            unsure = false;
            offer(news);
            if (DocumentThread.isDoneWithin(step, PATIENCE_UNDER_LOCK)) {
                if (!settle(monitor)) {
                    return false;
                }
                written = hasToWrite(monitor) ? append(locked) : List.of();
            }
        } catch (InterferenceException disturbed) {
            if (++disturbances == ATTEMPTS) {
                throw Failures.writing(file.path(), disturbed);
            }
        } catch (IOException failure) {
            throw Failures.writing(file.path(), failure);
        }
        // Acknowledged only after the lock is free, because a command may end the process as soon as it hears.
        if (!written.isEmpty()) {
            compactor.wrote(replica.state(), written.get(written.size() - 1).end());
            step = replica.receive(written);
        }
        return settle(monitor);
    }

    private List<ChangeRecord> append(LockedFile locked) throws IOException {
        List<Change> changes = replica.waiting().changes();
        if (outOfStep || changes.isEmpty()) {
            return List.of();
        }
        Position end = replica.state().end();
        try {
            List<ChangeRecord> written =
                    locked.append(end, replica.document().plan().getId(), changes, () -> {
                        if (endBeforeLoss > end.offset()) {
                            locked.distrust(end.offset(), endBeforeLoss + 1);
                        }
                        replica.aboutToWrite(changes);
                        unsure = true;
                    });
            unsure = false;
            endBeforeLoss = 0;
            return written;
        } catch (Refusal pastLimit) {
            step = replica.refuseOldest(pastLimit);
            return List.of();
        }
    }

    /** Waits for the document's thread. False if it could not take the step. */
    private boolean settle(IProgressMonitor monitor) {
        try {
            return DocumentThread.await(step, () -> monitor.isCanceled() || replica.isClosed());
        } catch (Refusal misfit) {
            return true;
        } finally {
            if (step.isDone()) {
                // How far a step came that failed is not known.
                adrift |= step.isCompletedExceptionally();
                outOfStep |= adrift;
                step = CompletableFuture.completedFuture(true);
            }
        }
    }
}
