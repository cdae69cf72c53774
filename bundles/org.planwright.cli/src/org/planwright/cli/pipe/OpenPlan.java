package org.planwright.cli.pipe;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanFiles;
import org.planwright.storage.PlanSession;

/** A session, and the thread that owns its document in place of a workbench's display thread. */
public final class OpenPlan implements AutoCloseable {
    private final ExecutorService thread;
    private final PlanSession session;

    private OpenPlan(ExecutorService thread, PlanSession session) {
        this.thread = thread;
        this.session = session;
    }

    public static OpenPlan open(Path file, String author) throws PlanFileException {
        // Work that the session posts after it was closed is dropped.
        ExecutorService thread = new ThreadPoolExecutor(
                1,
                1,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                work -> daemon("Plan document", work),
                new ThreadPoolExecutor.DiscardPolicy());
        try {
            return new OpenPlan(thread, PlanFiles.open(file, author, thread, new NullProgressMonitor()));
        } catch (PlanFileException e) {
            thread.shutdown();
            throw e;
        }
    }

    static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    public PlanSession session() {
        return session;
    }

    /** Runs a step on the document's thread, and waits for it. */
    <T> T call(Supplier<T> step) {
        try {
            return CompletableFuture.supplyAsync(step, thread).join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) wrapped.getCause();
        }
    }

    @Override
    public void close() {
        session.close();
        thread.shutdown();
    }
}
