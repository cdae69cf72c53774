package org.planwright.ui.plans;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.document.PlanDocument;
import org.planwright.exchange.ImportReport;
import org.planwright.storage.Access;
import org.planwright.storage.Colleague;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanSession;
import org.planwright.storage.SyncStatus;
import org.planwright.ui.text.Messages;

/**
 * One plan in this workbench: one document and one undo history, however many editors show it. It is loaded while
 * something is attached to it. Use it on the UI thread.
 */
public final class OpenPlan {
    private final OpenPlans owner;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final PlanStyles styles;
    private int holders;
    private Source source;
    private String name;
    private @Nullable Path file;
    private @Nullable Loading loading;
    private @Nullable Loaded loaded;
    private @Nullable Failure failure;
    private @Nullable String password;
    private CompletableFuture<?> released = CompletableFuture.completedFuture(true);

    OpenPlan(OpenPlans owner, Source source, String name, @Nullable Path file) {
        this.owner = owner;
        this.source = source;
        this.name = name;
        this.file = file;
        styles = new PlanStyles(this, owner, this::changed);
    }

    public String name() {
        return name;
    }

    /** The file it was read from or saved to, which may be one of another program. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Empty while it loads, and if that failed. */
    public Optional<PlanDocument> document() {
        return Optional.ofNullable(loaded).map(Loaded::document);
    }

    /** Empty unless it is loaded and has a plan file. */
    public Optional<PlanSession> session() {
        return Optional.ofNullable(loaded).map(Loaded::session);
    }

    /** Present from an import until the plan is saved. */
    public Optional<ImportReport> importReport() {
        return Optional.ofNullable(loaded).map(Loaded::report);
    }

    public Optional<String> warning() {
        return Optional.ofNullable(loaded).map(Loaded::warning);
    }

    public Optional<Failure> failure() {
        return Optional.ofNullable(failure);
    }

    /** Oldest first. It begins when the plan first has a file. */
    public List<Change> history() {
        return session().map(PlanSession::history).orElse(List.of());
    }

    public List<Colleague> colleagues() {
        return session().map(PlanSession::colleagues).orElse(List.of());
    }

    /** Each once, in alphabetical order. */
    public List<String> colleagueNames() {
        return colleagues().stream().map(Colleague::name).distinct().sorted().toList();
    }

    public PlanStyles styles() {
        return styles;
    }

    public boolean isShared() {
        return session().filter(session -> session.mode() == Mode.SHARED).isPresent();
    }

    public boolean isReadOnly() {
        return session().flatMap(PlanSession::readOnly).isPresent();
    }

    /** Whether closing would lose edits. Those of a shared plan mostly wait in the outbox. */
    public boolean isDirty() {
        return session()
                .map(session -> session.isDirty() || isOnlyHere())
                .orElseGet(() -> document()
                        .filter(document -> document.history().position() != 0)
                        .isPresent());
    }

    /** Whether the file of a shared plan has become something else, or is away while the profile takes no edits. */
    boolean isOnlyHere() {
        return isOutOfStep() && !isReadOnly()
                || session().filter(OpenPlan::hasUnkeptEdits).isPresent();
    }

    /** Whether the file answers, and cannot be followed. */
    public boolean isOutOfStep() {
        return session()
                .map(PlanSession::status)
                .filter(status -> status.problem() != null && !status.unreachable())
                .isPresent();
    }

    /** Whether there are edits that neither the file nor the profile takes. */
    public static boolean hasUnkeptEdits(PlanSession session) {
        SyncStatus status = session.status();
        return status.waiting() > 0
                && status.problem() != null
                && session.profileProblem().isPresent();
    }

    /** The listener runs after every change of the plan or of its state. It does not keep the plan open. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Loads the plan if need be, and keeps it open. */
    public void attach() {
        if (holders++ == 0) {
            retry(false);
        }
    }

    /** The last to detach closes the plan. */
    public void detach() {
        if (--holders == 0) {
            stopLoading();
            session().ifPresent(session -> released = owner.closings().close(session));
            loaded = null;
            password = null;
        }
    }

    /** Gives the password for the next time that the plan is attached to. */
    public void offerPassword(String given) {
        password = given;
    }

    /** Loads again after a failure, with the password that was last given. */
    public void retry(boolean readOnly) {
        load(password, readOnly);
    }

    /** The password is kept only until the plan is open. */
    public void load(@Nullable String given, boolean readOnly) {
        stopLoading();
        password = given;
        failure = null;
        Source from = source;
        Access access = owner.access(password, readOnly);
        CompletableFuture<?> free = released;
        Loading job = new Loading(
                name,
                monitor -> {
                    free.join();
                    return from.load(access, owner, monitor);
                },
                owner.uiThread(),
                this::arrived,
                this::failed);
        loading = job;
        job.schedule();
        changed();
    }

    public void cancelLoading() {
        if (loading != null) {
            failed(Failure.of(Messages.get("open.cancelled")));
        }
    }

    private void stopLoading() {
        Optional.ofNullable(loading).ifPresent(Loading::abandon);
        loading = null;
    }

    private void failed(Failure reason) {
        stopLoading();
        failure = reason;
        changed();
    }

    private void arrived(Loaded result) {
        loading = null;
        password = null;
        result.document().addListener(delta -> changed());
        adopt(result);
    }

    /** From now on the plan lives in the session's file, unless it was closed while that was being written. */
    void savedAs(Path target, PlanSession session) {
        if (document().filter(session.document()::equals).isEmpty()) {
            session.close();
            return;
        }
        file = target;
        name = target.getFileName().toString();
        source = Source.file(target);
        adopt(Loaded.of(session, null));
    }

    private void adopt(Loaded result) {
        loaded = result;
        session().ifPresent(session -> session.addListener(this::changed));
        file().ifPresent(owner.profile().recent()::add);
        changed();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    boolean isAttached() {
        return holders > 0;
    }
}
