package org.planwright.storage.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.document.Commit;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.model.Plan;
import org.planwright.storage.Access;
import org.planwright.storage.Colleague;
import org.planwright.storage.LocalSeal;
import org.planwright.storage.Mode;
import org.planwright.storage.Pending;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.SyncStatus;
import org.planwright.storage.Unkept;
import org.planwright.storage.disk.Failures;
import org.planwright.storage.disk.TimedDisk;
import org.planwright.storage.file.Host;
import org.planwright.storage.file.PlanFile;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.History;
import org.planwright.storage.format.Lineage;
import org.planwright.storage.merge.Intent;
import org.planwright.storage.outbox.Outboxes;
import org.planwright.storage.presence.Presence;
import org.planwright.storage.secrets.Protection;
import org.planwright.storage.text.Messages;

/**
 * A document and its file. All work on the file holds the synchroniser's monitor, which the document's thread never
 * takes.
 */
public final class FileSession implements PlanSession, PlanDocument.Keeper {
    private final PlanFile file;
    private final Path resolved;
    private final PlanDocument document;
    private final EditPermission permission;
    private final Outboxes outboxes;
    private final Replica replica;
    private final Compactor compactor;
    private final Synchroniser synchroniser;
    private final Saver saver;
    private final Follower follower;
    private final Recovery recovery;
    private final PlanListener recorder = new Recorder();
    private final AtomicBoolean closing = new AtomicBoolean();
    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    private volatile Optional<String> lockedOut = Optional.empty();

    /** @param plan the file's resolved path */
    FileSession(PlanFile file, Path plan, PlanDocument document, FileState state, EditPermission permission) {
        Host host = file.host();
        DocumentThread thread = new DocumentThread(permission.opener().documentThread());
        TimedDisk disk = new TimedDisk(host.disk(), host.pace()::nanos);
        PlanFile timed = new PlanFile(file.path(), host.with(disk));
        this.file = file;
        this.resolved = plan;
        this.document = document;
        this.permission = permission;
        this.outboxes = new Outboxes(
                host.machine(),
                permission.opener().access().profile(),
                document.plan().getId(),
                plan);
        this.replica = new Replica(document, state, thread, host.clock(), outboxes);
        this.compactor = new Compactor(file);
        this.synchroniser = new Synchroniser(timed, replica, permission, compactor);
        this.saver = new Saver(timed, replica, synchroniser, permission, thread);
        this.follower = new Follower(replica, synchroniser, permission, disk, host);
        this.recovery = new Recovery(replica, host.machine().errands());
    }

    /** Opens a plan for a person. */
    public static PlanSession open(PlanFile file, Access access, Executor executor, IProgressMonitor monitor)
            throws PlanFileException {
        return Sessions.open(file, access, executor, false, monitor);
    }

    void recover() {
        if (permission.readOnly().isEmpty()) {
            recovery.begin(outboxes.claimOrphans(
                    replica.state().protection(), file.host().disk()));
        }
    }

    /** An editor's thread must not wait for the disk. A command can, so for it this is found only when it asks. */
    private void lookAtPermissions() {
        if (!permission.opener().command()) {
            lockedOut = findLockedOut();
        }
        replica.announce();
    }

    private Optional<String> findLockedOut() {
        return replica.isShared() && permission.readOnly().isEmpty() ? file.lockedOutColleagues() : Optional.empty();
    }

    /** A command that has said that an edit failed must be sure that it is never offered back. */
    private boolean keepsEdits() {
        return replica.isShared() || !permission.opener().command();
    }

    PlanSession start() {
        document.handTo(this);
        permission.enforce();
        document.addListener(recorder);
        lookAtPermissions();
        follower.start();
        return this;
    }

    Presence presence() {
        return permission.presence();
    }

