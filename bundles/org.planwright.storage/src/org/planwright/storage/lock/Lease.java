package org.planwright.storage.lock;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.format.Position;
import org.planwright.storage.format.RecordBatch;
import org.planwright.storage.text.Messages;

/**
 * One holding of the lock. Its holder may be paused at any point and lose the lock without knowing, so both ways of
 * changing the plan pass through a rename under the token, which fails after a takeover.
 */
public final class Lease implements AutoCloseable {
    private static final Duration RENEWAL = FolderLock.LEASE.dividedBy(5);
    private static final Pattern PROMISE = Pattern.compile("write-(\\d{1,18})-([0-9a-f]{8})");

    private final FolderLock lock;
    private final Path token;
    private final Disk disk;
    private final Pace pace;
    private long renewedAt;
    private int renewals;
    private boolean unfinished;
    private boolean traceless;

    Lease(FolderLock lock, Path token, Disk disk, Pace pace) {
        this.lock = lock;
        this.token = token;
        this.disk = disk;
        this.pace = pace;
        this.renewedAt = pace.nanos();
    }

    /** Shows waiters that the work goes on. It is cheap to call often, and a holder that hangs stops calling it. */
    public void renew() throws IOException {
        if (pace.nanos() - renewedAt >= RENEWAL.toNanos()) {
            renewedAt = pace.nanos();
            fenced(() -> disk.createFolder(token.resolve("alive-" + ++renewals)));
        }
    }

    /**
     * Writes bytes after a position, durably. They are first promised under the token, and whoever takes over writes
     * the very same bytes there. So a write that comes late, after others have gone on, changes nothing.
     *
     * <p>After an exception the bytes may still reach the plan, but then before anybody else's.
     */
    public void append(OpenFile plan, Path planPath, Position after, byte[] bytes) throws IOException {
        Path draft = token.resolve("draft");
        fenced(() -> {
            try (OpenFile file = disk.create(draft, planPath)) {
                file.write(0, ByteBuffer.wrap(bytes));
            }
            unfinished = true;
            disk.rename(
                    draft,
                    token.resolve(
                            "write-" + after.offset() + '-' + HexFormat.of().toHexDigits(after.checksum())));
        });
        write(plan, after.offset(), bytes);
        unfinished = false;
    }

    /** Writes what earlier holders promised. Call it before reading the end of the plan. */
    public void keepPromises(OpenFile plan) throws IOException {
        List<Path> earlier = lock.formerLocks();
        // Had the lock been lost by now, these could hold promises for a later file than the one that is open.
        fenced(() -> disk.list(token));
        for (Path former : earlier) {
            for (String holder : lock.entries(former)) {
                clear(former.resolve(holder), plan);
            }
            disk.tryDelete(former);
        }
    }

    private void clear(Path formerToken, OpenFile plan) throws IOException {
        for (String name : lock.entries(formerToken)) {
            Matcher promise = PROMISE.matcher(name);
            if (promise.matches()) {
                keep(formerToken.resolve(name), plan, Long.parseLong(promise.group(1)), promise.group(2));
            }
            disk.tryDelete(formerToken.resolve(name));
        }
        disk.tryDelete(formerToken);
    }

    private void keep(Path promise, OpenFile plan, long offset, String checksum) throws IOException {
        if (Position.isIn(plan, offset, HexFormat.fromHexDigits(checksum))) {
            byte[] bytes;
            try (OpenFile file = disk.read(promise)) {
                bytes = file.input(0).readAllBytes();
            } catch (NoSuchFileException keptMeanwhile) {
                return;
            }
            // A promise is not forced. If a power cut has hollowed it, its maker is gone as well.
            if (RecordBatch.isWhole(bytes)) {
                write(plan, offset, bytes);
            }
        }
    }

    private static void write(OpenFile plan, long offset, byte[] bytes) throws IOException {
        plan.write(offset, ByteBuffer.wrap(bytes));
        plan.force();
        if (!plan.holds(offset, bytes)) {
            throw new IOException(Messages.get("disk.readBack"));
        }
    }

    /** Creates the file that {@link #replace} will put in the plan's place. */
    public OpenFile createSuccessor(Path plan) throws IOException {
        return disk.create(token.resolve("successor"), plan);
    }

    public void replace(Path plan) throws IOException {
        // Some shares delete the old file first. If the rename fails after that, the successor is the only copy.
        unfinished = true;
        fenced(() -> disk.rename(token.resolve("successor"), plan));
        unfinished = false;
        disk.forceFolder(plan.getParent());
    }

    private static void fenced(Step step) throws IOException {
        try {
            step.run();
        } catch (NoSuchFileException takenOver) {
            throw new IOException(Messages.get("lock.lost"), takenOver);
        }
    }

    private interface Step {
        void run() throws IOException;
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
            List<String> leftovers = disk.list(token);
            if (!unfinished) {
                leftovers.forEach(name -> disk.tryDelete(token.resolve(name)));
            }
            Path former = lock.retire();
            if (traceless && disk.tryDelete(former.resolve(token.getFileName())) && disk.tryDelete(former)) {
                lock.tidy();
            }
        } catch (IOException lostOrUnreachable) {
            return;
        }
    }
}
