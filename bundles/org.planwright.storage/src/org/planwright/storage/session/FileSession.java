package org.planwright.storage.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.document.Commit;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.storage.Access;
import org.planwright.storage.Colleague;
import org.planwright.storage.Mode;
import org.planwright.storage.Pending;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.SyncStatus;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.file.LockedFile;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.Lineage;
import org.planwright.storage.format.PlanReader;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.secrets.Protection;
import org.planwright.storage.text.Messages;

/**
 * A document and its file. All work on the file holds the synchroniser's monitor, which the document's thread never
 * takes.
 */
public final class FileSession implements PlanSession {
    private final PlanFile file;
    private final PlanDocument document;
    private final DocumentThread thread;
    private final Replica replica;
    private final Synchroniser synchroniser;
    private final Follower follower;
    private final PlanListener recorder = new Recorder();

    private FileSession(PlanFile file, PlanDocument document, FileState state, DocumentThread thread) {
        this.file = file;
        this.document = document;
        this.thread = thread;
        this.replica = new Replica(document, state, thread, file.host().clock());
        this.synchroniser = new Synchroniser(file, replica);
        this.follower = new Follower(replica, synchroniser, file.host());
    }

    public static PlanSession open(PlanFile file, Access access, Executor executor, IProgressMonitor monitor)
            throws PlanFileException {
        PlanReader.Loaded loaded = file.load(access.author(), Password.of(access.password()), monitor);
        return start(file, loaded.document(), loaded.state(), new DocumentThread(executor));
    }

    public static PlanSession saveAs(
            PlanFile file, PlanDocument document, Mode mode, Access access, Executor executor, IProgressMonitor monitor)
            throws PlanFileException {
        DocumentThread thread = new DocumentThread(executor);
        freeze(document, thread);
        try {
            return start(file, document, file.create(document.plan(), new Header(mode, Lineage.fresh()), monitor), thread);
        } finally {
            document.lock(null);
        }
    }

    private static FileSession start(PlanFile file, PlanDocument document, FileState state, DocumentThread thread) {
        FileSession session = new FileSession(file, document, state, thread);
        document.handTo(session::close);
        document.addListener(session.recorder);
        session.follower.wake();
        return session;
    }

    /** On the document's thread, so that no edit is half done. */
    private static void freeze(PlanDocument document, DocumentThread thread) {
        thread.call(() -> document.lock(Messages.get("session.saving")));
    }

    @Override
    public Path file() {
        return file.path();
    }

    @Override
    public Mode mode() {
        return replica.state().mode();
    }

    @Override
    public PlanDocument document() {
        return document;
    }

    @Override
    public boolean isDirty() {
        return replica.isDirty();
    }

    @Override
    public SyncStatus status() {
        return replica.status();
    }

    @Override
    public void addListener(Runnable listener) {
        replica.listeners().add(listener);
    }

    @Override
    public void removeListener(Runnable listener) {
        replica.listeners().remove(listener);
    }

    @Override
    public CompletableFuture<Void> durable(ChangeId change) {
        return replica.durable(change);
    }

    @Override
    public void refresh() {
        follower.wake();
    }

    @Override
    public void save(IProgressMonitor monitor) throws PlanFileException {
        synchronized (synchroniser) {
            if (mustWrite(monitor)) {
                rewrite(Mode.SINGLE, replica.state().protection(), monitor);
            }
        }
    }

    @Override
    public void switchMode(Mode mode, IProgressMonitor monitor) throws PlanFileException {
        synchronized (synchroniser) {
            if (mustWrite(monitor) || mode != mode()) {
                rewrite(mode, replica.state().protection(), monitor);
            }
        }
        follower.wake();
    }

    /** Brings a shared plan up to date, which may show that it is no longer shared. True if only a rewrite saves it. */
    private boolean mustWrite(IProgressMonitor monitor) throws PlanFileException {
        if (replica.isClosed()) {
            throw new PlanFileException(file(), Messages.get("session.over"));
        }
        if (!replica.isShared()) {
            return true;
        }
        if (!synchroniser.run(monitor)) {
            throw new PlanFileException(file(), Messages.get("session.busy"));
        }
        return replica.isDirty();
    }

    private void rewrite(Mode mode, Protection protection, IProgressMonitor monitor) throws PlanFileException {
        ChangeId last;
        try (LockedFile locked = file.lock(monitor)) {
            if (!(replica.isShared()
                    ? synchroniser.catchUp(locked, monitor)
                    : locked.endsAt(replica.state().end()))) {
                throw new PlanFileException(file(), Messages.get("session.changedOnDisk"));
            }
            freeze(document, thread);
            try {
                last = document.lastChange();
                Header header = replica.state().successor(mode, replica.waiting().changes());
                replica.saved(locked.replace(header.with(protection), document.plan(), monitor));
            } finally {
                document.lock(null);
            }
        } catch (IOException failure) {
            throw Failures.writing(file(), failure);
        }
        replica.confirm(last);
    }

    @Override
    public void setPasswords(@Nullable String toOpen, @Nullable String toEdit, IProgressMonitor monitor)
            throws PlanFileException {
        synchronized (synchroniser) {
            mustWrite(monitor);
            rewrite(mode(), replica.state().protection().withPasswords(toOpen, toEdit), monitor);
        }
    }

    @Override
    public boolean hasOpenPassword() {
        return replica.state().protection().isEncrypted();
    }

    @Override
    public boolean hasEditPassword() {
        return replica.state().protection().hasEditPassword();
    }

    @Override
    public Optional<String> readOnly() {
        return Optional.empty();
    }

    @Override
    public List<Colleague> colleagues() {
        return List.of();
    }

    @Override
    public void announceSelection(Collection<String> ids) {
        // Nobody is told yet.
    }

    @Override
    public List<Change> history() {
        return replica.state().history().with(replica.waiting().changes()).changes();
    }

    @Override
    public Optional<Pending> pending() {
        return Optional.empty();
    }

    @Override
    public void resolvePending(boolean replay) {
        // Nothing is pending yet.
    }

    @Override
    public CompletableFuture<Void> closed() {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void close() {
        document.removeListener(recorder);
        replica.close();
        follower.stop();
    }

    private final class Recorder implements PlanListener {
        @Override
        public void changed(Delta delta) {
            // Only this user's own changes go to the file.
        }

        @Override
        public void committed(Commit commit) {
            replica.add(commit);
            follower.wake();
        }
    }
}
