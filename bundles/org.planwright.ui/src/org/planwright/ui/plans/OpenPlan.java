package org.planwright.ui.plans;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.ChangeId;
import org.planwright.core.document.Commit;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.ImportReport;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanSession;
import org.planwright.ui.text.Messages;

/**
 * One plan in this workbench: one document and one undo history, however many editors show it. It is loaded while
 * something is attached to it. Use it on the UI thread.
 */
public final class OpenPlan {
    private final OpenPlans owner;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Runnable notifier = this::changed;
    private Source source;
    private String name;
    private @Nullable Path file;
    private @Nullable Job loading;
    private @Nullable Loaded loaded;
    private @Nullable String failure;
    private @Nullable ChangeId lastChange;

    OpenPlan(OpenPlans owner, Source source, String name, @Nullable Path file) {
        this.owner = owner;
        this.source = source;
        this.name = name;
        this.file = file;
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

    /** Why it could not be loaded. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    public boolean isShared() {
        return session().filter(session -> session.mode() == Mode.SHARED).isPresent();
    }

    /** Whether closing would lose edits: unsaved ones, or those that cannot reach a shared file. */
    public boolean isDirty() {
        return session()
                .map(session -> session.isDirty()
                        || session.status().waiting() > 0 && session.status().problem() != null)
                .orElseGet(() -> document()
                        .filter(document -> document.history().position() != 0)
                        .isPresent());
    }

    /** Loads the plan if need be. The listener runs after every change of the plan or of its state. */
    public void attach(Runnable listener) {
        listeners.add(listener);
        if (loaded == null && loading == null) {
            load();
        }
    }

    /** The last to detach closes the plan. */
    public void detach(Runnable listener) {
        if (listeners.remove(listener) && listeners.isEmpty()) {
            stopLoading();
            ChangeId last = lastChange;
            boolean finishing = isShared() && !isDirty();
            session()
                    .ifPresent(session -> owner.closeAfter(
                            session,
                            finishing && last != null
                                    ? session.durable(last)
                                    : CompletableFuture.completedFuture(null)));
            loaded = null;
            lastChange = null;
        }
    }

    /** Starts loading, or tries again after a failure. */
    public void load() {
        stopLoading();
        failure = null;
        Source from = source;
        Job job = new Job(Messages.get("job.open", name)) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    Loaded result = from.load(owner.author(), owner.uiThread(), monitor);
                    owner.uiThread().execute(() -> arrived(this, result));
                } catch (IOException | Refusal e) {
                    owner.uiThread().execute(() -> failed(this, e.getMessage()));
                } catch (OperationCanceledException e) {
                    owner.uiThread().execute(() -> failed(this, Messages.get("open.cancelled")));
                } catch (RuntimeException | OutOfMemoryError e) {
                    ILog.get().error(getName(), e);
                    owner.uiThread().execute(() -> failed(this, Messages.get("open.unexpected", e)));
                }
                return Status.OK_STATUS;
            }
        };
        loading = job;
        job.schedule();
        changed();
    }

    /** Gives up at once, also while a share that hangs holds the job. */
    public void cancelLoading() {
        Optional.ofNullable(loading).ifPresent(job -> failed(job, Messages.get("open.cancelled")));
    }

    private void stopLoading() {
        Optional.ofNullable(loading).ifPresent(Job::cancel);
        loading = null;
    }

    private void failed(Job job, String message) {
        if (job == loading) {
            stopLoading();
            failure = message;
            changed();
        }
    }

    private void arrived(Job job, Loaded result) {
        if (job != loading) {
            Optional.ofNullable(result.session()).ifPresent(PlanSession::close);
            return;
        }
        loading = null;
        result.document().addListener(new PlanListener() {
            @Override
            public void changed(Delta delta) {
                notifier.run();
            }

            @Override
            public void committed(Commit commit) {
                lastChange = commit.change().id();
            }
        });
        adopt(result);
    }

    /** From now on the plan lives in the session's file. */
    void savedAs(Path target, PlanSession session) {
        file = target;
        name = target.getFileName().toString();
        source = Source.file(target);
        lastChange = null;
        adopt(new Loaded(session.document(), session, null));
    }

    private void adopt(Loaded result) {
        loaded = result;
        session().ifPresent(session -> session.addListener(notifier));
        file().ifPresent(owner.recent()::add);
        changed();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    boolean isAttached() {
        return !listeners.isEmpty();
    }
}
