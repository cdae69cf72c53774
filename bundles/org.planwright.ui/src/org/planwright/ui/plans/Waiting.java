package org.planwright.ui.plans;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.planwright.storage.PasswordException;
import org.planwright.storage.PlanFileException;
import org.planwright.ui.text.Terms;

/** Work on a file that the user waits for. It runs on another thread, with progress and cancel if it takes a while. */
public final class Waiting {
    private Waiting() {}

    /** The work itself. */
    @FunctionalInterface
    public interface Work<T> {
        T run(IProgressMonitor monitor) throws PlanFileException;
    }

    /** Empty if the user cancelled. */
    public static <T> Optional<T> on(Work<T> work) throws PlanFileException {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try {
                    result.set(work.run(monitor));
                } catch (PlanFileException e) {
                    throw new InvocationTargetException(e);
                }
            });
            return Optional.of(result.get());
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof PlanFileException failure) {
                throw failure;
            }
            throw new IllegalStateException(e.getCause());
        }
    }

    /** For work on a plan that may have a password: asks for it until it is right. Empty after a failure, which is shown. */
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
