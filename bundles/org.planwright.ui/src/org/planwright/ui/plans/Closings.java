package org.planwright.ui.plans;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.planwright.exchange.Formats;
import org.planwright.storage.PlanFileException;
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
        CompletableFuture<Integer> left = written.thenComposeAsync(
                done -> {
                    int waiting = session.status().waiting();
                    session.close();
                    return atMost(RELEASING_SECONDS, session.closed()).thenApply(released -> waiting);
                },
                uiThread);
        running.add(left);
        left.whenCompleteAsync(
                (waiting, failure) -> {
                    if (waiting != null && waiting > 0) {
                        warn(session, waiting);
                    }
                    running.remove(left);
                },
                uiThread);
        return left.handle((waiting, failure) -> true);
    }

    private void warn(PlanSession session, int waiting) {
        Shell shell = display.getActiveShell();
        String title = Messages.get("close.title");
        Optional<String> unkept = session.profileProblem();
        if (unkept.isEmpty()) {
            MessageDialog.openWarning(
                    shell, title, Terms.literal(Messages.get("close.waiting", waiting, session.file())));
            return;
        }
        String question = Terms.literal(Messages.get("close.unkept", waiting, session.file(), unkept.get()));
        String[] choices = {Messages.get("notice.saveCopy"), Messages.get("notice.discard")};
        boolean settled = false;
        while (!settled) {
            int choice = MessageDialog.open(MessageDialog.WARNING, shell, title, question, SWT.NONE, choices);
            settled = choice == 1 || choice == 0 && saveCopy(session, shell);
        }
    }

    /** The document is by now the only place that has those edits. The workbench's windows may be gone. */
    private boolean saveCopy(PlanSession session, @Nullable Shell parent) {
        Shell shell = parent == null || parent.isDisposed() ? new Shell(display) : parent;
        Path inHomeFolder =
                Path.of(System.getProperty("user.home")).resolve(session.file().getFileName());
        try {
            Optional<Path> copy = FileChoice.toSave(shell, Formats.titleOf(session.file()), Optional.of(inHomeFolder));
            if (copy.isPresent()) {
                new ProgressMonitorDialog(shell).run(true, true, monitor -> {
                    try {
                        session.writeExtract(copy.get(), session.document().plan(), monitor);
                    } catch (PlanFileException failure) {
                        throw new InvocationTargetException(failure);
                    }
                });
            }
            return copy.isPresent();
        } catch (InvocationTargetException failure) {
            String problem = Messages.get("save.failed", failure.getCause().getMessage());
            MessageDialog.openError(shell, Messages.get("save.title"), Terms.literal(problem));
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        } finally {
            if (shell != parent) {
                shell.dispose();
            }
        }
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
