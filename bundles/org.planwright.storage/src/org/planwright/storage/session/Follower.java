package org.planwright.storage.session;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.file.Host;
import org.planwright.storage.text.Messages;

/** The background work of a shared plan: it synchronises at once after an edit, and otherwise twice a second. */
final class Follower {
    private static final Duration INTERVAL = Duration.ofMillis(500);

    /** A file that is read whole in vain is left alone for this many times as long as that took. */
    private static final int RESTRAINT = 10;

    private final Replica replica;
    private final Synchroniser synchroniser;
    private final Host host;
    private final Semaphore calls = new Semaphore(0);
    private final AtomicBoolean started = new AtomicBoolean();
    private final IProgressMonitor lifetime = new NullProgressMonitor();

    Follower(Replica replica, Synchroniser synchroniser, Host host) {
        this.replica = replica;
        this.synchroniser = synchroniser;
        this.host = host;
    }

    /** Never blocks. A plan that stays in single mode never gets a thread. */
    void wake() {
        if (replica.isShared()) {
            calls.release();
            if (started.compareAndSet(false, true)) {
                host.background().execute(this::follow);
            }
        }
    }

    /** The thread is not interrupted, as that would close a file in the middle of a write. */
    void stop() {
        lifetime.setCanceled(true);
        calls.release();
    }

    private void follow() {
        try {
            while (!replica.isClosed()) {
                calls.tryAcquire(round().toNanos(), TimeUnit.NANOSECONDS);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private Duration round() {
        calls.drainPermits();
        synchronized (synchroniser) {
            long start = host.pace().nanos();
            try {
                if (replica.isShared() && !replica.isClosed()) {
                    synchroniser.run(lifetime);
                }
            } catch (PlanFileException reported) {
                long spent = synchroniser.isOutOfStep() ? host.pace().nanos() - start : 0;
                return INTERVAL.plusNanos(RESTRAINT * spent);
            } catch (RuntimeException failure) {
                if (!replica.isClosed()) {
                    ILog.of(Follower.class).error(Messages.get("session.failed"), failure);
                    replica.report(Messages.get("session.failed"));
                }
            }
        }
        return INTERVAL;
    }
}
