package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.IHandler2;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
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
    private void retype(String field, String text) {
        hands.click(Widgets.centre(Widgets.field(field)));
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
        hands.type(text);
    }

    private void selectBar(String id) {
        hands.click(bot.on(id));
        hands.click(Widgets.centre(Widgets.link("Schedule")));
    }

    @Test
    void propertiesEditTheSelectionAndFollowUndo() {
        selectBar("s1");
        Text end = Widgets.field("End");
        Ui.expect("Thu 4 Mar 2027", end::getText);

        retype("End", "2027-03-12");
        hands.keys(KeyEvent.VK_ENTER);
        Ui.expect(Plans.march(3, 12), () -> bot.schedule(1).getTiming());
        Ui.expect("10", Widgets.field("Days")::getText);

        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        Ui.expect("Thu 4 Mar 2027", end::getText);
    }

    @Test
    void aBadValueIsExplainedBesideItsField() {
        selectBar("s1");

        retype("Progress", "150");
        hands.keys(KeyEvent.VK_ENTER);

        Widgets.label("from 0 to 100");
        assertFalse(Ui.get(bot.editor()::isDirty));
    }

    @Test
    void whatWasTypedGoesToTheBarThatWasShown() {
        selectBar("s1");
        retype("Text", "Lease");

        hands.click(bot.on("s3"));

        Ui.expect("Step 3", Widgets.field("Text")::getText);
        Ui.expect(
                List.of("Lease", "Step 3"),
                () -> List.of(bot.schedule(1).getText(), bot.schedule(3).getText()));
    }

    @Test
    void oneFieldEditsSeveralBars() {
        selectBar("s0");
        hands.holding(KeyEvent.VK_CONTROL, () -> hands.click(bot.on("s2")));

        retype("Progress", "40");
        hands.keys(KeyEvent.VK_ENTER);

        Ui.expect(
                Arrays.asList(40, null, 40),
                () -> Stream.of(0, 1, 2).map(i -> bot.schedule(i).getProgress()).toList());
    }

    @Test
    void deleteInAFieldDeletesTextAndNotTheBar() {
        selectBar("s1");
        retype("Text", "");

        hands.keys(KeyEvent.VK_DELETE);

        Ui.expect("", Widgets.field("Text")::getText);
        assertEquals(1, Ui.get(() -> bot.row(1).getSchedules().size()));
    }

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
        Ui.expect("32", Widgets.field("Height")::getText);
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
