package org.planwright.storage;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.document.PlanDocument;
import org.planwright.model.Plan;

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

    /** The listener runs on the document's thread after a change of anything that this interface tells. */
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
     * session is closed first; only in that case can it still arrive. An edit that is kept as a conflict because its
     * element was deleted counts as durable.
     */
    CompletableFuture<Void> durable(ChangeId change);

    /** Asks for the file of a shared plan to be read again now. */
    void refresh();

    /** Saves the plan in the other mode, and goes on in that mode. */
    void switchMode(Mode mode, IProgressMonitor monitor) throws PlanFileException;

    /**
     * Replaces both passwords, where null or empty is none, and saves the plan with them. Others who have it open then
     * need the new ones.
     */
    void setPasswords(@Nullable String toOpen, @Nullable String toEdit, IProgressMonitor monitor)
            throws PlanFileException;

    /** Writes another plan, made from this one, to another file: in single mode, and with the passwords of this one. */
    void writeExtract(Path target, Plan extract, IProgressMonitor monitor) throws PlanFileException;

    /** Saves the plan without its history, so that the file no longer holds what has been changed or deleted. */
    void forgetHistory(IProgressMonitor monitor) throws PlanFileException;

    /** As the passwords are now. Any thread may ask. */
    LocalSeal localSeal();

    boolean hasOpenPassword();

    boolean hasEditPassword();

    /** The sentence with which edits are refused, if they are. The plan still follows its file, and Save As works. */
    Optional<String> readOnly();

    /** A sentence, if the shared plan is this user's, and some who may write to its folder cannot edit it. */
    Optional<String> lockedOutColleagues();

    /** Lets all who may write to the folder write to the file. It fails if that leaves somebody out. */
    void admitColleagues() throws PlanFileException;

    /** A sentence, while edits that wait or are unsaved cannot be kept in the profile. It lasts after closing. */
    Optional<String> profileProblem();

    /**
     * Makes sure that the edits which wait are in the profile, for a caller who is about to say so. Where that fails,
     * the session is closed, and the result tells what has become of them.
     */
    CompletableFuture<Optional<Unkept>> keepOrGiveUp();

    /** Who else has the plan open, by name. Somebody whose program has died stays for up to ten seconds. */
    List<Colleague> colleagues();

    /** Lets colleagues see what is selected here, or the first part of it. It is cheap. */
    void announceSelection(Collection<String> ids);

    /**
     * The changes in the file, the oldest first, and then those that are waiting or unsaved. Ask on the document's
     * thread. The list is immutable, and any thread may read it; the first to do so parses the entries that are new.
     */
    List<Change> history();

    /** Edits from an earlier opening that the user has to decide on. They stay on offer until then. */
    Optional<Pending> pending();

    /**
     * Merges the pending edits into the plan, or discards them for good. Call it on the document's thread.
     *
     * @throws org.planwright.core.document.Refusal if the plan cannot be edited now
     */
    void resolvePending(boolean replay);

    /** Leaves the pending edits to whoever opens the plan next, even while this session lasts. */
    void postponePending();

    /**
     * Never blocks. Edits that are waiting in shared mode stay in the profile, and are merged when the plan is next
     * opened. Unsaved edits in single mode are dropped.
     */
    @Override
    void close();

    /**
     * Completes after {@link #close}, once waiting edits are safe in the profile and nothing is held on the share. It
     * never completes while the share hangs, so wait with a limit.
     */
    CompletableFuture<Void> closed();
}
