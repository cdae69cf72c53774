package org.planwright.storage.lock;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.FileStep;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.format.Position;
import org.planwright.storage.format.RecordBatch;
import org.planwright.storage.text.Messages;

/**
 * Writes at the end of a plan, under a lease. The bytes are first promised under the token, and whoever takes over
 * writes the very same bytes there. So a write that comes late, after others have gone on, changes nothing.
 */
public final class Appender {
    private final Lease lease;
    private final HiddenFolder home;
    private final Path plan;
    private final Disk disk;
    private final StrayWrites strays;

    Appender(Lease lease, HiddenFolder home, Path plan, Disk disk) {
        this.lease = lease;
        this.home = home;
        this.plan = plan;
        this.disk = disk;
        this.strays = new StrayWrites(home, disk);
    }

    /**
     * Returns once the bytes are durable in the file that has the plan's name, follow the position there, and the lock
     * has been held throughout. After an exception they may be in the plan, or still reach it.
     *
     * @param file the handle through which the position was read. It is closed.
     * @param lastWord runs while failing still keeps the bytes out of the plan
     */
    public void append(OpenFile file, Position after, byte[] bytes, FileStep lastWord) throws IOException {
        Promise promise = new Promise(after.offset(), after.checksum());
        try (file) {
            Path draft = lease.own("draft");
            Lease.fenced(() -> {
                try (OpenFile copy = disk.create(draft, plan)) {
                    copy.write(0, ByteBuffer.wrap(bytes));
                }
            });
            lastWord.run();
            lease.setUnfinished(true);
            lease.rename(draft, lease.own(promise.name()));
            write(file, promise, bytes);
        }
        try {
            readBack(promise, bytes);
            lease.confirm();
        } catch (InterferenceException disturbed) {
            // The promise may have gone with the hidden folder.
            FileStep.attempt(() -> {
                home.create();
                strays.note(promise.offset(), promise.offset() + bytes.length);
            });
            throw disturbed;
        }
        lease.setUnfinished(false);
    }

    private static void write(OpenFile file, Promise promise, byte[] bytes) throws IOException {
        file.write(promise.offset(), ByteBuffer.wrap(bytes));
        file.force();
    }

    /** By name, because a handle stays with a file that has been renamed, deleted or replaced. */
    private void readBack(Promise promise, byte[] bytes) throws IOException {
        try (OpenFile file = disk.read(plan)) {
            if (!file.holds(promise.offset(), bytes) || !promise.fits(file)) {
                throw new InterferenceException(Messages.get("disk.changed"), null);
            }
        }
    }

    /**
     * Writes what earlier holders promised, and clears away what they left. Call it before reading the end of the plan.
     *
     * @return whether there was a promise, whose write may have gone astray
     */
    public boolean keepPromises(OpenFile file) throws IOException {
        List<Path> leftovers = lease.leftovers();
        if (leftovers.isEmpty()) {
            return false;
        }
        // Had the lock been lost by now, the file that is open could be a later one than they were made for.
        lease.confirm();
        boolean promised = false;
        for (Path leftover : leftovers) {
            Optional<Promise> promise = Promise.of(leftover);
            if (promise.isPresent()) {
                promised = true;
                keep(promise.get(), leftover, file);
            }
            if (leftover.endsWith(HiddenFolder.SUCCESSOR)) {
                // If it stayed, it could one day be taken for the latest file.
                disk.delete(leftover);
            } else {
                disk.tryDelete(leftover);
            }
        }
        leftovers.stream().map(Path::getParent).distinct().forEach(token -> {
            disk.tryDelete(token);
            disk.tryDelete(token.getParent());
        });
        leftovers.clear();
        return promised;
    }

    private void keep(Promise promise, Path copy, OpenFile file) throws IOException {
        byte[] bytes;
        try (OpenFile promised = disk.read(copy)) {
            bytes = promised.input(0).readAllBytes();
        } catch (NoSuchFileException keptMeanwhile) {
            return;
        }
        // A promise is not forced. If a power cut has hollowed it, its maker is gone as well.
        if (RecordBatch.isWhole(bytes)) {
            strays.note(promise.offset(), promise.offset() + bytes.length);
            if (promise.fits(file)) {
                write(file, promise, bytes);
                if (!file.holds(promise.offset(), bytes)) {
                    throw new IOException(Messages.get("disk.readBack"));
                }
            }
        }
    }
}
