package org.planwright.storage.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.planwright.storage.disk.SystemMachine;

/** Work that can be stopped in the middle and go on later. It runs only while its caller waits, so runs repeat. */
final class Activity {
    private static final ThreadLocal<Activity> CURRENT = new ThreadLocal<>();
    private static final Executor THREADS = Executors.newCachedThreadPool(SystemMachine::daemon);

    private final Semaphore mayRun = new Semaphore(0);
    private final Semaphore hasStopped = new Semaphore(0);
    private final CompletableFuture<Void> result = new CompletableFuture<>();

    Activity(Runnable work) {
        THREADS.execute(() -> {
            mayRun.acquireUninterruptibly();
            CURRENT.set(this);
            try {
                work.run();
                result.complete(null);
            } catch (RuntimeException | Error failure) {
                result.completeExceptionally(failure);
            }
            CURRENT.remove();
            hasStopped.release();
        });
    }

    static @Nullable Activity current() {
        return CURRENT.get();
    }

    /** Stops the activity that calls it, if it is one, until it is resumed. */
    static void suspend() {
        Activity current = CURRENT.get();
        if (current != null) {
            current.hasStopped.release();
            current.mayRun.acquireUninterruptibly();
        }
    }

    /** Lets it run until it stops again. True if it has ended. */
    boolean resume() {
        assertFalse(result.isDone(), "It has ended");
        mayRun.release();
        hasStopped.acquireUninterruptibly();
        result.getNow(null);
        return result.isDone();
    }
}
