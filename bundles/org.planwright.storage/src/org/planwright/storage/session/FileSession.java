package org.planwright.storage.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.change.ChangeId;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.SyncStatus;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.file.LockedFile;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.PlanReader;
import org.planwright.storage.text.Messages;

/** A document and its file. */
public final class FileSession implements PlanSession {
    private final PlanFile file;
    private final PlanDocument document;
    private final DocumentThread thread;
    private final Receipts receipts;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile FileState state;
    private volatile long savedPosition;

    private FileSession(PlanFile file, PlanDocument document, FileState state, DocumentThread thread) {
        this.file = file;
        this.document = document;
        this.state = state;
        this.thread = thread;
        this.receipts = new Receipts(document.lastChange().counter());
        this.savedPosition = document.history().position();
    }

    public static PlanSession open(PlanFile file, String author, Executor executor, IProgressMonitor monitor)
            throws PlanFileException {
        PlanReader.Loaded loaded = file.load(author, monitor);
        return new FileSession(file, loaded.document(), loaded.state(), new DocumentThread(executor));
    }

    public static PlanSession saveAs(
            PlanFile file, PlanDocument document, Mode mode, Executor executor, IProgressMonitor monitor)
            throws PlanFileException {
        DocumentThread thread = new DocumentThread(executor);
        freeze(document, thread);
        try {
            return new FileSession(file, document, file.create(document.plan(), mode, monitor), thread);
        } finally {
            document.lock(null);
        }
    }

    private static void freeze(PlanDocument document, DocumentThread thread) {
        thread.call(() -> {
            document.lock(Messages.get("session.saving"));
            return document;
        });
    }

    @Override
    public Path file() {
        return file.path();
    }

    @Override
    public Mode mode() {
        return state.mode();
    }

    @Override
    public PlanDocument document() {
        return document;
    }

    @Override
    public boolean isDirty() {
        return document.history().position() != savedPosition;
    }

    @Override
    public SyncStatus status() {
        return SyncStatus.SAVED;
    }

    @Override
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    @Override
    public void save(IProgressMonitor monitor) throws PlanFileException {
        switchMode(mode(), monitor);
    }

    @Override
    public CompletableFuture<Void> durable(ChangeId change) {
        return receipts.of(change.counter());
    }

    @Override
    public void refresh() {
        // A plan in single mode has nothing to follow.
    }

    @Override
    public synchronized void switchMode(Mode mode, IProgressMonitor monitor) throws PlanFileException {
        freeze(document, thread);
        try (LockedFile locked = file.lock(monitor)) {
            if (!locked.endsAt(state.end())) {
                throw new PlanFileException(file(), Messages.get("session.changedOnDisk"));
            }
            state = locked.replace(new Header(mode, state.lineage().successor()), document.plan(), monitor);
            savedPosition = document.history().position();
            receipts.confirm(document.lastChange().counter());
        } catch (IOException failure) {
            throw Failures.writing(file(), failure);
        } finally {
            document.lock(null);
        }
        thread.post(() -> listeners.forEach(Runnable::run));
    }

    @Override
    public void close() {
        receipts.close(new Refusal(Messages.get("session.closed")));
    }
}
