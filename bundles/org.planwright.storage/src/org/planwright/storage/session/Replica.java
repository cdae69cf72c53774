package org.planwright.storage.session;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.storage.Mode;
import org.planwright.storage.SyncStatus;
import org.planwright.storage.Unkept;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.file.Descent;
import org.planwright.storage.file.Handover;
import org.planwright.storage.format.ChangeRecord;
import org.planwright.storage.format.FileState;
import org.planwright.storage.merge.Intent;
import org.planwright.storage.merge.WaitingChanges;
import org.planwright.storage.outbox.Orphan;
import org.planwright.storage.outbox.Outbox;
import org.planwright.storage.outbox.Outboxes;
import org.planwright.storage.text.Messages;

/** A document as a copy of its file: how far it has taken the file in, and what it has that the file lacks. */
final class Replica {
    private static final long NEVER_SAVED = -1;

    private final PlanDocument document;
    private final DocumentThread thread;
    private final String writer;
    private final Receipts receipts;
    private final WaitingChanges waiting;
    private final Outbox outbox;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Path outboxFolder;

    /** The last change of this document that the file may have, for all that is known. */
    private long lastSent;

    private boolean givenUp;
    private volatile FileState state;
    private volatile long savedPosition;
    private volatile SyncStatus reported = SyncStatus.SAVED;
    private volatile boolean hanging;
    private volatile boolean closed;

    Replica(PlanDocument document, FileState state, DocumentThread thread, Clock clock, Outboxes outboxes) {
        this.document = document;
        this.state = state;
        this.thread = thread;
        this.writer = document.lastChange().writer();
        this.receipts = new Receipts(document.lastChange().counter());
        this.waiting = new WaitingChanges(document, clock, this::refused);
        this.outboxFolder = outboxes.folder();
        this.outbox = outboxes.create(writer, state, this::profileChanged);
        this.savedPosition = document.history().position();
    }

    PlanDocument document() {
        return document;
    }

    FileState state() {
        return state;
    }

    WaitingChanges waiting() {
        return waiting;
    }

    List<Runnable> listeners() {
        return listeners;
    }

    boolean isShared() {
        return state.mode() == Mode.SHARED;
    }

    boolean isClosed() {
        return closed;
    }

    boolean isDirty() {
        return !isShared() && document.history().position() != savedPosition;
    }

    SyncStatus status() {
        int count = isShared() ? waiting.size() : 0;
        SyncStatus known = reported;
        return hanging
                ? new SyncStatus(count, Messages.get("session.hanging"), true)
                : new SyncStatus(count, known.problem(), known.unreachable());
    }

    List<Change> history() {
        return new SessionHistory(state.history(), waiting.changes());
    }

    CompletableFuture<Void> durable(ChangeId change) {
        if (!writer.equals(change.writer())) {
            throw new IllegalArgumentException("Not a change of this document: " + change);
        }
        return receipts.of(change.counter());
    }

    /** @param keep whether it goes into the outbox as well */
    void add(Intent change, boolean keep) {
        if (keep) {
            outbox.add(change);
        }
        waiting.add(change);
        announce();
    }

    /** Merges in what the file lacks of an orphan. The result tells whether the outbox has all that matters of it. */
    CompletableFuture<Boolean> adopt(Orphan orphan) {
        CompletableFuture<Boolean> copied = outbox.adopt(orphan, state);
        List<Intent> missing = orphan.missingFrom(state);
        if (!missing.isEmpty()) {
            savedPosition = NEVER_SAVED;
            waiting.adopt(missing, orphan.unseenIn(state));
        }
        return copied;
    }

    private void refused(ChangeId change, Refusal reason) {
        CompletableFuture<Boolean> certain = outbox.refuse(change, waiting.has(change));
        if (writer.equals(change.writer())) {
            receipts.refuse(change.counter(), reason, certain);
        }
    }

    private void profileChanged() {
        Optional<String> problem = profileProblem();
        if (!closed && problem.isPresent()) {
            thread.post(() -> document.notice(problem.get()));
        }
        announce();
    }

    Optional<String> profileProblem() {
        return outbox.failure().map(failure -> Messages.get("session.notKept", outboxFolder, Failures.reason(failure)));
    }

