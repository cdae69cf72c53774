package org.planwright.storage.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.core.document.Limits;
import org.planwright.model.Plan;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.format.ChangeRecord;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.FormatException;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.PlanReader;
import org.planwright.storage.format.Position;
import org.planwright.storage.format.RecordReader;
import org.planwright.storage.lock.FolderLock;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.text.Messages;

/** One plan file. It keeps nothing open between calls, as an open file cannot be replaced on a share. */
public final class PlanFile {
    private final Path path;
    private final Host host;

    public PlanFile(Path path, Host host) {
        this.path = path;
        this.host = host;
    }

    public Path path() {
        return path;
    }

    public Host host() {
        return host;
    }

    public PlanReader.Loaded load(String author, Password password, IProgressMonitor monitor) throws PlanFileException {
        try (OpenFile file = host.disk().read(path)) {
            long size = file.size();
            if (size > Limits.FILE_BYTES) {
                throw FormatException.tooLarge();
            }
            SubMonitor progress =
                    SubMonitor.convert(monitor, Messages.get("task.read", path.getFileName()), (int) size);
            InputStream content =
                    WatchedFile.input(file, bytes -> progress.checkCanceled().worked(bytes));
            return PlanReader.read(content, author, host.clock(), password);
        } catch (IOException failure) {
            throw Failures.reading(path, failure);
        }
    }

    /** The records after a position, read without the lock. Empty if another file has taken this one's place. */
    public Optional<List<ChangeRecord>> poll(Position after) throws PlanFileException {
        try (OpenFile file = host.disk().read(path)) {
            return RecordReader.after(after, file);
        } catch (IOException failure) {
            throw Failures.reading(path, failure);
        }
    }

    /** Waits for the lock. */
    public LockedFile lock(IProgressMonitor monitor) throws IOException {
        Path target = host.disk().resolve(path);
        FolderLock lock = new FolderLock(target, host.disk(), host.pace());
        return new LockedFile(target, host.disk(), lock.acquire(monitor));
    }

    /** Writes a plan over whatever is there. */
    public FileState create(Plan plan, Header header, IProgressMonitor monitor) throws PlanFileException {
        try (LockedFile locked = lock(monitor)) {
            return locked.replace(header, plan, monitor);
        } catch (IOException failure) {
            throw Failures.writing(path, failure);
        }
    }
}
