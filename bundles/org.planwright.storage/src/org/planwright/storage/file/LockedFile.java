package org.planwright.storage.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.FileStep;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.disk.RealFiles;
import org.planwright.storage.format.ChangeRecord;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.FormatException;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.PlanFileReader;
import org.planwright.storage.format.Position;
import org.planwright.storage.format.RecordBatch;
import org.planwright.storage.format.RecordReader;
import org.planwright.storage.format.SnapshotWriter;
import org.planwright.storage.lock.Appender;
import org.planwright.storage.lock.HiddenFolder;
import org.planwright.storage.lock.InterferenceException;
import org.planwright.storage.lock.Lease;
import org.planwright.storage.lock.Predecessor;
import org.planwright.storage.lock.StrayWrites;
import org.planwright.storage.lock.Successor;
import org.planwright.storage.text.Messages;

/** A plan file while this process holds its lock. */
public final class LockedFile implements AutoCloseable {
    private static final int COPY_BYTES = 1 << 20;

    private final Path path;
    private final Disk disk;
    private final Lease lease;
    private final Appender appender;
    private final Successor successor;
    private final StrayWrites strays;
    private @Nullable OpenFile open;
    private boolean swept;

    /** How far the file has been read under this lock. Only that content may be replaced. */
    private @Nullable Position readTo;

    LockedFile(Path path, Disk disk, Lease lease) {
        this.path = path;
        this.disk = disk;
        this.lease = lease;
        this.appender = lease.appender(path);
        this.successor = lease.successor(path);
        this.strays = new StrayWrites(new HiddenFolder(path, disk), disk);
    }

    /** One handle serves for reading and writing, so that a late write cannot land in a later generation. */
    private OpenFile file() throws IOException {
        OpenFile file = open;
        if (file != null) {
            return file;
        }
        try {
            file = disk.update(path);
        } catch (NoSuchFileException missing) {
            if (!successor.finishEarlier()) {
                throw missing;
            }
            file = disk.update(path);
        }
        open = file;
        if (appender.keepPromises(file)) {
            // A record counts only if the file that has the plan's name has it.
            closeFile();
            sweep();
        }
        return file();
    }

    private InputStream content() throws IOException {
        return WatchedFile.input(file(), bytes -> lease.renew());
    }

    /** Reads the whole file, and blanks out what a write that went astray has left. Damage is left as it is. */
    public void sweep() throws IOException {
        InputStream content = content();
        if (swept) {
            return;
        }
        swept = true;
        AtomicBoolean debris = new AtomicBoolean();
        Position end;
        try {
            end = PlanFileReader.verify(content, (start, stop) -> {
                debris.set(strays.explains(start, stop));
                return debris.get();
            });
        } catch (FormatException reportedByWhoeverReadsIt) {
            return;
        }
        if (debris.get()) {
            write(end, RecordBatch.blanks(end, file().size()), () -> {});
        }
    }

    /** Says that somebody may still be copying bytes into this stretch, over whatever is written there now. */
    public void distrust(long start, long end) throws IOException {
        strays.note(start, end);
    }

    /** The records after a position. Empty if another file has taken this one's place. */
    public Optional<List<ChangeRecord>> recordsAfter(Position position) throws IOException {
        Optional<List<ChangeRecord>> news = RecordReader.after(position, file(), strays);
        readTo = news.filter(records -> !records.isEmpty())
                .map(records -> records.get(records.size() - 1).end())
                .orElse(position);
        return news;
    }

    /**
     * Adds the first changes, as many as fit in one write, after the last record.
     *
     * @param lastWord runs while failing still keeps them out of the file
     * @return the records that are now durable
     * @throws Refusal if the first change is past a limit
     */
    public List<ChangeRecord> append(Position last, String planId, List<Change> changes, FileStep lastWord)
            throws IOException {
        if (!lease.isSole()) {
            shutOutOtherWriters(last);
        }
        RecordBatch batch = RecordBatch.of(changes, planId, last, file().size());
        write(last, batch, lastWord);
        return batch.records();
    }

    private void write(Position after, RecordBatch batch, FileStep lastWord) throws IOException {
        OpenFile file = file();
        open = null;
        appender.append(file, after, batch.bytes(), lastWord);
    }

    /**
     * The hidden folder is new, so it may have been deleted, or the plan renamed, under a writer who still has the file
     * open. The plan is replaced by a copy of itself, which that writer's handle does not reach.
     */
    private void shutOutOtherWriters(Position last) throws IOException {
        Optional<String> linked = WriteAccess.hardLinks(path, disk);
        if (linked.isPresent()) {
            throw new PlanFileException(path, linked.get());
        }
        try {
            InputStream content = content();
            writeSuccessor(new NullProgressMonitor(), out -> {
                copy(content, last.offset(), out);
                out.write('\n');
                return last;
            });
            closeFile();
            successor.replace(new Predecessor(disk, path, last));
        } catch (FileSystemException refused) {
            // Edits must go on where the plan cannot be replaced. What such a writer spoils there is written again.
            closeFile();
        }
        if (recordsAfter(last).filter(List::isEmpty).isEmpty()) {
            throw new InterferenceException(Messages.get("disk.changed"), null);
        }
        lease.markSole();
    }

    private static void copy(InputStream in, long length, OutputStream out) throws IOException {
        for (long left = length; left > 0; left -= COPY_BYTES) {
            out.write(in.readNBytes((int) Math.min(left, COPY_BYTES)));
        }
    }

    /** Whether the file's last checksum is a known one, so that replacing it loses nothing. A missing file passes. */
    public boolean endsWith(IntPredicate known) throws IOException {
        lease.leaveNoTrace();
        try {
            Position end = PlanFileReader.verify(content(), strays);
            readTo = end;
            return known.test(end.checksum());
        } catch (NoSuchFileException missing) {
            return isReallyMissing();
        } catch (FormatException somethingElse) {
            return false;
        }
    }

    /** A client remembers that a name was missing, until it changes that folder itself. */
    private boolean isReallyMissing() throws IOException {
        Path probe = RealFiles.temporaryIn(path.getParent());
        disk.createFolder(probe);
        disk.delete(probe);
        return !disk.list(path.getParent()).contains(path.getFileName().toString());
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
        Position read = readTo;
        if (read == null) {
            successor.install(existing);
        } else {
            successor.replace(new Predecessor(disk, path, read));
        }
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
        successor.replace(new Predecessor(disk, path, old.end()));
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
        return header.at(writeSuccessor(monitor, out -> SnapshotWriter.write(header, plan, out)));
    }

    private interface Content {
        /** Returns where it ends. */
        Position writeTo(OutputStream out) throws IOException;
    }

    private Position writeSuccessor(IProgressMonitor monitor, Content content) throws IOException {
        SubMonitor progress = SubMonitor.convert(monitor, Messages.get("task.write", path.getFileName()), 1);
        try (OpenFile file = new WatchedFile(successor.create(), bytes -> {
            progress.checkCanceled().setWorkRemaining(200).worked(1);
            lease.renew();
        })) {
            Position end = content.writeTo(file.output());
            file.force();
            verify(file, end);
            return end;
        }
    }

    private static void verify(OpenFile successor, Position end) throws IOException {
        try {
            if (PlanFileReader.verify(successor.input(0)).equals(end)) {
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
