package org.planwright.ui.tests.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Reaches the UI thread from a test's thread. */
public final class Ui {
    /** Only a failing test waits this long. */
    static final int PATIENCE_SECONDS = Integer.getInteger("planwright.patience", 30);

    private static final int LOOK_MILLIS = 10;

    private Ui() {}

    static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    public static <T> T get(Supplier<T> question) {
        return result("the UI thread", CompletableFuture.supplyAsync(question, display()::asyncExec));
    }

    public static void run(Runnable action) {
        result("the UI thread", CompletableFuture.runAsync(action, display()::asyncExec));
    }

    /** For an action that opens a dialog, and so does not return until the test has answered it. */
    public static void start(Runnable action) {
        display().asyncExec(action);
    }

    public static void await(String what, BooleanSupplier condition) {
        find(what, () -> Optional.of(true).filter(yes -> condition.getAsBoolean()));
    }

    /** Waits until the answer is the expected one. A failure shows the last answer. */
    public static void expect(Object expected, Supplier<?> question) {
        try {
            await(String.valueOf(expected), () -> expected.equals(question.get()));
        } catch (AssertionError timedOut) {
            assertEquals(expected, get(question));
            throw timedOut;
        }
    }

    /** Looks on the UI thread, again and again, until there is something. */
    public static <T> T find(String what, Supplier<Optional<T>> search) {
        CompletableFuture<T> found = new CompletableFuture<>();
        display().asyncExec(() -> look(search, found));
        return result(what, found);
    }

    private static <T> void look(Supplier<Optional<T>> search, CompletableFuture<T> found) {
        try {
            search.get().ifPresent(found::complete);
        } catch (RuntimeException | AssertionError e) {
            found.completeExceptionally(e);
        }
        if (!found.isDone()) {
            display().timerExec(LOOK_MILLIS, () -> display().asyncExec(() -> look(search, found)));
        }
    }

    static <T> T result(String what, CompletableFuture<T> future) {
        try {
            return future.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        } catch (CompletionException e) {
            throw new AssertionError("While waiting for " + what, e.getCause());
        }
    }

    /**
     * Returns once the input sent so far has been handled: SWT runs queued work only while the system has no events.
     */
    public static void settle() {
        // Asking where the pointer is takes a round trip to the server, which delivers the events before its answer.
        run(() -> display().getCursorLocation());
        run(() -> {});
        run(() -> {});
    }
}
