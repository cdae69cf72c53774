package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.junit.jupiter.api.Test;
import org.planwright.fixtures.Plans;
import org.planwright.model.Row;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;
import org.planwright.team.agenda.Members;
import org.planwright.team.bookings.MemberEdits;
import org.planwright.ui.editor.Pages;
import org.planwright.ui.editor.Views;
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

    /** Entries that end in an ellipsis, but open a bar, or a dialog of the system, which a test cannot close. */
    private static final Set<String> WITHOUT_OWN_DIALOG = Set.of(
            "Find…",
            "Replace…",
            "Open…",
            "Open as Template…",
            "Save As…",
            "Compare with a Copy…",
            "Print…",
            "Other…",
            "Save as PDF or Picture…",
            "Import Bookings…",
            "Show Members of Another Plan…");

    private final List<WeakReference<Object>> closed = new ArrayList<>();

    private static IWorkbenchPage page() {
        return Workbench.window().getActivePage();
    }

    /** Our own, and the two of the platform that show our pages. */
    private static List<String> viewIds() {
        return Stream.concat(
                        Stream.of(IPageLayout.ID_PROP_SHEET, IPageLayout.ID_OUTLINE),
                        Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
                                .map(IViewDescriptor::getId)
                                .filter(id -> id.startsWith("org.planwright.")))
                .toList();
    }

    /** Every command has a place in the menu bar, and an ellipsis there says that it asks something. */
    private static List<String> dialogEntries() {
        return Widgets.items(Workbench.window().getShell().getMenuBar()).stream()
                .filter(MenuItem::isEnabled)
                .map(item -> Widgets.plain(item.getText()))
                .filter(entry -> entry.endsWith("…") || entry.startsWith("About "))
                .filter(entry -> !WITHOUT_OWN_DIALOG.contains(entry))
                .distinct()
                .toList();
    }

    /** Enables the commands that need a member, a booking or a schedule. */
    private void selectNewBooking() {
        Row member = Members.create("Aiko", false);
        Ui.run(() -> MemberEdits.add(bot.chart().document(), bot.plan(), List.of(member)));
        Widgets.choose("New Booking…");
        Text text = Forms.text("Text");
        Ui.run(() -> text.setText("Dentist"));
        Widgets.answer("Book");
        Ui.run(() -> {
            bot.editor().site().orElseThrow().pages().show(Pages.CHART);
            bot.chart().selection().set(member.getSchedules());
        });
        Ui.settle();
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
        List<String> views = Ui.get(LeakTest::viewIds);
        assertTrue(views.contains(Views.HISTORY), views::toString);
        try {
            assertNothingStays(views.size(), i -> {
                IViewPart view = Ui.get(() -> assertDoesNotThrow(() -> page().showView(views.get(i % views.size()))));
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
        selectNewBooking();
        List<String> dialogs = Ui.get(LeakTest::dialogEntries);
        assertTrue(dialogs.containsAll(List.of("About Planwright", "Filter…", "Repeat…")), dialogs::toString);
        assertNothingStays(dialogs.size(), i -> {
            Widgets.choose(dialogs.get(i % dialogs.size()));
            Shell shell = Widgets.control(
                    Shell.class,
                    each -> each.getData() instanceof Dialog && !(each.getData() instanceof ProgressMonitorDialog));
            Ui.run(() -> {
                closed.add(new WeakReference<>(shell.getData()));
                shell.close();
                bot.editor().site().orElseThrow().pages().show(Pages.CHART);
            });
            Ui.await(
                    "the window after " + dialogs.get(i % dialogs.size()),
                    () -> shell.isDisposed()
                            && Workbench.window().getShell().getDisplay().getActiveShell()
                                    == Workbench.window().getShell());
        });
    }
}
