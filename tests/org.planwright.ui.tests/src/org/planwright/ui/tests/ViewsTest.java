package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.IHandler2;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.services.IEvaluationService;
import org.junit.jupiter.api.Test;
import org.planwright.core.edit.ElementEdits;
import org.planwright.fixtures.Plans;
import org.planwright.model.Row;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.tests.driver.Workbench;

class ViewsTest extends ChartTest {
    @Test
    void theOutlineFollowsThePlanAndSelectsInTheChart() {
        Widgets.choose("Outline");
        Tree tree = Widgets.control(Tree.class, each -> each.getItemCount() == 5);
        Ui.run(() -> ElementEdits.rename(bot.chart().document(), bot.row(2), "Permit"));
        Ui.expect("Permit", () -> tree.getItem(2).getText());

        Widgets.awaitPaint(tree);
        hands.click(
                Ui.get(() -> tree.toDisplay(Geometry.centerPoint(tree.getItem(2).getBounds()))));

        Ui.expect(
                List.of("r2"),
                () -> bot.chart().selectedRows().stream().map(Row::getId).toList());
        Ui.expect("32", Forms.text("Height")::getText);
    }

    @Test
    void thePlanIsClosedFromAViewToo() {
        Widgets.choose("Outline");
        Tree tree = Widgets.control(Tree.class, each -> each.getItemCount() == 5);
        Widgets.awaitPaint(tree);
        hands.click(
                Ui.get(() -> tree.toDisplay(Geometry.centerPoint(tree.getItem(2).getBounds()))));
        Ui.await("the outline to have the focus", tree::isFocusControl);

        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_W);

        Ui.await("the editor to close", bot.canvas()::isDisposed);
    }

    @Test
    void aNewWindowShowsTheSamePlanLiveWithOneUndoHistory() {
        hands.drag(bot.day(3, 1), bot.day(13, 1));

        Widgets.choose("New Window");
        Ui.await(
                "the second window",
                () -> Workbench.window() != bot.editor().getSite().getWorkbenchWindow()
                        && Workbench.window().getShell() == Display.getCurrent().getActiveShell());
        EditorBot twin = EditorBot.inFront();
        Ui.expect(
                "shop.pwplan – Planwright", () -> Workbench.window().getShell().getText());

        hands.drag(twin.day(5, 2), twin.day(15, 2));
        Ui.expect(Plans.march(15, 16), () -> bot.schedule(2).getTiming());

        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        Ui.expect(Plans.march(3, 4), () -> bot.schedule(1).getTiming());
        Ui.expect(false, bot.editor()::isDirty);
    }

    @Test
    void everyCommandOfOursHasAHandlerAndAPlaceInAMenu() {
        Ui.run(() -> {
            Set<String> entries = Widgets.items(Workbench.window().getShell().getMenuBar()).stream()
                    .map(item -> Widgets.plain(item.getText()))
                    .collect(Collectors.toSet());
            List<IConfigurationElement> commands = Stream.of(
                            Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.commands"))
                    .filter(each -> each.getName().equals("command")
                            && each.getAttribute("id").startsWith("org.planwright."))
                    .toList();
            assertFalse(commands.isEmpty());
            for (IConfigurationElement command : commands) {
                String name = command.getAttribute("name");
                IHandler2 handler =
                        (IHandler2) assertDoesNotThrow(() -> command.createExecutableExtension("defaultHandler"), name);
                handler.setEnabled(
                        Workbench.window().getService(IEvaluationService.class).getCurrentState());
                assertTrue(entries.contains(name) || Set.of("Shape", "Colour").contains(name), name);
            }
        });
    }
}
