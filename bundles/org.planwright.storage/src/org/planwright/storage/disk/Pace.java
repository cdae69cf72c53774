package org.planwright.storage.disk;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Time as storage sees it: this machine's monotonic clock, which is never compared with another's. */
public interface Pace {
    /** Real time. */
    Pace SYSTEM = new Pace() {
        @Override
        public long nanos() {
            return System.nanoTime();
        }

        @Override
        public void pause(Duration duration) {
            LockSupport.parkNanos(duration.toNanos());
        }
    };

    long nanos();

    /** Waits for at most this long. */
    void pause(Duration duration);
}
