package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.Test;
import org.planwright.fixtures.Plans;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanFiles;
import org.planwright.ui.editor.Pages;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Holdings;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.tests.driver.Workbench;

/**
 * Opens and closes things many times. A listener that stays on the document, the display or a service keeps its owner
 * from being collected, so weak references find those that cannot be counted.
 */
class LeakTest extends ChartTest {
    private static final int LEAST_TIMES = Integer.getInteger("planwright.leakRounds", 20);
    /**
     * The platform remembers the parts that were active last. Whatever leaks with each of a kind shows far above this.
     */
    private static final int TOLERANCE = 3;

    private static final List<String> VIEWS = List.of(
            "org.eclipse.ui.views.PropertySheet",
            "org.eclipse.ui.views.ContentOutline",
            "org.planwright.ui.history",
            "org.planwright.ui.conflicts",
            "org.planwright.ui.deadlines",
            "org.planwright.ui.problems",
            "org.planwright.team.ui.parked");
    private static final List<String> DIALOGS = List.of(
            "About Planwright",
            "Preferences…",
            "Import…",
            "Export…",
            "Print Preview…",
            "Colour Rules…",
            "Favourite Shapes…",
            "Baselines…",
            "Load Graph…",
            "Progress Line…",
            "Ruler…",
            "Filter…",
            "Sort Rows…",
            "Delete a Period…",
            "Extract a Period…",
            "Rows from Text…",
            "Passwords…",
            "Date…",
            "Add Members…");

    private final List<WeakReference<Object>> closed = new ArrayList<>();

    private static IWorkbenchPage page() {
        return Workbench.window().getActivePage();
    }

    /** The first round fills caches. */
    private void assertNothingStays(int round, IntConsumer openAndClose) {
        Holdings.track(true);
        try {
            IntStream.range(0, round).forEach(openAndClose);
            Ui.settle();
            Holdings before = Ui.get(Holdings::now);
            IntStream.range(0, Math.max(LEAST_TIMES, (TOLERANCE + 2) * round)).forEach(openAndClose);
            Ui.expect(List.of(), () -> Holdings.now().grownSince(before, TOLERANCE));
            Ui.expect(List.of(), () -> {
                System.gc();
                return closed.stream()
                        .map(WeakReference::get)
                        .filter(Objects::nonNull)
                        .collect(Collectors.groupingBy(Object::getClass, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .filter(kind -> kind.getValue() > TOLERANCE)
                        .toList();
            });
        } finally {
            Holdings.track(false);
        }
    }

    @Test
    void plans() throws PlanFileException {
        List<Path> files = List.of(file.resolveSibling("single.pwplan"), file.resolveSibling("shared.pwplan"));
        PlanFiles.write(files.get(0), Plans.chains(5), Mode.SINGLE, new NullProgressMonitor());
        PlanFiles.write(files.get(1), Plans.chains(5), Mode.SHARED, new NullProgressMonitor());
        assertNothingStays(files.size(), i -> {
            EditorBot other = EditorBot.open(files.get(i % files.size()));
            Ui.run(() -> {
                other.chart().selection().set(List.of(other.schedule(1)));
                Stream.of(other.editor(), other.canvas(), other.chart().document())
                        .map(WeakReference<Object>::new)
                        .forEach(closed::add);
            });
            other.close();
            Ui.run(OpenPlans.get()::awaitClosing);
        });
    }

    @Test
    void views() {
        try {
            assertNothingStays(VIEWS.size(), i -> {
                IViewPart view = Ui.get(() -> assertDoesNotThrow(() -> page().showView(VIEWS.get(i % VIEWS.size()))));
                closed.add(new WeakReference<>(view));
                Ui.settle();
                Ui.run(() -> page().hideView(view));
            });
        } finally {
            Ui.run(() -> page().resetPerspective());
        }
    }

    @Test
    void dialogs() {
        assertNothingStays(DIALOGS.size(), i -> {
            Widgets.choose(DIALOGS.get(i % DIALOGS.size()));
            Shell shell = Widgets.control(
                    Shell.class,
                    each -> each.getData() instanceof Dialog && !(each.getData() instanceof ProgressMonitorDialog));
            Ui.run(() -> {
                closed.add(new WeakReference<>(shell.getData()));
                shell.close();
                bot.editor().site().orElseThrow().pages().show(Pages.CHART);
            });
            Ui.await(
                    "the window after " + DIALOGS.get(i % DIALOGS.size()),
                    () -> shell.isDisposed()
                            && Workbench.window().getShell().getDisplay().getActiveShell()
                                    == Workbench.window().getShell());
        });
    }
}
