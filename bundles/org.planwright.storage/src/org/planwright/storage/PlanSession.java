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

    /**
     * Replaces the file in one step, unless somebody else has changed it. On failure the old file is whole and the
     * session stays dirty. For a shared plan it reads what is new and writes what is waiting, and returns when done.
     */
    void save(IProgressMonitor monitor) throws PlanFileException;

    /**
     * Completes once a change of this document is durable in the file: by itself in shared mode, with the next save in
     * single mode. It fails with a {@code Refusal} if the change breaks a rule together with those of others, or if the
     * session is closed first. An edit that is kept as a conflict because its element was deleted counts as durable.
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
