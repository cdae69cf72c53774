package org.planwright.storage.session;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;

/** Tells who asks what became of a change of this document. Changes are decided in the order of their counters. */
final class Receipts {
    private final NavigableMap<Long, CompletableFuture<Void>> open = new TreeMap<>();
    private final Map<Long, Refusal> refused = new HashMap<>();
    private long durable;
    private @Nullable Refusal closed;

    Receipts(long durable) {
        this.durable = durable;
    }

    synchronized CompletableFuture<Void> of(long counter) {
        Refusal refusal = refused.getOrDefault(counter, counter > durable ? closed : null);
        if (refusal != null) {
            return CompletableFuture.failedFuture(refusal);
        }
        return counter <= durable
                ? CompletableFuture.completedFuture(null)
                : open.computeIfAbsent(counter, key -> new CompletableFuture<>());
    }

    /** All changes up to this one are in the file, but for those that were refused. */
    void confirm(long counter) {
        List<CompletableFuture<Void>> done;
        synchronized (this) {
            durable = Math.max(durable, counter);
            done = take(counter);
        }
        done.forEach(receipt -> receipt.complete(null));
    }

    void refuse(long counter, Refusal refusal) {
        CompletableFuture<Void> receipt;
        synchronized (this) {
            refused.put(counter, refusal);
            receipt = open.remove(counter);
        }
        if (receipt != null) {
            receipt.completeExceptionally(refusal);
        }
    }

    void close(Refusal reason) {
        List<CompletableFuture<Void>> undecided;
        synchronized (this) {
            closed = reason;
            undecided = take(Long.MAX_VALUE);
        }
        undecided.forEach(receipt -> receipt.completeExceptionally(reason));
    }

    /** They are completed outside the monitor, because completing runs other people's code. */
    private List<CompletableFuture<Void>> take(long upTo) {
        Collection<CompletableFuture<Void>> head = open.headMap(upTo, true).values();
        List<CompletableFuture<Void>> taken = List.copyOf(head);
        head.clear();
        return taken;
    }
}
