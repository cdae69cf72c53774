package org.planwright.ui.plans;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.AbstractServiceFactory;
import org.eclipse.ui.services.IServiceLocator;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.storage.Access;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import org.planwright.storage.Profile;
import org.planwright.storage.session.PersonalDocument;
import org.planwright.ui.profile.GeneralSettings;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.text.Messages;

/** The workbench service that knows every plan, so that one file is never open twice. */
public final class OpenPlans {

    private final List<OpenPlan> plans = new ArrayList<>();

    private final UserProfile profile = UserProfile.get();
    private final Display display;
    private final Closings closings;
    private Optional<String> author = Optional.empty();
    private @Nullable CompletableFuture<PlanSession> personal;
    private int untitled;

    private OpenPlans(Display display) {
        this.display = display;
        closings = new Closings(display, uiThread());
    }

    /** Makes the service when it is first asked for. */
    public static final class Factory extends AbstractServiceFactory {
        @Override
        @SuppressWarnings("rawtypes")
        public Object create(Class serviceInterface, IServiceLocator parentLocator, IServiceLocator locator) {
            return new OpenPlans(PlatformUI.getWorkbench().getDisplay());
        }
    }

    public static OpenPlans get() {
        return PlatformUI.getWorkbench().getService(OpenPlans.class);
    }

    /** Names the author of changes in this run, in place of the name in Preferences. */
    public void setAuthor(String name) {
        author = Optional.of(name);
    }

    /** The plan of this file, which is not touched until something attaches to it. */
    public OpenPlan of(Path file) {
        Path path = file.toAbsolutePath().normalize();
        return find(path)
                .orElseGet(() -> add(new OpenPlan(
                        this, Source.file(path), Objects.toString(path.getFileName(), path.toString()), path)));
    }

    public OpenPlan blank() {
        return made(
                Messages.get("name.untitled", ++untitled),
                monitor -> new NewPlanSettings(profile.settings()).newPlan());
    }

    public OpenPlan project(String title, LocalDate start) {
        return made(
                title.isBlank() ? Messages.get("name.untitled", ++untitled) : title,
                monitor -> new NewPlanSettings(profile.settings()).newProject(title, start));
    }

    public OpenPlan example() {
        return add(new OpenPlan(this, Source.example(), Messages.get("name.example"), null));
    }

    /** Makes a plan off the UI thread. */
    @FunctionalInterface
    public interface Maker {
        /** An {@link IOException} or a {@link Refusal} is shown in place of the chart. */
        Plan make(IProgressMonitor monitor) throws IOException;
    }

    /** A plan without a file, which is made when something attaches to it. */
    public OpenPlan made(String name, Maker maker) {
        return add(new OpenPlan(this, Source.made(maker), name, null));
    }

    /** The personal document, which is opened when first asked for, or again after a failure, and then stays open. */
    public CompletableFuture<PlanSession> personal() {
        CompletableFuture<PlanSession> known = personal;
        if (known != null && !known.isCompletedExceptionally()) {
            return known;
        }
        CompletableFuture<PlanSession> opening = new CompletableFuture<>();
        Access access = access(null, false);
        Job.createSystem(Messages.get("job.file"), (ICoreRunnable) monitor -> {
                    try {
                        opening.complete(PersonalDocument.open(access.author(), access.profile(), uiThread(), monitor));
                    } catch (PlanFileException | RuntimeException failure) {
                        opening.completeExceptionally(failure);
                    }
                })
                .schedule();
        personal = opening;
        return opening;
    }

    /** Prefers the one that is shown: after Save As, a closed plan may have had the same path. */
    Optional<OpenPlan> find(Path file) {
        return plans.stream()
                .filter(plan -> plan.file().equals(Optional.of(file)))
                .max(Comparator.comparing(OpenPlan::isAttached));
    }

    private OpenPlan add(OpenPlan plan) {
        plans.add(plan);
        return plan;
    }

    Access access(@Nullable String password, boolean readOnly) {
        return new Access(
                author.orElseGet(new GeneralSettings(profile.settings())::userName),
                Profile.home(),
                password,
                readOnly);
    }

    /** It drops what comes after the display has gone. */
    public Executor uiThread() {
        return task -> {
            if (!display.isDisposed()) {
                display.asyncExec(task);
            }
        };
    }

    /** Kept here because plans load on other threads, where services cannot be looked up safely. */
    UserProfile profile() {
        return profile;
    }

    Closings closings() {
        return closings;
    }

    /** Returns once the plans whose editors have gone, and the personal document, are closed. */
    public void awaitClosing() {
        CompletableFuture<PlanSession> opened = personal;
        personal = null;
        if (opened != null && opened.isDone() && !opened.isCompletedExceptionally()) {
            closings.close(opened.join());
        }
        closings.await();
    }
}
