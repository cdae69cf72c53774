package org.planwright.storage.outbox;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.ChangeId;
import org.planwright.storage.Mode;
import org.planwright.storage.file.Descent;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.Lineage;
import org.planwright.storage.merge.Intent;
import org.planwright.storage.secrets.Protection;

/**
 * The changes of one session that could still be lost: those that wait or are unsaved, and those that the file has only
 * as records. No method blocks: the profile is written in the background, in the order of the calls.
 */
public final class Outbox {
    private final OutboxFile file;
    private final Executor background;
    private final Runnable listener;
    private final Map<ChangeId, Intent> unwritten = new LinkedHashMap<>();
    private final Map<ChangeId, Intent> written = new LinkedHashMap<>();
    private final List<OutboxEntry> news = new ArrayList<>();
    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    private CompletableFuture<Boolean> next = new CompletableFuture<>();
    private OutboxEntry.Base base;
    private Protection protection;

    /** Whether the file has to be written whole, because adding the news would not make it right. */
    private boolean stale = true;

    private boolean wanted;
    private boolean flushing;
    private boolean closing;
    private volatile Optional<IOException> failure = Optional.empty();

    /** The changes that were added, and are not in the log on disk. */
    private final Set<ChangeId> unstored = new HashSet<>();

    /** @param retracts whether it takes back a change that the file on disk may still offer */
    private record Batch(
            List<OutboxEntry> entries,
            boolean whole,
            boolean retracts,
            boolean last,
            Protection protection,
            CompletableFuture<Boolean> done) {}

    Outbox(OutboxFile file, Executor background, FileState state, Runnable listener) {
        this.file = file;
        this.background = background;
        this.listener = listener;
        this.base = new OutboxEntry.Base(state.mode(), state.lineage());
        this.protection = state.protection();
    }

    public void add(Intent change) {
        update(() -> {
            put(change);
            unstored.add(change.id());
        });
    }

    /** The result tells whether all that has been added is on disk. It tries again where that had failed. */
    public CompletableFuture<Boolean> store() {
        return update(() -> {});
    }

    /** Why the last attempt at the profile failed, if it did. */
    public Optional<IOException> failure() {
        return failure;
    }

    public synchronized Set<ChangeId> waiting() {
        return Set.copyOf(unwritten.keySet());
    }

    /** Forgets the changes that wait and are not on disk, so that they never get there, and returns them. */
    public synchronized Set<ChangeId> dropUnstored() {
        Set<ChangeId> dropped = unstored.stream().filter(unwritten::containsKey).collect(Collectors.toSet());
        unwritten.keySet().removeAll(dropped);
        stale = true;
        return dropped;
    }

    private void put(Intent change) {
        unwritten.put(change.id(), change);
        news.add(new OutboxEntry.Made(change));
    }

    /** Copies what still matters of an orphan. The result tells whether that is safe, so that the orphan can go. */
    public CompletableFuture<Boolean> adopt(Orphan orphan, FileState state) {
        List<Intent> missing = orphan.missingFrom(state);
        List<Intent> recorded = state.mode() == Mode.SHARED ? orphan.recordedIn(state) : List.of();
        return update(() -> {
            if (!missing.isEmpty() && unwritten.isEmpty() && Descent.descends(state, orphan.known())) {
                base = new OutboxEntry.Base(base.mode(), withWriters(base.known(), orphan.known()));
            }
            recorded.forEach(each -> written.put(each.id(), each));
            missing.forEach(this::put);
            stale = true;
        });
    }

    /**
     * Sees to it that a change is never applied from here.
     *
     * @param asConflict whether it is still to be kept as a conflict
     * @return completes when that is so
     */
    public CompletableFuture<Boolean> refuse(ChangeId change, boolean asConflict) {
        return update(() -> {
            Intent refused = unwritten.get(change);
            if (refused != null && asConflict) {
                put(refused.asRefused());
            } else if (!asConflict) {
                unwritten.remove(change);
                written.remove(change);
                news.add(new OutboxEntry.Dropped(change));
            }
        });
    }

