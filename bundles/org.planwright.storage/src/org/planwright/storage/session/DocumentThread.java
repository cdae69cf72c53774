package org.planwright.storage.session;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.core.runtime.OperationCanceledException;

/** Lets a thread that does file work have a step done on the thread that owns the document. */
final class DocumentThread {
    private static final Duration CANCEL_CHECK = Duration.ofMillis(100);

    private final Executor executor;

    DocumentThread(Executor executor) {
        this.executor = executor;
    }

    <T> CompletableFuture<T> submit(Supplier<T> step) {
        return CompletableFuture.supplyAsync(step, executor);
    }

    void post(Runnable step) {
        executor.execute(step);
    }

    /** Runs a step and waits for it, whatever happens meanwhile. */
    void call(Runnable step) {
        result(CompletableFuture.runAsync(step, executor));
    }

    /**
     * Waits for a step that may never run, as the thread may have ended with the session.
     *
     * @throws OperationCanceledException once the condition says to give up
     */
    static <T> T await(CompletableFuture<T> step, BooleanSupplier giveUp) {
        while (!isDoneWithin(step, CANCEL_CHECK)) {
            if (giveUp.getAsBoolean()) {
                throw new OperationCanceledException();
            }
        }
        return result(step);
    }

    static boolean isDoneWithin(CompletableFuture<?> step, Duration patience) {
        try {
            step.get(patience.toNanos(), TimeUnit.NANOSECONDS);
            return true;
        } catch (ExecutionException | TimeoutException noResult) {
            return step.isDone();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new OperationCanceledException();
        }
    }

    private static <T> T result(CompletableFuture<T> step) {
        try {
            return step.join();
        } catch (CompletionException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }
}
