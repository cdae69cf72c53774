package org.planwright.storage;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.core.change.ChangeId;
import org.planwright.core.document.PlanDocument;

/**
 * An open plan and its file. Methods that declare {@link PlanFileException} touch the file: call them off the
 * document's thread, which must keep running its queue meanwhile. The others never block.
 */
public interface PlanSession extends AutoCloseable {
    Path file();

    Mode mode();

    /** The same document for the whole session, whatever happens to the file. */
    PlanDocument document();

    /**
     * Whether there are edits that only {@link #save} will keep. Never in shared mode. Ask on the document's thread.
     */
    boolean isDirty();

    SyncStatus status();

    /** The listener runs on the document's thread after the mode, the status or the saved state changed. */
    void addListener(Runnable listener);

    void removeListener(Runnable listener);

    /** Replaces the file in one step. On failure the old file is whole and the session stays dirty. */
    void save(IProgressMonitor monitor) throws PlanFileException;

    /**
     * Completes once the change is durable in the file of a shared plan, or with a {@code Refusal} if it never will be.
     */
    CompletableFuture<Void> durable(ChangeId change);

    /** Asks for the file of a shared plan to be read again now. */
    void refresh();

    /** Saves the plan in the other mode, and goes on in that mode. */
    void switchMode(Mode mode, IProgressMonitor monitor) throws PlanFileException;

    /** Stops following the file. Edits that are still waiting or unsaved are not written. */
    @Override
    void close();
}
