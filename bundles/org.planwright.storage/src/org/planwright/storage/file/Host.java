package org.planwright.storage.file;

import java.time.Clock;
import java.util.concurrent.Executor;
import org.planwright.core.calendar.ProductClock;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.Machine;
import org.planwright.storage.disk.Pace;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.disk.SystemMachine;

/**
 * What storage takes from the machine that it runs on. A test gives it another disk, another time, or no threads.
 *
 * @param disk the one that plans are on
 * @param background runs each of the loops that last as long as a plan is open
 */
public record Host(Disk disk, Clock clock, Pace pace, Executor background, Machine machine) {
    public Host(Disk disk, Clock clock, Pace pace, Executor background) {
        this(disk, clock, pace, background, SystemMachine.INSTANCE);
    }

    public static Host system() {
        return new Host(
                new SystemDisk(),
                ProductClock.INSTANCE,
                Pace.SYSTEM,
                loop -> SystemMachine.daemon(loop).start());
    }

    public Host with(Disk other) {
        return new Host(other, clock, pace, background, machine);
    }
}
