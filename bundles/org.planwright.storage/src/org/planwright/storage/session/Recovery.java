package org.planwright.storage.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.planwright.storage.Pending;
import org.planwright.storage.outbox.Orphan;

/** Deals with the outboxes that earlier sessions left: merges those that fit the file, and offers the others. */
final class Recovery {
    private final Replica replica;
    private final Executor background;
    private final List<Orphan> offered = new ArrayList<>();
    private volatile Optional<Pending> pending = Optional.empty();
    private CompletableFuture<Void> tidied = CompletableFuture.completedFuture(null);

    Recovery(Replica replica, Executor background) {
        this.replica = replica;
        this.background = background;
    }

    /** Call it before anybody else has the document. */
    synchronized void begin(List<Orphan> orphans) {
        for (Orphan orphan : orphans) {
            if (orphan.fits(replica.state())) {
                adopt(orphan);
            } else {
                offered.add(orphan);
            }
        }
        pending = Orphan.pending(offered, replica.state());
    }

    Optional<Pending> pending() {
        return pending;
    }

    synchronized void resolve(boolean replay) {
        pending = Optional.empty();
        for (Orphan orphan : take()) {
            if (replay) {
                adopt(orphan);
            } else {
                later(orphan::delete);
            }
        }
        replica.announce();
    }

    /** The orphan goes only when its changes are safe in this session's outbox. */
    private void adopt(Orphan orphan) {
        CompletableFuture<Void> gone = replica.adopt(orphan)
                .thenAcceptAsync(
                        copied -> {
                            if (copied) {
                                orphan.delete();
                            }
                            orphan.release();
                        },
                        background);
        tidied = CompletableFuture.allOf(tidied, gone);
    }

    private void later(Runnable work) {
        tidied = CompletableFuture.allOf(tidied, CompletableFuture.runAsync(work, background));
    }

    private List<Orphan> take() {
        List<Orphan> taken = List.copyOf(offered);
        offered.clear();
        return taken;
    }

    /** What the user has not decided on is offered again at the next opening. */
    synchronized CompletableFuture<Void> close() {
        pending = Optional.empty();
        take().forEach(orphan -> later(orphan::release));
        return tidied;
    }
}
