package org.planwright.storage.file;

import java.time.Clock;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.lock.Pace;

/** What storage takes from the machine that it runs on. A test gives it another disk or another time. */
public record Host(Disk disk, Clock clock, Pace pace) {
    public static Host system() {
        return new Host(new SystemDisk(), Clock.systemUTC(), Pace.SYSTEM);
    }
}
