package org.planwright.cli.pipe;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.cli.text.Messages;
import org.planwright.model.Conflict;
import org.planwright.storage.Access;
import org.planwright.storage.Mode;
import org.planwright.storage.PasswordException;
import org.planwright.storage.Pending;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.session.PlanFiles;

/** A session, and the thread that owns its document in place of a workbench's display thread. */
public final class CommandSession implements AutoCloseable {
    private static final Duration LONGEST_CLOSING = Duration.ofSeconds(30);

    private final ExecutorService thread;
    private final PlanSession session;

    private CommandSession(ExecutorService thread, PlanSession session) {
        this.thread = thread;
        this.session = session;
    }

    /** Refuses a plan that cannot be edited. */
    public static CommandSession open(Path file, Caller caller) throws PlanFileException {
        Access access = caller.access();
        // Work that the session posts after it was closed is dropped.
        ExecutorService thread = new ThreadPoolExecutor(
                1,
                1,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                work -> daemon("Plan document", work),
                new ThreadPoolExecutor.DiscardPolicy());
        CommandSession plan;
        try {
            plan = new CommandSession(
                    thread, PlanFiles.openForCommand(file, access, thread, new NullProgressMonitor()));
        } catch (PlanFileException e) {
            thread.shutdown();
            throw e;
        }
        Optional<String> readOnly = plan.session.readOnly();
        if (readOnly.isPresent()) {
            plan.close();
            throw plan.session.hasEditPassword()
                            && !Password.of(access.password()).isGiven()
                    ? new PasswordException(file, readOnly.get(), false)
                    : new PlanFileException(file, readOnly.get());
        }
        plan.session.pending().ifPresent(pending -> plan.decide(pending, caller));
        return plan;
    }

    /** In single mode a save that fails would take merged edits with it, so only a person may decide there. */
    private void decide(Pending pending, Caller caller) {
        if (caller.earlierEdits() == Caller.EarlierEdits.REPORT || session.mode() == Mode.SINGLE) {
            session.postponePending();
            caller.report(session.file(), session.mode(), pending);
        } else {
            int conflicts = call(() -> {
                List<Conflict> open = session.document().plan().getConflicts();
                int before = open.size();
                session.resolvePending(caller.earlierEdits() == Caller.EarlierEdits.MERGE);
                return open.size() - before;
            });
            if (conflicts > 0) {
                caller.warnings().accept(Messages.get("earlier.conflicts", session.file(), conflicts));
            }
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

    /** Waits until the session has let go of the share, as the process may end next, but not for one that hangs. */
    @Override
    public void close() {
        session.close();
        session.closed()
                .thenApply(nothing -> true)
                .completeOnTimeout(false, LONGEST_CLOSING.toSeconds(), TimeUnit.SECONDS)
                .join();
        thread.shutdown();
    }
}
