package org.planwright.ui.tests.driver;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ExtensionContext.Store.CloseableResource;
import org.junit.jupiter.api.extension.TestInstanceFactoryContext;
import org.junit.jupiter.api.extension.TestInstancePreConstructCallback;
import org.planwright.app.WorkbenchLauncher;
import org.planwright.cli.WorkbenchRequest;
import org.planwright.core.edit.Following;
import org.planwright.ui.canvas.ChartSettings;
import org.planwright.ui.editor.PlanEditor;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.workbench.PlanningPerspective;
import org.planwright.ui.workbench.StartPage;

/**
 * Runs one workbench for all tests. After each it closes what was opened, and fails the test if an error was logged.
 */
public final class Workbench implements TestInstancePreConstructCallback, BeforeEachCallback, AfterEachCallback {
    private static final class Running implements CloseableResource {
        private final Queue<IStatus> errors = new ConcurrentLinkedQueue<>();
        private final Thread thread =
                new Thread(() -> WorkbenchLauncher.run(new WorkbenchRequest(List.of(), null, "Aiko")), "UI");

        Running() {
            Platform.addLogListener((status, plugin) -> {
                if (status.matches(IStatus.ERROR)) {
                    errors.add(status);
                }
            });
            thread.start();
            long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(4 * Ui.PATIENCE_SECONDS);
            // The platform has no event for this that can be subscribed to before the workbench exists.
            while (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isStarting()) {
                assertTrue(thread.isAlive() && System.nanoTime() < deadline, "The workbench did not start");
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
            }
        }

        @Override
        public void close() throws InterruptedException {
            Ui.start(() -> PlatformUI.getWorkbench().close());
            thread.join(TimeUnit.SECONDS.toMillis(Ui.PATIENCE_SECONDS));
        }
    }

    /** The active window. Call it on the UI thread. */
    public static IWorkbenchWindow window() {
        return Objects.requireNonNullElse(
                PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
    }

    /** Call it on the UI thread. */
    public static void showPlanning(IWorkbenchWindow window) {
        window.getActivePage()
                .setPerspective(PlatformUI.getWorkbench()
                        .getPerspectiveRegistry()
                        .findPerspectiveWithId(PlanningPerspective.ID));
    }

    private static Running running(ExtensionContext context) {
        return context.getRoot()
                .getStore(Namespace.GLOBAL)
                .getOrComputeIfAbsent(Running.class, key -> new Running(), Running.class);
    }

    public static Hands hands() {
        return new Hands();
    }

    @Override
    public void preConstructTestInstance(TestInstanceFactoryContext factory, ExtensionContext context) {
        running(context);
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        // Most tests drag linked bars, and are not about the question that this raises.
        Ui.run(() -> UserProfile.get().settings().set(ChartSettings.FOLLOWING, Following.NOTHING));
        Ui.run(() -> window().getShell().forceActive());
        Ui.await(
                "the start page in an active window",
                () -> Ui.display().getActiveShell() == window().getShell()
                        && window().getActivePage().getActiveEditor() instanceof StartPage);
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        if (context.getExecutionException().isPresent()) {
            Path folder = Files.createDirectories(Path.of("target", "screenshots"));
            ImageIO.write(
                    new Hands().screen(),
                    "png",
                    folder.resolve(context.getRequiredTestMethod().getName() + ".png")
                            .toFile());
        }
        new Hands().rest();
        Ui.run(() -> Stream.of(Ui.display().getShells())
                .filter(shell -> !shell.isDisposed() && shell.getData() instanceof org.eclipse.jface.dialogs.Dialog)
                .forEach(Shell::close));
        Ui.run(() -> {
            IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
            Stream.of(windows)
                    .map(IWorkbenchWindow::getActivePage)
                    .forEach(page ->
                            page.closeEditors(page.findEditors(null, PlanEditor.ID, IWorkbenchPage.MATCH_ID), false));
            Stream.of(windows).skip(1).forEach(IWorkbenchWindow::close);
            showPlanning(windows[0]);
            OpenPlans.get().awaitClosing();
        });
        Ui.settle();
        Queue<IStatus> errors = running(context).errors;
        IStatus first = errors.poll();
        errors.clear();
        if (first != null) {
            fail("The log has an error: " + first.getMessage(), first.getException());
        }
    }
}
