package org.planwright.app;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.planwright.cli.WorkbenchRequest;
import org.planwright.storage.Profile;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.plans.OpenPlan;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.profile.GeneralSettings;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.workbench.PlanningPerspective;

/** Restores the windows of the last run, and opens the plans named on the command line, or else in Preferences. */
final class PlanwrightAdvisor extends WorkbenchAdvisor {
    private final WorkbenchRequest request;
    private final CompletableFuture<Display> started = new CompletableFuture<>();
    private List<Path> files = List.of();

    PlanwrightAdvisor(WorkbenchRequest request) {
        this.request = request;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        files = request.files().isEmpty() ? startPlan() : request.files();
        if (!request.user().equals(Profile.login())) {
            OpenPlans.get().setAuthor(request.user());
        }
        Optional.ofNullable(System.getenv("PLANWRIGHT_PASSWORD"))
                .ifPresent(password -> requestedPlans().forEach(plan -> plan.offerPassword(password)));
        // They load while the windows are still being made, and are held until their editors take over.
        requestedPlans().forEach(OpenPlan::attach);
        startBundles();
    }

    /** The workbench shows the commands of a bundle as enabled until that has started, even with no plan open. */
    private static void startBundles() {
        Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.commands"))
                .filter(command -> String.valueOf(command.getAttribute("id")).startsWith("org.planwright."))
                .map(command -> command.getContributor().getName())
                .distinct()
                .forEach(name -> SafeRunner.run(() -> Platform.getBundle(name).start(Bundle.START_TRANSIENT)));
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return PlanningPerspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    /**
     * The platform's Save handler asks for the active window when it is made. If that is while the tool bar is being
     * built, the window is set up in the middle of that, and gets some tools twice.
     */
    @Override
    public void preStartup() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        AccessKeys.install(workbench.getDisplay());
        workbench
                .getService(ICommandService.class)
                .getCommand(IWorkbenchCommandConstants.FILE_SAVE)
                .setEnabled(workbench.getService(IHandlerService.class).getCurrentState());
    }

    @Override
    public void postStartup() {
        List<IEditorPart> editors = open(requestedPlans());
        requestedPlans().forEach(OpenPlan::detach);
        editors.add(window().getActivePage().getActiveEditor());
        goTo(editors, request.date());
        started.complete(Display.getCurrent());
    }

    /** Does what a later launch asks for. Any thread may call it, also while the workbench is starting. */
    void takeOver(WorkbenchRequest later) {
        started.thenAccept(display -> display.asyncExec(() -> {
            if (!PlatformUI.getWorkbench().isClosing()) {
                window().getShell().setMinimized(false);
                window().getShell().forceActive();
                goTo(open(later.files().stream().map(OpenPlans.get()::of).toList()), later.date());
            }
        }));
    }

    private static IWorkbenchWindow window() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Objects.requireNonNullElse(
                workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0]);
    }

    private static List<IEditorPart> open(List<OpenPlan> plans) {
        List<IEditorPart> editors = new ArrayList<>();
        plans.forEach(plan -> editors.add(PlanEditor.open(window().getActivePage(), plan)));
        return editors;
    }

    private static void goTo(List<IEditorPart> editors, @Nullable LocalDate date) {
        if (date != null) {
            editors.stream()
                    .filter(PlanEditor.class::isInstance)
                    .forEach(editor -> ((PlanEditor) editor)
                            .firstLook(chart -> chart.viewport().goTo(date)));
        }
    }

    @Override
    public void postShutdown() {
        OpenPlans.get().awaitClosing();
    }

    private List<OpenPlan> requestedPlans() {
        return files.stream().map(OpenPlans.get()::of).toList();
    }

    private static List<Path> startPlan() {
        try {
            return UserProfile.get()
                    .settings()
                    .find(GeneralSettings.START_PLAN)
                    .filter(name -> !name.isBlank())
                    .map(Path::of)
                    .stream()
                    .toList();
        } catch (InvalidPathException damaged) {
            return List.of();
        }
    }
}
