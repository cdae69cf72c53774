package org.planwright.storage.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.core.document.Limits;
import org.planwright.model.Plan;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.disk.FileStep;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.format.ChangeRecord;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.FormatException;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.PlanFileReader;
import org.planwright.storage.format.Position;
import org.planwright.storage.format.RecordReader;
import org.planwright.storage.lock.FolderLock;
import org.planwright.storage.lock.HiddenFolder;
import org.planwright.storage.lock.StrayWrites;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.text.Messages;

/** One plan file. It keeps nothing open between calls, as an open file cannot be replaced on a share. */
public final class PlanFile {
    /** A rename that is not atomic leaves no file for a moment. A reader waits so many times this long for its end. */
    private static final Duration RENAME_PAUSE = Duration.ofMillis(50);

    private static final int RENAME_PAUSES = 20;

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

    public PlanFileReader.Loaded load(String author, Password password, IProgressMonitor monitor)
            throws PlanFileException {
        try (OpenFile file = openLatest()) {
            long size = file.size();
            if (size > Limits.FILE_BYTES) {
                throw FormatException.tooLarge();
            }
            SubMonitor progress =
                    SubMonitor.convert(monitor, Messages.get("task.read", path.getFileName()), (int) size);
            InputStream content =
                    WatchedFile.input(file, bytes -> progress.checkCanceled().worked(bytes));
            return PlanFileReader.read(content, author, host.clock(), password, this::isDebris);
        } catch (IOException failure) {
            throw Failures.reading(path, failure);
        }
    }

    /** The plan, or its successor if a rename was left half done. It writes nothing. */
    private OpenFile openLatest() throws IOException {
        for (int pauses = 0; ; pauses++) {
            try {
                return host.disk().read(path);
            } catch (NoSuchFileException missing) {
                Optional<Path> successor = successor();
                if (successor.isEmpty() || pauses == RENAME_PAUSES) {
                    return host.disk().read(successor.orElse(path));
                }
                host.pace().pause(RENAME_PAUSE);
            }
        }
    }

    private Optional<Path> successor() throws IOException {
        return new HiddenFolder(host.disk().resolve(path), host.disk()).successor();
    }

    /**
     * The records after a position. Empty if another file has taken this one's place. It takes the lock only to finish
     * a rename that has left no plan.
     */
    public Optional<List<ChangeRecord>> poll(Position after, IProgressMonitor monitor) throws PlanFileException {
        try {
            try {
                return recordsAfter(after);
            } catch (NoSuchFileException missing) {
                if (successor().isEmpty()) {
                    return recordsAfter(after);
                }
                try (LockedFile locked = lock(monitor)) {
                    return locked.recordsAfter(after);
                }
            }
        } catch (IOException failure) {
            throw Failures.reading(path, failure);
        }
    }

    private Optional<List<ChangeRecord>> recordsAfter(Position position) throws IOException {
        try (OpenFile file = host.disk().read(path)) {
            return RecordReader.after(position, file, this::isDebris);
        }
    }

    private boolean isDebris(long start, long end) {
        try {
            Disk disk = host.disk();
            return new StrayWrites(new HiddenFolder(disk.resolve(path), disk), disk).explains(start, end);
        } catch (IOException unknown) {
            return false;
        }
    }

    /** The short way from a known state to the file as it is, if one compaction is all that lies between them. */
    public Optional<Handover> handover(FileState known) {
        try {
            Optional<Handover> handover = Handover.read(host.disk().resolve(path), host.disk(), known);
            if (handover.isEmpty()) {
                return handover;
            }
            Position end = handover.get().next().end();
            try (OpenFile file = host.disk().read(path)) {
                return Position.isIn(file, end.offset(), end.checksum()) ? handover : Optional.empty();
            }
        } catch (IOException theLongWayWillTell) {
            return Optional.empty();
        }
    }

    /** Waits for the lock. */
    public LockedFile lock(IProgressMonitor monitor) throws IOException {
        Path target = host.disk().resolve(path);
        FolderLock lock = new FolderLock(target, host.disk(), host.pace());
        return new LockedFile(target, host.disk(), lock.acquire(monitor));
    }

    /** Writes a plan over whatever is there. A shared one is opened to all who may write to its folder. */
    public FileState create(Plan plan, Header header, IProgressMonitor monitor) throws PlanFileException {
        FileState state;
        try (LockedFile locked = lock(monitor)) {
            state = locked.replace(header, plan, monitor);
        } catch (IOException failure) {
            throw Failures.writing(path, failure);
        }
        if (header.mode() == Mode.SHARED) {
            admitColleagues();
        }
        return state;
    }

    /** Lets all who may write to its folder write to it, as far as this user can. */
    public void admitColleagues() {
        FileStep.attempt(() -> host.disk().admitFolderWriters(host.disk().resolve(path)));
    }

    public void requireColleaguesAdmitted() throws PlanFileException {
        if (lockedOutColleagues().isPresent()) {
            throw new PlanFileException(path, Messages.get("cure.group"));
        }
    }

    /** Says so if the file is this user's, and some who may write to its folder may not write to it. */
    public Optional<String> lockedOutColleagues() {
        try {
            Path plan = host.disk().resolve(path);
            return host.disk().excludesFolderWriters(plan)
                    ? Optional.of(Messages.get("cure.colleagues", plan.getParent()))
                    : Optional.empty();
        } catch (IOException unknown) {
            return Optional.empty();
        }
    }
}
