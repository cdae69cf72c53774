package org.planwright.ui.plans;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.planwright.core.document.Refusal;
import org.planwright.holidays.Regions;
import org.planwright.storage.PlanSession;
import org.planwright.ui.text.Messages;

/** Reads a plan in the background, and hands the outcome to the UI thread unless it was abandoned. */
final class Loading extends Job {
    private final Work work;
    private final Executor uiThread;
    private final Consumer<Loaded> arrival;
    private final Consumer<Failure> failure;
    private boolean abandoned;

    @FunctionalInterface
    interface Work {
        Loaded run(IProgressMonitor monitor) throws IOException;
    }

    Loading(String name, Work work, Executor uiThread, Consumer<Loaded> arrival, Consumer<Failure> failure) {
        super(Messages.get("job.open", name));
        this.work = work;
        this.uiThread = uiThread;
        this.arrival = arrival;
        this.failure = failure;
    }

    /** Returns at once, also while a share that hangs holds the job. */
    void abandon() {
        abandoned = true;
        cancel();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            Loaded result = work.run(monitor);
            Regions.load(result.document().plan().getRegion());
            uiThread.execute(() -> {
                if (abandoned) {
                    Optional.ofNullable(result.session()).ifPresent(PlanSession::close);
                } else {
                    arrival.accept(result);
                }
            });
        } catch (IOException | Refusal e) {
            fail(Failure.of(e));
        } catch (OperationCanceledException e) {
            fail(Failure.of(Messages.get("open.cancelled")));
        } catch (RuntimeException | OutOfMemoryError e) {
            ILog.get().error(getName(), e);
            fail(Failure.of(Messages.get("open.unexpected", e)));
        }
        return Status.OK_STATUS;
    }

    private void fail(Failure reason) {
        uiThread.execute(() -> {
            if (!abandoned) {
                failure.accept(reason);
            }
        });
    }
}
