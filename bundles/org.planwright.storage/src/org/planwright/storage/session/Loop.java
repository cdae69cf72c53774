package org.planwright.storage.session;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Work that is repeated in the background for as long as a plan is open. */
public final class Loop implements Runnable {
    /** Each has its own thread, so that a share which hangs one does not stop the others. */
    public enum Job {
        FOLLOW,
        ATTEND,
        WATCH
    }

    private final Job job;
    private final Supplier<Duration> round;
    private final Semaphore calls = new Semaphore(0);
    private volatile boolean stopped;

    /** @param round does the work once, and says how long to rest */
    Loop(Job job, Supplier<Duration> round) {
        this.job = job;
        this.round = round;
    }

    public Job job() {
        return job;
    }

    /** One round, unless the loop has been stopped. */
    public Duration runOnce() {
        calls.drainPermits();
        return stopped ? Duration.ZERO : round.get();
    }

    @Override
    public void run() {
        try {
            while (!stopped) {
                calls.tryAcquire(runOnce().toNanos(), TimeUnit.NANOSECONDS);
            }
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
    }

    /** Cuts the rest short. */
    void wake() {
        calls.release();
    }

    /** The thread is not interrupted, as that would close a file in the middle of a write. */
    void stop() {
        stopped = true;
        wake();
    }
}
