package org.planwright.storage.tests;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.Executor;
import org.planwright.fixtures.Plans;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.Pace;
import org.planwright.storage.disk.SystemDisk;
import org.planwright.storage.file.Host;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.session.Loop;

/** All that one process has around it, with a time of its own that passes only while it waits. */
final class Workplace implements Pace {
    final Computer computer;
    final Computer.Program program;
    final WatchedDisk disk;
    final Map<Loop.Job, Loop> loops = new EnumMap<>(Loop.Job.class);
    Duration waited = Duration.ZERO;
    boolean killed;

    /** What the rest of the world does during each pause. */
    Runnable meanwhile = () -> {};

    Workplace() {
        this(new Computer(), new SystemDisk());
    }

    Workplace(Computer computer, Disk share) {
        this.computer = computer;
        this.program = computer.new Program();
        this.disk = new WatchedDisk(share);
    }

    PlanFile at(Path file) {
        Executor background = loop -> loops.put(((Loop) loop).job(), (Loop) loop);
        return new PlanFile(file, new Host(disk, Plans.CLOCK, this, background, program));
    }

    void run(Loop.Job job) {
        loops.get(job).runOnce();
    }

    void kill() {
        killed = true;
        disk.disconnect();
        program.kill();
    }

    @Override
    public long nanos() {
        return waited.toNanos();
    }

    @Override
    public void pause(Duration duration) {
        waited = waited.plusSeconds(2);
        meanwhile.run();
    }
}
