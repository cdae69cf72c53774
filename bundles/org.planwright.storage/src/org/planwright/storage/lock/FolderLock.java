package org.planwright.storage.lock;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.planwright.core.change.Ids;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.Pace;
import org.planwright.storage.disk.Renames;

/**
 * The lock of one plan: the folder {@code lock} in the plan's hidden folder, with its holder's token as a folder in it.
 *
 * <p>Both release and takeover rename the lock, after which nothing can be done under the token's path. The next holder
 * clears it away. It is not deleted where it stands, because on a Samba share a client that touches a folder while it
 * is being deleted gets errors on the whole mount for seconds.
 */
public final class FolderLock {
    public static final Duration LEASE = Duration.ofSeconds(10);

    /** Rare, because a share refuses to rename a folder while somebody lists it. */
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(1);

    private static final int LONGEST_PAUSE_MILLIS = 40;
    private static final int QUICK_LOOKS = 100;

    private final Disk disk;
    private final Pace pace;
    private final Path plan;
    private final HiddenFolder home;
    private final Path lock;

    /** The plan's path must be resolved, so that all who reach it by different names meet in one lock. */
    public FolderLock(Path plan, Disk disk, Pace pace) {
        this.disk = disk;
        this.pace = pace;
        this.plan = plan;
        this.home = new HiddenFolder(plan, disk);
        this.lock = home.resolve(HiddenFolder.LOCK);
    }

    /**
     * Waits for the lock in turn, and takes it from a holder that has shown no sign of life for a lease.
     *
     * @throws OperationCanceledException once the monitor is cancelled
     */
    public Lease acquire(IProgressMonitor monitor) throws IOException {
        try {
            return takeTurn(monitor);
        } catch (AccessDeniedException denied) {
            if (!disk.isWritable(plan) || !home.setAsideIfClosed()) {
                throw denied;
            }
            return takeTurn(monitor);
        }
    }

    private Lease takeTurn(IProgressMonitor monitor) throws IOException {
        Lease lease;
        try (Ticket ticket = new Ticket(home, plan, disk, pace)) {
            lease = new Lease(this, home, await(ticket, monitor), disk, pace);
            ticket.served();
        }
        try {
            lease.takeStock();
            return lease;
        } catch (IOException failure) {
            lease.close();
            throw failure;
        }
    }

    private Path await(Ticket ticket, IProgressMonitor monitor) throws IOException {
        Optional<List<String>> seen = Optional.empty();
        long lookedAt = pace.nanos();
        long changedAt = lookedAt;
        for (int attempt = 1; !monitor.isCanceled(); attempt++) {
            Path token = lock.resolve(Ids.random());
            if (ticket.isCalled() && claim(token)) {
                return token;
            }
            ticket.join();
            if (pace.nanos() - lookedAt >= BETWEEN_LOOKS.toNanos()) {
                Optional<List<String>> signs = Optional.of(signsOfLife());
                lookedAt = pace.nanos();
                if (!signs.equals(seen)) {
                    seen = signs;
                    changedAt = lookedAt;
                } else if (lookedAt - changedAt >= LEASE.toNanos()) {
                    retire();
                    seen = Optional.empty();
                }
            }
            // The next in line looks often, unless the wait is long, and those far back seldom.
            pause(ticket.ahead() + attempt / QUICK_LOOKS);
        }
        throw new OperationCanceledException();
    }

    /** For a random time, so that waiters do not fall into step. */
    private void pause(int steps) {
        int longest = Math.min(1 + 2 * steps, LONGEST_PAUSE_MILLIS);
        pace.pause(Duration.ofMillis(1 + ThreadLocalRandom.current().nextInt(longest)));
    }

    private boolean claim(Path token) throws IOException {
        try {
            disk.createFolder(lock);
        } catch (FileAlreadyExistsException held) {
            return false;
        } catch (NoSuchFileException noHome) {
            return home.create() && claim(token);
        }
        boolean alone = false;
        try {
            disk.createFolder(token);
            // One who was paused between the two folders may put a token into somebody else's lock.
            alone = disk.list(lock).equals(List.of(token.getFileName().toString()));
        } catch (NoSuchFileException takenAway) {
            return false;
        } finally {
            if (!alone) {
                disk.tryDelete(token);
                disk.tryDelete(lock);
            }
        }
        return alone;
    }

    /** Each token, and each name in it after a slash. */
    private List<String> signsOfLife() throws IOException {
        List<String> signs = new ArrayList<>();
        try {
            for (String token : home.entries(lock)) {
                signs.add(token);
                home.entries(lock.resolve(token)).forEach(name -> signs.add(token + '/' + name));
            }
        } catch (AccessDeniedException notYetOpened) {
            return signs;
        }
        return signs;
    }

    /**
     * Frees the lock, whoever has it. Should that be a new holder, it is fenced like any other and tries again.
     *
     * @return where the lock is now
     */
    Path retire() throws IOException {
        Path former = home.resolve(HiddenFolder.FORMER + Ids.random());
        try {
            Renames.patiently(disk, pace, lock, former);
        } catch (NoSuchFileException free) {
            return former;
        }
        return former;
    }
}
