package org.planwright.storage.session;

import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.ChangeId;
import org.planwright.core.document.Commit;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.storage.Mode;
import org.planwright.storage.SyncStatus;
import org.planwright.storage.format.ChangeRecord;
import org.planwright.storage.format.FileState;
import org.planwright.storage.merge.WaitingChanges;
import org.planwright.storage.text.Messages;

/** A document as a copy of its file: how far it has taken the file in, and what it has that the file lacks. */
final class Replica {
    private static final long NEVER_SAVED = -1;

    private final PlanDocument document;
    private final DocumentThread thread;
    private final String writer;
    private final Receipts receipts;
    private final WaitingChanges waiting;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile FileState state;
    private volatile long savedPosition;
    private volatile @Nullable String problem;
    private volatile boolean closed;

    Replica(PlanDocument document, FileState state, DocumentThread thread, Clock clock) {
        this.document = document;
        this.state = state;
        this.thread = thread;
        this.writer = document.lastChange().writer();
        this.receipts = new Receipts(document.lastChange().counter());
        this.waiting = new WaitingChanges(document, clock, (id, reason) -> receipts.refuse(id.counter(), reason));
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
        return new SyncStatus(waiting.size(), problem);
    }

    CompletableFuture<Void> durable(ChangeId change) {
        if (!writer.equals(change.writer())) {
            throw new IllegalArgumentException("Not a change of this document: " + change);
        }
        return receipts.of(change.counter());
    }

    void add(Commit commit) {
        if (isShared()) {
            waiting.add(commit);
        }
        announce();
    }

    /** Says why the file cannot be followed, or with null that it can. */
    void report(@Nullable String sentence) {
        if (!Objects.equals(problem, sentence)) {
            problem = sentence;
            announce();
        }
    }

    /** Takes in records. The result is false if the document is not free for that now. */
    CompletableFuture<Boolean> receive(List<ChangeRecord> records) {
        return whenFree(() -> {
            waiting.receive(records.stream().map(ChangeRecord::change).toList());
            advance(state.after(records));
        });
    }

    /** Takes in a later generation of the file, with its mode. */
    CompletableFuture<Boolean> receive(Plan plan, FileState later) {
        return whenFree(() -> {
            waiting.receive(plan, later.lineage());
            if (later.mode() == Mode.SINGLE) {
                savedPosition = waiting.size() == 0 ? document.history().position() : NEVER_SAVED;
                waiting.clear();
            }
            advance(later);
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
        receipts.confirm(later.lineage().writers().getOrDefault(writer, 0L));
        announce();
    }

    /** The whole document is in the file. Call it while the document is still locked. */
    void saved(FileState written) {
        waiting.clear();
        savedPosition = document.history().position();
        state = written;
        problem = null;
    }

    /** Call it once the document is unlocked again, as those who wait may go on editing at once. */
    void confirm(ChangeId lastSaved) {
        receipts.confirm(lastSaved.counter());
        announce();
    }

    private void announce() {
        if (!closed && !listeners.isEmpty()) {
            thread.post(() -> {
                if (!closed) {
                    listeners.forEach(Runnable::run);
                }
            });
        }
    }

    void close() {
        closed = true;
        receipts.close(new Refusal(Messages.get("session.closed")));
    }
}
