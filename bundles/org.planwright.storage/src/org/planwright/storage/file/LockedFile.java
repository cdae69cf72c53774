package org.planwright.storage.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.format.ChangeRecord;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.FormatException;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.PlanReader;
import org.planwright.storage.format.Position;
import org.planwright.storage.format.RecordBatch;
import org.planwright.storage.format.RecordReader;
import org.planwright.storage.format.SnapshotWriter;
import org.planwright.storage.lock.Lease;
import org.planwright.storage.text.Messages;

/** A plan file while this process holds its lock. */
public final class LockedFile implements AutoCloseable {
    private final Path path;
    private final Disk disk;
    private final Lease lease;
    private @Nullable OpenFile open;

    LockedFile(Path path, Disk disk, Lease lease) {
        this.path = path;
        this.disk = disk;
        this.lease = lease;
    }

    /** One handle serves for reading and writing, so that a late write cannot land in a later generation. */
    private OpenFile file() throws IOException {
        OpenFile file = open;
        if (file == null) {
            try {
                file = disk.update(path);
            } catch (NoSuchFileException missing) {
                if (!lease.finishReplace(path)) {
                    throw missing;
                }
                file = disk.update(path);
            }
            open = file;
            lease.keepPromises(file);
        }
        return file;
    }

    /** The records after a position. Empty if another file has taken this one's place. */
    public Optional<List<ChangeRecord>> recordsAfter(Position position) throws IOException {
        return RecordReader.after(position, file());
    }

    /**
     * Adds the first changes, as many as fit in one write, after the last record.
     *
     * @return the records that are now durable
     * @throws Refusal if the first change is past a limit
     */
    public List<ChangeRecord> append(Position last, List<Change> changes) throws IOException {
        RecordBatch batch = RecordBatch.of(changes, last, file().size());
        lease.append(file(), path, last, batch.bytes());
        return batch.records();
    }

    /** Whether the file's last checksum is a known one, so that replacing it loses nothing. A missing file passes. */
    public boolean endsWith(IntPredicate known) throws IOException {
        lease.leaveNoTrace();
        try {
            InputStream content = WatchedFile.input(file(), bytes -> lease.renew());
            return known.test(PlanReader.verify(content).checksum());
        } catch (NoSuchFileException missing) {
            return true;
        } catch (FormatException somethingElse) {
            return false;
        }
    }

    /** Writes, forces and verifies a new file, then renames it over the old one. A failure leaves the old one whole. */
    public FileState replace(Header header, Plan plan, IProgressMonitor monitor) throws IOException {
        return replace(header, plan, next -> {}, monitor);
    }

    /** @param ready hears of the new file before the rename, whose failure does not prove that it did not happen */
    public FileState replace(Header header, Plan plan, Consumer<FileState> ready, IProgressMonitor monitor)
            throws IOException {
        lease.leaveNoTrace();
        boolean existing = exists();
        FileState next = writeSuccessor(Descent.withFewerWriters(header), plan, monitor);
        Handover.remove(path, disk);
        ready.accept(next);
        lease.replace(path, existing);
        return next;
    }

    /** Replaces the file by one of the same content without records. The plan must be what the state says. */
    void compact(FileState old, Plan plan) throws IOException {
        byte[] tail = Handover.tailOf(file(), old.end());
        Header header = Descent.withFewerWriters(old.successor(old.mode(), List.of()));
        FileState next = writeSuccessor(header, plan, new NullProgressMonitor());
        // Those who follow work the new table of writers out for themselves.
        if (next.lineage().writers().size() == old.lineage().writers().size()) {
            Handover.write(path, disk, old, tail, next);
        }
        lease.replace(path, true);
    }

    /** Asking also finishes what earlier holders left undone. */
    private boolean exists() throws IOException {
        try {
            file();
            return true;
        } catch (NoSuchFileException missing) {
            return false;
        }
    }

    private FileState writeSuccessor(Header header, Plan plan, IProgressMonitor monitor) throws IOException {
        closeFile();
        SubMonitor progress = SubMonitor.convert(monitor, Messages.get("task.write", path.getFileName()), 1);
        Position end;
        try (OpenFile successor = new WatchedFile(lease.createSuccessor(path), bytes -> {
            progress.checkCanceled().setWorkRemaining(200).worked(1);
            lease.renew();
        })) {
            end = SnapshotWriter.write(header, plan, successor.output());
            successor.force();
            verify(successor, end);
        }
        return header.at(end);
    }

    private static void verify(OpenFile successor, Position end) throws IOException {
        try {
            if (PlanReader.verify(successor.input(0)).equals(end)) {
                return;
            }
        } catch (FormatException problem) {
            if (problem.isPastLimit()) {
                throw problem;
            }
        }
        throw new IOException(Messages.get("disk.readBack"));
    }

    private void closeFile() throws IOException {
        OpenFile file = open;
        open = null;
        if (file != null) {
            file.close();
        }
    }

    @Override
    public void close() throws IOException {
        try {
            closeFile();
        } finally {
            lease.close();
        }
    }
}
