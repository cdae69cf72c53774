package org.planwright.ui.editor;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;

/**
 * Works something out from a plan after each change. The plan is copied on the UI thread in slices, and the copy worked
 * on in a job. One runs at a time, and changes made meanwhile lead to one more.
 *
 * @param <C> the copy
 * @param <R> the result
 */
public final class Recalculation<C, R> {
    private static final Duration PAUSE = Duration.ofMillis(100);
    /** A plan that keeps changing is then copied in one go. */
    private static final int MOST_RESTARTS = 5;

    private final Control owner;
    private final Display display;
    private final Steps<C, R> steps;
    private final Throttler later;
    private int restarts;
    private boolean running;
    private boolean outdated = true;

    /** All but {@link #work} run on the UI thread. */
    public interface Steps<C, R> {
        /** The name of the job. */
        String name();

        /** Each call of the result takes a few milliseconds' worth more, and the last gives the copy. */
        Supplier<Optional<C>> startCopy();

        R work(C copy);

        void arrived(R result);

        /** While it is not, changes are only noted. Call {@link #resume} once it is. */
        default boolean isWanted() {
            return true;
        }
    }

    /** It starts with {@link #resume}, and ends when the owner is disposed. */
    public Recalculation(PlanDocument document, Control owner, Steps<C, R> steps) {
        this.owner = owner;
        this.steps = steps;
        display = owner.getDisplay();
        later = new Throttler(display, PAUSE, this::run);
        PlanListener follower = delta -> outdate();
        document.addListener(follower);
        owner.addDisposeListener(event -> document.removeListener(follower));
    }

    /** Something other than the plan has changed. */
    public void outdate() {
        outdated = true;
        resume();
    }

    public void resume() {
        later.throttledAsyncExec();
    }

    private void run() {
        if (!running && outdated && !owner.isDisposed() && steps.isWanted()) {
            running = true;
            outdated = false;
            copy(steps.startCopy());
        }
    }

    private void copy(Supplier<Optional<C>> slices) {
        if (outdated || owner.isDisposed()) {
            running = false;
            restarts++;
            resume();
            return;
        }
        Optional<C> copy = slices.get();
        while (copy.isEmpty() && restarts >= MOST_RESTARTS) {
            copy = slices.get();
        }
        // A timer, unlike asyncExec, lets input and painting go first.
        copy.ifPresentOrElse(this::work, () -> display.timerExec(1, () -> copy(slices)));
    }

    private void work(C copy) {
        restarts = 0;
        Job.createSystem(steps.name(), (ICoreRunnable) monitor -> {
                    R result = steps.work(copy);
                    if (!display.isDisposed()) {
                        display.asyncExec(() -> arrived(result));
                    }
                })
                .schedule();
    }

    private void arrived(R result) {
        running = false;
        if (!owner.isDisposed()) {
            steps.arrived(result);
        }
        if (outdated) {
            resume();
        }
    }
}
