package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.KeyEvent;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.planwright.chart.scene.Overlay;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.LoadSettings;
import org.planwright.chart.view.Switch;
import org.planwright.fixtures.Plans;
import org.planwright.model.ColumnKind;
import org.planwright.model.Element;
import org.planwright.ui.editor.Views;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;
import org.planwright.ui.tests.driver.Workbench;

/** Dependencies, problems, baselines, load and deadlines, as a user meets them. */
class ChartSchedulingTest extends ChartTest {
    private void edit(Runnable change) {
        Ui.run(() -> bot.chart().document().edit("Prepare", change));
    }

    private void selectFirstLine(Table table) {
        Widgets.awaitPaint(table);
        hands.click(Ui.get(
                () -> table.toDisplay(Geometry.centerPoint(table.getItem(0).getBounds(1)))));
    }

    private static Table table(String firstTitle) {
        return Widgets.control(
                Table.class,
                each -> each.getColumnCount() > 0 && each.getColumn(0).getText().equals(firstTitle));
    }

    private static List<String> lines(Table table) {
        return Stream.of(table.getItems()).map(TableItem::getText).toList();
    }

    @AfterEach
    void closeViews() {
        Ui.run(() -> {
            IWorkbenchPage page = Workbench.window().getActivePage();
            Stream.of(Views.DEADLINES, Views.PROBLEMS)
                    .map(page::findViewReference)
                    .filter(Objects::nonNull)
                    .forEach(page::hideView);
        });
    }

    @Test
    void successorsFollowADragAndOneUndoTakesAllBack() {
        Widgets.choose("Automatic Scheduling");
        Ui.expect(Plans.march(8, 8), () -> bot.schedule(3).getTiming());

        hands.hold(bot.day(3, 1), bot.day(10, 1));
        Ui.expect(
                3L,
                () -> bot.chart().preview().overlays().stream()
                        .filter(Overlay.Ghost.class::isInstance)
                        .count());
        hands.release();

        Ui.expect(Plans.march(15, 15), () -> bot.schedule(3).getTiming());
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        Ui.expect(
                List.of(Plans.march(3, 4), Plans.march(8, 8)),
                () -> List.of(bot.schedule(1).getTiming(), bot.schedule(3).getTiming()));
    }

    @Test
    void aBrokenLinkIsListedAndItsQuickFixMovesTheSuccessors() {
        hands.drag(bot.day(7, 3), bot.day(9, 3));
        Widgets.control(
                org.eclipse.swt.widgets.Link.class, line -> line.getText().contains("1 problem"));
        hands.keys(KeyEvent.VK_ALT, KeyEvent.VK_P);
        Table table = table("Problem");
        Ui.expect(List.of("“Step 4” is too early for its link from “Step 3” (Finish to start)."), () -> lines(table));
        assertEquals(Plans.march(9, 10), Ui.get(() -> bot.schedule(4).getTiming()));

        selectFirstLine(table);
        hands.click(Widgets.centre(Widgets.button("Move Successors")));

        Ui.expect(Plans.march(11, 12), () -> bot.schedule(4).getTiming());
        Ui.expect(List.of(), () -> lines(table));
    }

    @Test
    void typeAndLagAreTypedOnALinkAndInTheColumn() {
        edit(() -> bot.schedule(4).setTiming(Plans.march(22, 23)));
        hands.doubleClick(bot.at(chart -> chart.scene().routes().stream()
                .filter(route -> route.link().getTarget() == bot.schedule(4))
                .findFirst()
                .orElseThrow()
                .middle()));
        bot.awaitTyping();
        hands.enter("ss-1");
        Widgets.choose("Predecessors Column");
        int column = Ui.find(
                "the column",
                () -> IntStream.range(0, bot.plan().getColumns().size())
                        .boxed()
                        .filter(i -> bot.plan().getColumns().get(i).getKind() == ColumnKind.PREDECESSORS)
                        .findFirst());
        Supplier<String> cell = () ->
                bot.chart().cells().text(bot.row(4), bot.plan().getColumns().get(column));
        Ui.expect("4SS-1d", cell);

        hands.click(bot.cell(4, column + 1));
        hands.enter("2ff");

        Ui.expect("2FF", cell);
        Ui.expect("s1", () -> bot.plan().getLinks().get(3).getSource().getId());
    }

    @Test
    void propertiesTellTheCriticalPathAndTheBaseline() {
        Widgets.choose("Baselines…");
        Forms.follow("Take a baseline");
        Ui.await("the name to be typed", () -> Display.getCurrent().getFocusControl() instanceof Text);
        hands.enter("Agreed");
        Widgets.answer("Close");
        Ui.expect("Agreed", () -> bot.plan().getShownBaseline().getName());
        EditorBot.inFront();

        hands.drag(bot.day(9, 4), bot.day(11, 4));
        Forms.follow("Bar");

        Widgets.label("On the critical path");
        Widgets.label("2 days later than the baseline");
    }

    @Test
    void workIsTickedOffInTheDeadlinesViewAndShownInTheChart() {
        edit(() -> {
            bot.schedule(1).setDeadline(bot.chart().today().plusDays(10).atStartOfDay());
            bot.schedule(3).setDeadline(bot.chart().today().minusDays(1).atStartOfDay());
        });
        hands.keys(KeyEvent.VK_ALT, KeyEvent.VK_D);
        Table table = table("Work");
        Ui.expect(List.of("Step 3", "Step 1"), () -> lines(table));
        Ui.expect("-2", () -> table.getItem(0).getText(3));

        selectFirstLine(table);
        Ui.expect(
                "s3",
                () -> bot.chart().selection().elements().stream()
                        .map(Element::getId)
                        .collect(Collectors.joining()));
        hands.click(Widgets.centre(Widgets.button("Mark as Done")));

        Ui.expect(List.of("Step 1"), () -> lines(table));
        Ui.await("the day of completion", () -> bot.schedule(3).getCompleted() != null);
        hands.click(Widgets.centre(
                Widgets.control(Text.class, text -> text.getMessage().equals("Filter by any text"))));
        hands.type("zz");
        Ui.expect(List.of(), () -> lines(table));
    }

    @Test
    void theLoadGraphIsSetUpInItsDialogAndResizedByItsBorder() {
        Widgets.choose("Load Graph…");
        Forms.enter("Limit", "2");
        EditorBot.inFront();
        Ui.expect(new LoadSettings(130, 0, 2, false, ""), bot.chart().showing()::load);

        Point border =
                bot.at(chart -> new Spot(400, chart.viewport().loadStrip().top()));
        hands.drag(border, EditorBot.moved(border, 0, -50));

        Ui.expect(180, () -> bot.chart().showing().load().height());
        assertFalse(Ui.get(bot.editor()::isDirty));
    }

    @Test
    void theProgressLineGetsADateAndIsNotSaved() {
        Widgets.choose("Progress Line…");
        Forms.enter("Date", "20270305");

        Ui.expect(
                LocalDate.of(2027, 3, 5),
                () -> bot.chart().showing().progressLine().day());
        assertTrue(Ui.get(() -> bot.chart().showing().isOn(Switch.PROGRESS_LINE)
                && !bot.editor().isDirty()));
    }
}