    /** From here on these may reach the file, whatever becomes of the write. */
    synchronized void aboutToWrite(List<Change> changes) throws IOException {
        if (givenUp) {
            throw new IOException(Messages.get("session.over"));
        }
        changes.stream()
                .map(Change::id)
                .filter(id -> writer.equals(id.writer()))
                .forEach(id -> lastSent = Math.max(lastSent, id.counter()));
    }

    /** Tries the profile once more. If that fails, what it lacks is given up, and nothing more is written. */
    CompletableFuture<Optional<Unkept>> keepOrGiveUp() {
        return outbox.store()
                .thenApply(
                        stored -> stored ? Optional.empty() : profileProblem().map(this::giveUp));
    }

    private synchronized Unkept giveUp(String problem) {
        givenUp = true;
        Map<Boolean, Set<ChangeId>> bySent = outbox.dropUnstored().stream()
                .collect(Collectors.partitioningBy(id -> id.counter() <= lastSent, Collectors.toUnmodifiableSet()));
        return new Unkept(
                problem, outbox.waiting(), bySent.getOrDefault(false, Set.of()), bySent.getOrDefault(true, Set.of()));
    }

    /** Says whether a file operation is overdue. */
    void reportHanging(boolean overdue) {
        if (overdue) {
            waiting.markOffline();
        }
        if (hanging != overdue) {
            hanging = overdue;
            announce();
        }
    }

    /** Says why the file cannot be followed, or with null that it can. */
    void report(@Nullable String sentence, boolean unreachable) {
        SyncStatus now = new SyncStatus(0, sentence, unreachable);
        if (!reported.equals(now)) {
            reported = now;
            announce();
        }
    }

    /** Takes in records. The result is false if the document is not free for that now. */
    CompletableFuture<Boolean> receive(List<ChangeRecord> records) {
        return whenFree(() -> takeIn(records));
    }

    private void takeIn(List<ChangeRecord> records) {
        waiting.receive(records.stream().map(ChangeRecord::change).toList());
        advance(state.after(records));
    }

    /** Goes on in the generation that a compaction has made. */
    CompletableFuture<Boolean> receive(Handover handover) {
        return whenFree(() -> {
            takeIn(handover.records());
            advance(handover.next());
        });
    }

    /**
     * Takes in the whole file as it is now, with its mode.
     *
     * @param vanished changes that it had before, and is to get again
     */
    CompletableFuture<Boolean> receive(Plan plan, FileState later, List<Change> vanished) {
        List<Change> missed = Descent.since(later, state.lineage());
        return whenFree(() -> {
            waiting.receive(plan, later.lineage(), missed, vanished);
            savedPosition = waiting.size() == 0 ? document.history().position() : NEVER_SAVED;
            advance(later);
            if (!vanished.isEmpty()) {
                document.notice(Messages.get("session.vanished"));
            }
        });
    }

    CompletableFuture<Boolean> refuseOldest(Refusal reason) {
        return whenFree(() -> {
            waiting.refuseOldest(reason);
            announce();
        });
    }

    /** Another thread may be reading a locked document. */
    private CompletableFuture<Boolean> whenFree(Runnable merge) {
        return thread.submit(() -> {
            boolean free = !closed && !document.isLocked();
            if (free) {
                merge.run();
            }
            return free;
        });
    }

    private void advance(FileState later) {
        state = later;
        outbox.follow(later);
        receipts.confirm(later.lineage().writers().getOrDefault(writer, 0L));
        announce();
    }

    /** The whole document is in the file. Call it while the document is still locked. */
    void saved(FileState written) {
        waiting.clear();
        savedPosition = document.history().position();
        state = written;
        outbox.follow(written);
        reported = SyncStatus.SAVED;
    }

    /** Call it once the document is unlocked again, as those who wait may go on editing at once. */
    void confirm(ChangeId lastSaved) {
        receipts.confirm(lastSaved.counter());
        announce();
    }

    /** Has the listeners run. */
    void announce() {
        if (!closed && !listeners.isEmpty()) {
            thread.post(() -> {
                if (!closed) {
                    listeners.forEach(Runnable::run);
                }
            });
        }
    }

    /**
     * The result completes once the outbox is left as it should be.
     *
     * @param keep whether its edits are left to the next opening
     */
    CompletableFuture<Void> close(boolean keep) {
        closed = true;
        receipts.close(new Refusal(Messages.get("session.closed")));
        return outbox.close(keep);
    }
}
