package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.planwright.fixtures.Plans;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;

class TableTest extends ChartTest {
    @Test
    void theOfferBelowTheRowsAddsOne() {
        hands.click(EditorBot.moved(bot.cell(5, 0), -60, 0));
        bot.awaitTyping();
        hands.enter("Launch");

        Ui.expect("Launch", () -> bot.outline().get(5));
    }

    @Test
    void keysAddRowsBelowAndAsChildren() {
        hands.click(bot.cell(0, 0));
        hands.keys(KeyEvent.VK_F11);
        bot.awaitTyping();
        hands.enter("Menu");
        hands.keys(KeyEvent.VK_F12);
        bot.awaitTyping();
        hands.enter("Recipes");

        Ui.expect(
                List.of("Task 0", "Menu", " Recipes", "Task 1"),
                () -> bot.outline().subList(0, 4));
    }

    @Test
    void doubleClickRenamesARow() {
        hands.doubleClick(bot.cell(2, 0));
        bot.awaitTyping();
        hands.enter("Permit");

        Ui.expect("Permit", () -> bot.row(2).getText());
    }

    @Test
    void draggingARowReordersAndNests() {
        hands.drag(bot.cell(4, 0), EditorBot.moved(bot.cell(0, 0), 0, -13));
        Ui.expect(List.of("Task 4", "Task 0", "Task 1", "Task 2", "Task 3"), bot::outline);

        hands.drag(bot.cell(3, 0), bot.cell(1, 0));
        Ui.expect(List.of("Task 4", "Task 0", " Task 2", "Task 1", "Task 3"), bot::outline);
    }

    @Test
    void theMarkFoldsARowWithoutChangingThePlan() {
        hands.click(bot.cell(1, 0));
        hands.keys(KeyEvent.VK_ALT, KeyEvent.VK_RIGHT);
        Ui.expect(" Task 1", () -> bot.outline().get(1));

        hands.click(
                bot.at(chart -> chart.headers().twistie(chart.lanes().get(0)).centre()));

        Ui.expect(List.of("Task 0", "Task 2", "Task 3", "Task 4"), bot::outline);
        Ui.expect(Optional.of("Indent “Task 1”"), bot.chart().document().history()::undoLabel);
    }

    @Test
    void typingReplacesACellAndEnterGoesDown() {
        hands.click(bot.cell(0, 1));
        hands.enter("Aiko");
        hands.enter("Ben");

        Ui.expect(
                List.of("Aiko", "Ben"),
                () -> Stream.of(0, 1)
                        .flatMap(i -> bot.row(i).getCells().stream())
                        .map(Cell::getValue)
                        .toList());
    }

    @Test
    void aBadValueInACellIsExplainedAndChangesNothing() {
        hands.click(bot.cell(0, 2));
        hands.enter("many");

        Widgets.label("“many” is not a whole number");
        assertFalse(Ui.get(bot.editor()::isDirty));

        hands.keys(KeyEvent.VK_ESCAPE);
        hands.enter("9");
        Ui.expect(Plans.march(1, 9), () -> bot.schedule(0).getTiming());
    }

    @Test
    void bordersResizeRowsAndColumns() {
        Point border = EditorBot.moved(bot.cell(1, 0), 0, 15);
        hands.drag(border, EditorBot.moved(border, 0, 21));
        Point edge = EditorBot.moved(bot.title(1), 46, 0);
        hands.drag(edge, EditorBot.moved(edge, 40, 0));

        Ui.expect(
                List.of(52, 132),
                () -> List.of(
                        bot.row(1).getHeight(), bot.plan().getColumns().get(0).getWidth()));
    }

    @Test
    void draggingATitleReordersColumns() {
        hands.drag(bot.title(2), bot.title(1));

        Ui.expect(
                List.of("Days", "Owner"),
                () -> bot.plan().getColumns().stream().map(Column::getTitle).toList());
    }

    @Test
    void theMenuAddsAColumnToBeNamed() {
        Widgets.choose("Text Column");
        bot.awaitTyping();
        hands.enter("Room");

        Ui.expect("Room", () -> bot.plan().getColumns().get(2).getTitle());
    }

    @Test
    void aListOfRowsIsTypedWithoutTheMouse() {
        hands.click(bot.cell(4, 0));
        hands.enter("Staff");
        hands.enter("Hiring");
        hands.keys(KeyEvent.VK_ALT, KeyEvent.VK_RIGHT);
        hands.enter("Training");

        Ui.expect(
                List.of("Staff", " Hiring", " Training"),
                () -> bot.outline().stream().skip(4).toList());

        hands.click(bot.cell(0, 0));
        hands.enter("Lease");
        hands.enter("Permit");
        Ui.expect(List.of("Lease", "Permit", "Task 2"), () -> bot.outline().subList(0, 3));
    }

    @Test
    void aRowChangesItsLevelWhileItsNameIsTyped() {
        hands.click(bot.cell(4, 0));
        hands.type("H");
        bot.awaitTyping();
        hands.keys(KeyEvent.VK_ALT, KeyEvent.VK_RIGHT);
        hands.enter("iring");
        hands.type("O");
        bot.awaitTyping();
        hands.keys(KeyEvent.VK_ALT, KeyEvent.VK_LEFT);
        hands.enter("pening");

        Ui.expect(
                List.of("Task 3", " Hiring", "Opening"),
                () -> bot.outline().stream().skip(3).toList());
    }

    @Test
    void doubleClickBelowTheRowsAddsOne() {
        hands.doubleClick(EditorBot.moved(bot.cell(5, 1), 0, 80));
        bot.awaitTyping();
        hands.enter("Launch");

        Ui.expect("Launch", () -> bot.outline().get(5));
    }
}
