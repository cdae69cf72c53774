package org.planwright.storage.session;

import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.change.ChangeId;
import org.planwright.core.document.PlanDocument;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.file.LockedFile;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.format.Header;
import org.planwright.storage.text.Messages;

/** Writes an open document over its file as a new generation. Call it with the synchroniser's monitor. */
final class Saver {
    /** A compaction can come between catching up and getting the lock. */
    private static final int ATTEMPTS = 3;

    private final PlanFile file;
    private final Replica replica;
    private final Synchroniser synchroniser;
    private final EditPermission permission;
    private final DocumentThread thread;

    /** The checksums of files that may have taken the plan's place although their save was reported as failed. */
    private final Set<Integer> doubtful = new HashSet<>();

    Saver(PlanFile file, Replica replica, Synchroniser synchroniser, EditPermission permission, DocumentThread thread) {
        this.file = file;
        this.replica = replica;
        this.synchroniser = synchroniser;
        this.permission = permission;
        this.thread = thread;
    }

    /** On the document's thread, so that no edit is half done. */
    static void freeze(PlanDocument document, DocumentThread thread) {
        thread.call(() -> document.lock(Messages.get("session.saving")));
    }

    /** Brings a plan that follows its file up to date, which may change its mode. True if only a rewrite saves it. */
    boolean catchUp(IProgressMonitor monitor) throws PlanFileException {
        if (replica.isClosed()) {
            throw new PlanFileException(file.path(), Messages.get("session.over"));
        }
        if (!replica.isShared() && permission.readOnly().isEmpty()) {
            return true;
        }
        if (!synchroniser.run(monitor)) {
            throw new PlanFileException(file.path(), Messages.get("session.busy"));
        }
        return replica.isDirty()
                || replica.status().waiting() > 0 && permission.readOnly().isPresent();
    }

    /** @param change is applied to the header that simply carries on from the old file */
    void rewrite(Mode mode, UnaryOperator<Header> change, IProgressMonitor monitor) throws PlanFileException {
        try {
            for (int attempt = 1; !tryRewrite(mode, change, monitor); attempt++) {
                if (!replica.isShared() || attempt == ATTEMPTS) {
                    throw new PlanFileException(file.path(), Messages.get("session.changedOnDisk"));
                }
                catchUp(monitor);
            }
        } finally {
            permission.follow(replica.state(), monitor);
        }
    }

    private boolean tryRewrite(Mode mode, UnaryOperator<Header> change, IProgressMonitor monitor)
            throws PlanFileException {
        Optional<String> readOnly = permission.readOnly();
        if (readOnly.isPresent()) {
            throw new PlanFileException(file.path(), readOnly.get());
        }
        if (mode == Mode.SINGLE || !replica.isShared()) {
            permission.claim(monitor);
        }

        PlanDocument document = replica.document();
        ChangeId last;
        try (LockedFile locked = file.lock(monitor)) {
            if (!(replica.isShared() ? synchroniser.catchUp(locked, monitor) : locked.endsWith(this::isOwn))) {
                return false;
            }
            freeze(document, thread);
            try {
                last = document.lastChange();
                Header header =
                        replica.state().successor(mode, replica.waiting().changes());
                replica.saved(locked.replace(
                        change.apply(header),
                        document.plan(),
                        next -> doubtful.add(next.end().checksum()),
                        monitor));
                doubtful.clear();
            } finally {
                document.lock(null);
            }
        } catch (IOException failure) {
            throw Failures.writing(file.path(), failure);
        }
        replica.confirm(last);
        return true;
    }

    private boolean isOwn(int checksum) {
        return checksum == replica.state().end().checksum() || doubtful.contains(checksum);
    }
}
