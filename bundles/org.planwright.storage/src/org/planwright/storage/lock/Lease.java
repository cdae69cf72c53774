package org.planwright.storage.lock;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.FileStep;
import org.planwright.storage.disk.Pace;
import org.planwright.storage.disk.Renames;
import org.planwright.storage.text.Messages;

/**
 * One holding of the lock. Its holder may be paused at any point and lose the lock without knowing, so both ways of
 * changing the plan, {@link Appender} and {@link Successor}, pass through a rename under the token, which then fails.
 */
public final class Lease implements AutoCloseable {
    private static final Duration RENEWAL = FolderLock.LEASE.dividedBy(5);

    private final FolderLock lock;
    private final HiddenFolder home;
    private final Path token;
    private final Disk disk;
    private final Pace pace;
    private final List<Path> leftovers = new ArrayList<>();
    private List<String> found = List.of();
    private long renewedAt;
    private int renewals;
    private boolean unfinished;
    private boolean traceless;

    Lease(FolderLock lock, HiddenFolder home, Path token, Disk disk, Pace pace) {
        this.home = home;
        this.lock = lock;
        this.token = token;
        this.disk = disk;
        this.pace = pace;
        this.renewedAt = pace.nanos();
    }

    /** Clears away the former locks that hold nothing. It comes first, so that failing writers do not pile them up. */
    void takeStock() throws IOException {
        found = home.names("");
        for (Path former : home.formerLocks(found)) {
            for (String holder : home.entries(former)) {
                Path formerToken = former.resolve(holder);
                if (!disk.tryDelete(formerToken)) {
                    home.entries(formerToken).forEach(name -> leftovers.add(formerToken.resolve(name)));
                }
            }
            disk.tryDelete(former);
        }
    }

    /** What earlier holders left under their tokens. */
    List<Path> leftovers() {
        return leftovers;
    }

    public Appender appender(Path plan) {
        return new Appender(this, home, plan, disk);
    }

    public Successor successor(Path plan) {
        return new Successor(this, home, plan, disk, pace);
    }

    /** Shows waiters that the work goes on. It is cheap to call often, and a holder that hangs stops calling it. */
    public void renew() throws IOException {
        if (pace.nanos() - renewedAt >= RENEWAL.toNanos()) {
            confirm();
        }
    }

    /** Fails unless the lock has been this holder's all along. A mere look could be answered from a cache. */
    void confirm() throws IOException {
        renewedAt = pace.nanos();
        fenced(() -> disk.createFolder(own("alive-" + ++renewals)));
    }

    /** A path under the token. */
    Path own(String name) {
        return token.resolve(name);
    }

    /** One of the paths is under the token. */
    void rename(Path from, Path to) throws IOException {
        fenced(() -> Renames.patiently(disk, pace, from, to));
    }

    /** For a step under the token. */
    static void fenced(FileStep step) throws IOException {
        try {
            step.run();
        } catch (NoSuchFileException takenOver) {
            throw new InterferenceException(Messages.get("lock.lost"), takenOver);
        }
    }

    /** Says whether the next holder needs what is under the token. */
    void setUnfinished(boolean now) {
        unfinished = now;
    }

    /** False in a new hidden folder: somebody with a lock from another one may have a write under way. */
    public boolean isSole() {
        return found.contains(HiddenFolder.SOLE);
    }

    /** Call it once no such write can reach the plan, or nothing more can be done about it. */
    public void markSole() throws IOException {
        if (!isSole()) {
            fenced(() -> disk.createFolder(own(HiddenFolder.SOLE)));
            rename(own(HiddenFolder.SOLE), home.resolve(HiddenFolder.SOLE));
            found = Stream.concat(found.stream(), Stream.of(HiddenFolder.SOLE)).toList();
        }
    }

    /** Call it once the plan is a new file, which no earlier write can reach. */
    void forgetStrayWrites() {
        FileStep.attempt(() -> {
            List<String> notes = home.names(StrayWrites.PREFIX);
            if (!notes.isEmpty()) {
                confirm();
                notes.forEach(note -> disk.tryDelete(home.resolve(note)));
            }
        });
    }

    /** Asks for the hidden folder to be removed at the end, where nobody is expected to come next. */
    public void leaveNoTrace() {
        traceless = true;
    }

    /** Never fails: a lock that cannot be released now is taken over when the lease has run out. */
    @Override
    public void close() {
        try {
            // Fails if the lock is no longer this holder's to release.
            List<String> names = disk.list(token);
            if (!unfinished) {
                names.forEach(name -> disk.tryDelete(own(name)));
            }
            Path former = lock.retire();
            if (traceless && disk.tryDelete(former.resolve(token.getFileName())) && disk.tryDelete(former)) {
                home.tidy();
            }
        } catch (IOException lostOrUnreachable) {
            return;
        }
    }
}
