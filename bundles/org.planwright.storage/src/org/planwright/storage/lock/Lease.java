package org.planwright.storage.lock;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.format.PlanReader;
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

    private static final String DRAFT_SUCCESSOR = "draft-successor";

    private final FolderLock lock;
    private final HiddenFolder home;
    private final Path token;
    private final Disk disk;
    private final Pace pace;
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
        List<Path> earlier = home.formerLocks();
        // Had the lock been lost by now, these could hold promises for a later file than the one that is open.
        fenced(() -> disk.list(token));
        for (Path former : earlier) {
            for (String holder : home.entries(former)) {
                clear(former.resolve(holder), plan);
            }
            disk.tryDelete(former);
        }
    }

    private void clear(Path formerToken, OpenFile plan) throws IOException {
        for (String name : home.entries(formerToken)) {
            Matcher promise = PROMISE.matcher(name);
            if (promise.matches()) {
                keep(formerToken.resolve(name), plan, Long.parseLong(promise.group(1)), promise.group(2));
            }
            if (HiddenFolder.SUCCESSOR.equals(name)) {
                // If it stayed, it could one day be taken for the latest file.
                disk.delete(formerToken.resolve(name));
            } else {
                disk.tryDelete(formerToken.resolve(name));
            }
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
        return disk.create(token.resolve(DRAFT_SUCCESSOR), plan);
    }

    /**
     * Call it once the successor is durable and closed.
     *
     * @param existing whether there is a plan to replace
     */
    public void replace(Path plan, boolean existing) throws IOException {
        fenced(() -> disk.rename(token.resolve(DRAFT_SUCCESSOR), token.resolve(HiddenFolder.SUCCESSOR)));
        // Some shares delete the old file first. If the rename fails after that, the successor is the only copy.
        unfinished = existing;
        try {
            install(plan);
        } catch (IOException failure) {
            try {
                disk.read(plan).close();
                unfinished = false;
            } catch (IOException perhapsGone) {
                failure.addSuppressed(perhapsGone);
            }
            throw failure;
        }
    }

    /** Finishes the rename of an earlier holder that left no plan. False if there is none to finish. */
    public boolean finishReplace(Path plan) throws IOException {
        Optional<Path> successor = home.successor();
        if (successor.isEmpty()) {
            return false;
        }
        try (OpenFile file = disk.read(successor.get())) {
            PlanReader.verify(file.input(0));
        }
        unfinished = true;
        fenced(() -> disk.rename(successor.get(), token.resolve(HiddenFolder.SUCCESSOR)));
        install(plan);
        return true;
    }

    private void install(Path plan) throws IOException {
        fenced(() -> lock.renamePatiently(token.resolve(HiddenFolder.SUCCESSOR), plan));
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
                home.tidy();
            }
        } catch (IOException lostOrUnreachable) {
            return;
        }
    }
}
