package org.planwright.ui.plans;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.storage.PasswordException;
import org.planwright.storage.PlanFileException;
import org.planwright.ui.text.Messages;
import org.planwright.ui.text.Terms;

/** Work on a file that the user waits for. It runs on another thread, with progress and cancel if it takes a while. */
public final class Waiting {
    private Waiting() {}

    /** The work itself. */
    @FunctionalInterface
    public interface Work<T> {
        T run(IProgressMonitor monitor) throws PlanFileException;
    }

    /** Empty if the user cancelled. Work that a hanging share holds is then left to end by itself. */
    public static <T> Optional<T> on(Work<T> work) throws PlanFileException {
        CompletableFuture<T> outcome = new CompletableFuture<>();
        Job job = Job.createSystem(Messages.get("job.file"), (ICoreRunnable) monitor -> {
            try {
                outcome.complete(work.run(monitor));
            } catch (PlanFileException | RuntimeException | OutOfMemoryError e) {
                outcome.completeExceptionally(e);
            }
        });
        job.schedule();
        // The platform disables all windows meanwhile, which takes the focus from its field.
        Control focus = Display.getCurrent().getFocusControl();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask(job.getName(), IProgressMonitor.UNKNOWN);
                job.join(0, monitor);
            });
            return Optional.of(outcome.join());
        } catch (InterruptedException cancelled) {
            job.cancel();
            return Optional.empty();
        } catch (InvocationTargetException | CompletionException e) {
            if (e.getCause() instanceof PlanFileException failure) {
                throw failure;
            } else if (e.getCause() instanceof Refusal refusal) {
                throw refusal;
            }
            throw new IllegalStateException(e.getCause());
        } finally {
            if (focus == null) {
                focusActivePart();
            } else if (!focus.isDisposed()) {
                focus.setFocus();
            }
        }
    }

    /** Just after a file dialog nothing has the focus yet, and it would go to the window's first tool. */
    private static void focusActivePart() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        Optional.ofNullable(workbench.getActiveWorkbenchWindow())
                .filter(window -> window.getShell()
                        == workbench.getModalDialogShellProvider().getShell())
                .map(window -> window.getPartService().getActivePart())
                .ifPresent(IWorkbenchPart::setFocus);
    }

    /**
     * For work on a plan that may have a password: asks for it until it is right. Empty after a failure, which is
     * shown.
     */
    public static <T> Optional<T> withPassword(Shell shell, String title, Function<@Nullable String, Work<T>> work) {
        String password = null;
        while (true) {
            try {
                return on(work.apply(password));
            } catch (PasswordException needed) {
                Optional<String> typed = PasswordQuestion.ask(shell, title, needed.getMessage());
                if (typed.isEmpty()) {
                    return Optional.empty();
                }
                password = typed.get();
            } catch (PlanFileException failure) {
                MessageDialog.openError(shell, title, Terms.literal(failure.getMessage()));
                return Optional.empty();
            }
        }
    }
}
