package org.planwright.storage.session;

import java.time.Duration;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.TimedDisk;
import org.planwright.storage.file.Host;
import org.planwright.storage.presence.Presence;
import org.planwright.storage.text.Messages;

/**
 * The background work of an open plan: following its file, showing that it is open, and noticing a share that hangs.
 */
final class Follower {
    private static final Duration INTERVAL = Duration.ofMillis(500);

    /** An operation that takes longer counts as a share that cannot be reached. */
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(3);

    /** A file that is read whole in vain is left alone for this many times as long as that took. */
    private static final int RESTRAINT = 10;

    private final Replica replica;
    private final Synchroniser synchroniser;
    private final EditPermission permission;
    private final TimedDisk disk;
    private final Host host;
    private final IProgressMonitor lifetime = new NullProgressMonitor();
    private final Loop following = new Loop(Loop.Job.FOLLOW, this::follow);
    private final List<Loop> loops =
            List.of(following, new Loop(Loop.Job.ATTEND, this::attend), new Loop(Loop.Job.WATCH, this::watch));

    /** @param disk the one that the synchroniser works on */
    Follower(Replica replica, Synchroniser synchroniser, EditPermission permission, TimedDisk disk, Host host) {
        this.replica = replica;
        this.synchroniser = synchroniser;
        this.permission = permission;
        this.disk = disk;
        this.host = host;
    }

    void start() {
        loops.forEach(host.background()::execute);
    }

    /** Never blocks. */
    void wake() {
        following.wake();
    }

    void stop() {
        lifetime.setCanceled(true);
        loops.forEach(Loop::stop);
    }

    private Duration follow() {
        synchronized (synchroniser) {
            long start = host.pace().nanos();
            try {
                if (!replica.isClosed()
                        && (replica.isShared() || permission.readOnly().isPresent())) {
                    synchroniser.run(lifetime);
                }
            } catch (PlanFileException reported) {
                long spent = synchroniser.isOutOfStep() ? host.pace().nanos() - start : 0;
                return INTERVAL.plusNanos(RESTRAINT * spent);
            } catch (RuntimeException failure) {
                if (!replica.isClosed()) {
                    ILog.of(Follower.class).error(Messages.get("session.failed"), failure);
                    replica.report(Messages.get("session.failed"), false);
                }
            }
        }
        return INTERVAL;
    }

    private Duration attend() {
        if (permission.attend(replica.state().mode())) {
            replica.announce();
        }
        return Presence.BEAT;
    }

    private Duration watch() {
        replica.reportHanging(disk.silence().compareTo(LONGEST_SILENCE) >= 0);
        return INTERVAL;
    }
}
