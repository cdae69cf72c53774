package org.planwright.ui.plans;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.planwright.storage.PlanSession;
import org.planwright.storage.SyncStatus;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** Closes sessions after their editors have gone, and says so if edits of a shared plan are left waiting. */
final class Closings {
    /** Enough for a share that works. What takes longer stays in the outbox. */
    private static final int WRITING_SECONDS = 3;

    private static final int RELEASING_SECONDS = 5;

    private final Display display;
    private final Executor uiThread;
    private final Set<CompletableFuture<?>> running = new HashSet<>();

    Closings(Display display, Executor uiThread) {
        this.display = display;
        this.uiThread = uiThread;
    }

    /** The result completes when the file can be opened again. It never fails. */
    CompletableFuture<?> close(PlanSession session) {
        SyncStatus status = session.status();
        CompletableFuture<?> written = status.waiting() == 0 || status.problem() != null
                ? CompletableFuture.completedFuture(true)
                : atMost(WRITING_SECONDS, session.durable(session.document().lastChange()));
        // Where the profile has refused them, the user has been asked to save.
        boolean unkept = OpenPlan.hasUnkeptEdits(session);
        CompletableFuture<Integer> left = written.thenComposeAsync(
                done -> {
                    int waiting = unkept ? 0 : session.status().waiting();
                    session.close();
                    return atMost(RELEASING_SECONDS, session.closed()).thenApply(released -> waiting);
                },
                uiThread);
        running.add(left);
        left.whenCompleteAsync(
                (waiting, failure) -> {
                    if (waiting != null && waiting > 0) {
                        MessageDialog.openWarning(
                                display.getActiveShell(),
                                Messages.get("close.title"),
                                Terms.literal(whatWaits(session, waiting)));
                    }
                    running.remove(left);
                },
                uiThread);
        return left.handle((waiting, failure) -> true);
    }

    private static String whatWaits(PlanSession session, int waiting) {
        SyncStatus status = session.status();
        Optional<String> unkept = session.profileProblem();
        if (unkept.isPresent()) {
            return Messages.get("close.unkept", waiting, session.file(), unkept.get());
        }
        return status.problem() == null || status.unreachable()
                ? Messages.get("close.waiting", waiting, session.file())
                : Messages.get("close.outOfStep", waiting, session.file());
    }

    private static CompletableFuture<Boolean> atMost(int seconds, CompletableFuture<?> future) {
        return future.handle((result, failure) -> true).completeOnTimeout(false, seconds, TimeUnit.SECONDS);
    }

    /** Keeps the UI thread's queue running, which the last edits need, until all is closed. */
    void await() {
        while (!running.isEmpty()) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
    }
}
