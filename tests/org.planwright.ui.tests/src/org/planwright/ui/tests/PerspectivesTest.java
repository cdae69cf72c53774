package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.junit.jupiter.api.Test;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Workbench;
import org.planwright.ui.workbench.PlanningPerspective;

/** What each perspective shows of the window's frame. */
class PerspectivesTest extends ChartTest {
    private static final String TEAM = "org.planwright.team.ui.perspective";
    private static final List<String> OF_PLANNING = List.of(
            "open",
            "row",
            "milestone",
            "memoTool",
            "linkTool",
            "shape",
            "colour",
            "zoomDay",
            "zoomWeek",
            "zoomMonth",
            "fit",
            "today",
            "filter");
    private static final List<String> OF_TEAM = List.of("open", "book", "slot", "member");

    private static Stream<ToolItem> items(Control control) {
        if (control instanceof ToolBar bar) {
            return Stream.of(bar.getItems());
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(PerspectivesTest::items)
                : Stream.empty();
    }

    /** The last word of each command's id, for the tools that tell the perspectives apart and one that they share. */
    private static List<String> tools(IWorkbenchWindow window) {
        return items(window.getShell())
                .map(ToolItem::getData)
                .filter(IContributionItem.class::isInstance)
                .map(item -> String.valueOf(((IContributionItem) item).getId()))
                .filter(id -> id.startsWith("org.planwright."))
                .map(id -> id.replaceAll(".*\\.|Menu$", ""))
                .filter(name -> OF_PLANNING.contains(name) || OF_TEAM.contains(name))
                .toList();
    }

    private static void turn(IWorkbenchWindow window, String perspective) {
        Ui.run(() -> window.getActivePage()
                .setPerspective(window.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(perspective)));
    }

    @Test
    void eachWindowShowsTheToolsOfItsOwnPerspective() {
        IWorkbenchWindow first = Ui.get(Workbench::window);
        Ui.expect(OF_PLANNING, () -> tools(first));
        turn(first, TEAM);
        Ui.expect(OF_TEAM, () -> tools(first));
        turn(first, PlanningPerspective.ID);
        Ui.expect(OF_PLANNING, () -> tools(first));

        IWorkbenchWindow second =
                Ui.get(() -> assertDoesNotThrow(() -> first.getWorkbench().openWorkbenchWindow(TEAM, null)));
        Ui.await(
                "the second window",
                () -> second.getShell() == Display.getCurrent().getActiveShell());
        Ui.settle();
        Ui.expect(List.of(OF_PLANNING, OF_TEAM), () -> List.of(tools(first), tools(second)));
    }
}
