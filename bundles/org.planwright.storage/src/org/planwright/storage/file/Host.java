package org.planwright.storage.file;

import java.time.Clock;
import java.util.concurrent.Executor;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.lock.Pace;

/**
 * What storage takes from the machine that it runs on. A test gives it another disk, another time, or no threads.
 *
 * @param background runs the loop that follows a shared file, for as long as the plan is open
 */
public record Host(Disk disk, Clock clock, Pace pace, Executor background) {
    public static Host system() {
        return new Host(new SystemDisk(), Clock.systemUTC(), Pace.SYSTEM, Host::startDaemon);
    }

    /** Not a Job: a share that hangs must neither hold up the end of the program nor show as running work. */
    private static void startDaemon(Runnable work) {
        Thread thread = new Thread(work, "Shared plan");
        thread.setDaemon(true);
        thread.start();
    }
}
