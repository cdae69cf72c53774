package org.planwright.storage.lock;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.planwright.core.change.Ids;
import org.planwright.storage.disk.Disk;

/**
 * The lock of one plan: the folder {@code lock} in the plan's hidden folder, with its holder's token as a folder in it.
 * A token that shows no sign of life for a lease is renamed away, after which nothing can be done under its name.
 */
public final class FolderLock {
    public static final Duration LEASE = Duration.ofSeconds(10);

    private static final String FORFEITED = "forfeited-";
    private static final int LONGEST_PAUSE_MILLIS = 40;

    private final Disk disk;
    private final Pace pace;
    private final Path home;
    private final Path lock;

    /** The plan's path must be resolved, so that all who reach it by different names meet in one lock. */
    public FolderLock(Path plan, Disk disk, Pace pace) {
        this.disk = disk;
        this.pace = pace;
        this.home = plan.resolveSibling("." + plan.getFileName() + ".d");
        this.lock = home.resolve("lock");
    }

    /**
     * Waits for the lock, and takes it from a holder that has died or hangs.
     *
     * @throws OperationCanceledException once the monitor is cancelled
     */
    public Lease acquire(IProgressMonitor monitor) throws IOException {
        List<String> seen = List.of();
        long since = pace.nanos();
        for (int attempt = 1; !monitor.isCanceled(); attempt++) {
            Path token = lock.resolve(Ids.random());
            if (claim(token)) {
                return new Lease(this, token, disk, pace);
            }
            List<String> signs = signsOfLife();
            if (!signs.equals(seen)) {
                seen = signs;
                since = pace.nanos();
            } else if (pace.nanos() - since >= LEASE.toNanos()) {
                takeOver(signs);
                since = pace.nanos();
            }
            int longest = Math.min(2 * attempt, LONGEST_PAUSE_MILLIS);
            pace.pause(Duration.ofMillis(1 + ThreadLocalRandom.current().nextInt(longest)));
        }
        throw new OperationCanceledException();
    }

    private boolean claim(Path token) throws IOException {
        try {
            disk.createFolder(lock);
        } catch (FileAlreadyExistsException held) {
            return false;
        } catch (NoSuchFileException noHome) {
            return createHome() && claim(token);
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

    private boolean createHome() throws IOException {
        try {
            disk.createFolder(home);
            return true;
        } catch (FileAlreadyExistsException raced) {
            return false;
        }
    }

    /** Each token, and each name in it after a slash. */
    private List<String> signsOfLife() throws IOException {
        List<String> signs = new ArrayList<>();
        for (String token : entries(lock)) {
            signs.add(token);
            entries(lock.resolve(token)).forEach(name -> signs.add(token + '/' + name));
        }
        return signs;
    }

    /** Only the tokens that were watched are renamed, so a waiter who comes second cannot hit the next holder. */
    private void takeOver(List<String> signs) throws IOException {
        for (String sign : signs) {
            if (sign.indexOf('/') < 0) {
                forfeit(lock.resolve(sign));
            }
        }
        try {
            disk.delete(lock);
        } catch (DirectoryNotEmptyException heldAgain) {
            return;
        }
    }

    void forfeit(Path token) throws IOException {
        try {
            disk.rename(token, home.resolve(FORFEITED + token.getFileName()));
        } catch (NoSuchFileException alreadyGone) {
            return;
        }
    }

    /** The tokens of holders who did not finish. */
    List<Path> forfeited() throws IOException {
        return disk.list(home).stream()
                .filter(name -> name.startsWith(FORFEITED))
                .map(home::resolve)
                .toList();
    }

    /** The names in a folder that others may remove at any time. */
    List<String> entries(Path folder) throws IOException {
        try {
            return disk.list(folder);
        } catch (NoSuchFileException | NotDirectoryException gone) {
            return List.of();
        }
    }

    /** Removes the hidden folder if nothing is in it. */
    public void tidy() {
        disk.tryDelete(home);
    }
}
