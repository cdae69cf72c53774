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
    private final Map<Long, CompletableFuture<Void>> refused = new HashMap<>();
    private long durable;
    private @Nullable Refusal closed;

    Receipts(long durable) {
        this.durable = durable;
    }

    synchronized CompletableFuture<Void> of(long counter) {
        Refusal refusal = closed;
        if (refused.containsKey(counter)) {
            return refused.get(counter);
        }
        if (refusal != null && counter > durable) {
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

    /** @param certain completes once not even a crash could bring the change back; nobody hears before that */
    void refuse(long counter, Refusal refusal, CompletableFuture<?> certain) {
        CompletableFuture<Void> receipt;
        synchronized (this) {
            if (counter <= durable) {
                return;
            }
            receipt = of(counter);
            open.remove(counter);
            refused.put(counter, receipt);
        }
        certain.thenRun(() -> receipt.completeExceptionally(refusal));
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