    /** Notes what the file has now, and lets go of what the snapshot of a later generation covers. */
    public void follow(FileState state) {
        Lineage lineage = state.lineage();
        update(() -> {
            boolean later = !lineage.generation().equals(base.known().generation());
            if (later) {
                // Its records can vanish too, and may be older changes that somebody has written again.
                written.keySet().removeIf(state.snapshot()::covers);
            }
            for (ChangeId id :
                    unwritten.keySet().stream().filter(lineage::covers).toList()) {
                Intent change = unwritten.remove(id);
                if (state.mode() == Mode.SHARED) {
                    written.put(id, change);
                    news.add(new OutboxEntry.Written(id));
                }
            }
            if (later) {
                // Those that still wait know no more of others than they did.
                base = new OutboxEntry.Base(
                        state.mode(), withWriters(lineage, unwritten.isEmpty() ? lineage : base.known()));
                protection = state.protection();
                stale = true;
            }
        });
    }

    private static Lineage withWriters(Lineage generation, Lineage writers) {
        return new Lineage(generation.generation(), List.of(), writers.writers());
    }

    /** Leaves its changes to whoever opens the plan next, or drops them. Later calls have no effect. */
    public CompletableFuture<Void> close(boolean keep) {
        update(() -> {
            if (!keep) {
                unwritten.clear();
                written.clear();
                stale = true;
            }
            closing = true;
        });
        return closed;
    }

    private CompletableFuture<Boolean> update(Runnable change) {
        CompletableFuture<Boolean> done;
        boolean start;
        synchronized (this) {
            if (closing) {
                return closed.thenApply(nothing -> false);
            }
            change.run();
            done = next;
            wanted = true;
            start = !flushing;
            flushing = true;
        }
        if (start) {
            background.execute(this::flush);
        }
        return done;
    }

    private void flush() {
        for (Batch batch = take(); batch != null; batch = take()) {
            boolean stored = store(batch);
            if (batch.last()) {
                file.release();
            }
            batch.done().complete(stored);
            if (batch.last()) {
                closed.complete(null);
            }
        }
    }

    private synchronized @Nullable Batch take() {
        flushing = wanted;
        if (!wanted) {
            return null;
        }
        boolean retracts = news.stream()
                .anyMatch(entry -> entry instanceof OutboxEntry.Dropped
                        || entry instanceof OutboxEntry.Made made
                                && made.intent().refused());
        boolean empty = unwritten.isEmpty() && written.isEmpty();
        List<OutboxEntry> entries = empty ? List.of() : stale ? everything() : List.copyOf(news);
        Batch batch = new Batch(entries, stale || empty, retracts, closing, protection, next);
        news.clear();
        next = new CompletableFuture<>();
        stale = empty;
        wanted = false;
        return batch;
    }

    private List<OutboxEntry> everything() {
        List<OutboxEntry> entries = new ArrayList<>(List.of(base));
        for (Intent change : written.values()) {
            entries.add(new OutboxEntry.Made(change));
            entries.add(new OutboxEntry.Written(change.id()));
        }
        unwritten.values().forEach(change -> entries.add(new OutboxEntry.Made(change)));
        return entries;
    }

    private boolean store(Batch batch) {
        try {
            if (batch.whole() && batch.entries().isEmpty()) {
                file.delete();
            } else if (batch.whole()) {
                file.replace(batch.entries(), batch.protection());
            } else if (!batch.entries().isEmpty()) {
                file.append(batch.entries(), batch.protection());
            }
            noteStored(batch);
            report(Optional.empty());
            return true;
        } catch (IOException refused) {
            synchronized (this) {
                stale = true;
                if (batch.retracts()) {
                    unstored.addAll(unwritten.keySet());
                }
            }
            if (batch.retracts()) {
                file.delete();
            }
            report(Optional.of(refused));
            return false;
        }
    }

    private synchronized void noteStored(Batch batch) {
        for (OutboxEntry entry : batch.entries()) {
            if (entry instanceof OutboxEntry.Made made) {
                unstored.remove(made.intent().id());
            }
        }
        unstored.retainAll(unwritten.keySet());
    }

    private void report(Optional<IOException> now) {
        boolean changed = failure.isPresent() != now.isPresent();
        failure = now;
        if (changed) {
            listener.run();
        }
    }
}