    /** For the document in another file. It has no ancestors, but knows which changes it includes. */
    Header headerOfCopy(Mode mode) {
        Header next = replica.state().successor(mode, replica.waiting().changes());
        Lineage lineage = new Lineage(
                next.lineage().generation(), List.of(), next.lineage().writers());
        return new Header(mode, lineage, next.history(), next.protection());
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
            if (saver.catchUp(monitor)) {
                saver.rewrite(mode(), UnaryOperator.identity(), monitor);
            }
        }
    }

    @Override
    public void switchMode(Mode mode, IProgressMonitor monitor) throws PlanFileException {
        synchronized (synchroniser) {
            if (saver.catchUp(monitor) || mode != mode()) {
                saver.rewrite(mode, UnaryOperator.identity(), monitor);
                if (mode == Mode.SHARED) {
                    file.admitColleagues();
                }
                lookAtPermissions();
            }
        }
        follower.wake();
    }

    @Override
    public void setPasswords(@Nullable String toOpen, @Nullable String toEdit, IProgressMonitor monitor)
            throws PlanFileException {
        synchronized (synchroniser) {
            saver.catchUp(monitor);
            // It is slow, and so is not done under the lock.
            Protection changed = replica.state().protection().withPasswords(toOpen, toEdit);
            saver.rewrite(mode(), next -> next.with(changed), monitor);
        }
    }

    @Override
    public void writeExtract(Path target, Plan extract, IProgressMonitor monitor) throws PlanFileException {
        try {
            if (file.host().disk().resolve(target).equals(resolved)) {
                throw new PlanFileException(target, Messages.get("extract.sameFile"));
            }
        } catch (IOException failure) {
            throw Failures.writing(target, failure);
        }
        Header header =
                new Header(Mode.SINGLE, Lineage.fresh()).with(replica.state().protection());
        PlanFiles.write(target, extract, header, monitor);
    }

    @Override
    public void forgetHistory(IProgressMonitor monitor) throws PlanFileException {
        synchronized (synchroniser) {
            saver.catchUp(monitor);
            saver.rewrite(
                    mode(), next -> new Header(next.mode(), next.lineage(), History.EMPTY, next.protection()), monitor);
        }
    }

    @Override
    public LocalSeal localSeal() {
        return replica.state().protection();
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
        return permission.readOnly();
    }

    @Override
    public Optional<String> lockedOutColleagues() {
        return permission.opener().command() ? findLockedOut() : lockedOut;
    }

    @Override
    public void admitColleagues() throws PlanFileException {
        file.admitColleagues();
        file.requireColleaguesAdmitted();
        lookAtPermissions();
    }

    @Override
    public Optional<String> profileProblem() {
        return replica.profileProblem();
    }

    @Override
    public CompletableFuture<Optional<Unkept>> keepOrGiveUp() {
        return replica.keepOrGiveUp()
                .thenApplyAsync(
                        unkept -> {
                            unkept.ifPresent(any -> close());
                            return unkept;
                        },
                        permission.opener().documentThread());
    }

    @Override
    public List<Colleague> colleagues() {
        return presence().colleagues();
    }

    @Override
    public void announceSelection(Collection<String> ids) {
        presence().select(ids);
    }

    @Override
    public List<Change> history() {
        return replica.history();
    }

    @Override
    public Optional<Pending> pending() {
        return recovery.pending();
    }

    @Override
    public void resolvePending(boolean replay) {
        if (replay) {
            document.requireEditable();
        }
        recovery.resolve(replay);
        follower.wake();
    }

    @Override
    public void postponePending() {
        recovery.close();
    }

    @Override
    public void dismiss() {
        close();
    }

    @Override
    public void close() {
        if (closing.getAndSet(true)) {
            return;
        }
        document.removeListener(recorder);
        // A person has chosen to drop unsaved edits. All that a command has in its outbox was made in shared mode.
        CompletableFuture<Void> kept =
                replica.close(replica.isShared() || permission.opener().command());
        follower.stop();
        Executor errands = file.host().machine().errands();
        CompletableFuture<Void> left = CompletableFuture.runAsync(presence()::leave, errands);
        CompletableFuture<Void> idle =
                CompletableFuture.supplyAsync(this::lastCompaction, errands).thenCompose(Function.identity());
        CompletableFuture.allOf(kept, recovery.close(), left, idle)
                .whenComplete((done, failure) -> closed.complete(null));
    }

    /** Waits for a write that is under way, so that its lock is released. */
    private CompletableFuture<Void> lastCompaction() {
        synchronized (synchroniser) {
            return compactor.idle();
        }
    }

    @Override
    public CompletableFuture<Void> closed() {
        return closed.copy();
    }

    private final class Recorder implements PlanListener {
        @Override
        public void changed(Delta delta) {
            // Only this user's own changes go to the file.
        }

        @Override
        public void committed(Commit commit) {
            replica.add(new Intent(commit.change(), commit.reverts(), false), keepsEdits());
            follower.wake();
        }
    }
}
