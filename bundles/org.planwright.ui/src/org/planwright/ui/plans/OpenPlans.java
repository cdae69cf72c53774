package org.planwright.ui.plans;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.AbstractServiceFactory;
import org.eclipse.ui.services.IDisposable;
import org.eclipse.ui.services.IServiceLocator;
import org.planwright.storage.PlanSession;
import org.planwright.storage.Profile;
import org.planwright.ui.profile.ProfileFiles;
import org.planwright.ui.profile.RecentPlans;
import org.planwright.ui.profile.ViewStates;
import org.planwright.ui.text.Messages;

/** The workbench service that knows every plan, so that one file is never open twice. */
public final class OpenPlans implements IDisposable {
    private static final int CLOSING_SECONDS = 15;

    private final List<OpenPlan> plans = new ArrayList<>();
    private final Set<CompletableFuture<Void>> closing = ConcurrentHashMap.newKeySet();
    private final ProfileFiles profile = new ProfileFiles(Profile.home());
    private final Display display;
    private volatile String author = Profile.login();
    private int untitled;

    private OpenPlans(Display display) {
        this.display = display;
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

    /** Names the author of changes in plans that are opened from now on. */
    public void setAuthor(String name) {
        author = name;
    }

    /** The plan of this file, which is not touched until something attaches to it. */
    public OpenPlan of(Path file) {
        Path path = file.toAbsolutePath().normalize();
        return find(path)
                .orElseGet(() -> add(new OpenPlan(
                        this, Source.file(path), Objects.toString(path.getFileName(), path.toString()), path)));
    }

    public OpenPlan blank() {
        return add(new OpenPlan(this, Source.blank(), Messages.get("name.untitled", ++untitled), null));
    }

    public OpenPlan example() {
        return add(new OpenPlan(this, Source.example(), Messages.get("name.example"), null));
    }

    public RecentPlans recent() {
        return new RecentPlans(profile);
    }

    public ViewStates viewStates() {
        return new ViewStates(profile);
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

    String author() {
        return author;
    }

    Executor uiThread() {
        return task -> {
            if (!display.isDisposed()) {
                display.asyncExec(task);
            }
        };
    }

    /** Lets a shared plan's last edits reach the file after its editors have gone. */
    void closeAfter(PlanSession session, CompletableFuture<Void> written) {
        closing.add(written);
        written.whenCompleteAsync(
                (nothing, refusal) -> {
                    session.close();
                    closing.remove(written);
                },
                uiThread());
    }

    /** Keeps the UI thread's queue running, which the last edits of closed plans need, until they are written. */
    public void awaitClosing() {
        AtomicBoolean late = new AtomicBoolean();
        display.timerExec(CLOSING_SECONDS * 1000, () -> late.set(true));
        while (!closing.isEmpty() && !late.get()) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
        if (!closing.isEmpty()) {
            MessageDialog.openWarning(null, Messages.get("close.title"), Messages.get("close.unwritten"));
        }
    }

    @Override
    public void dispose() {
        profile.flush();
    }
}
