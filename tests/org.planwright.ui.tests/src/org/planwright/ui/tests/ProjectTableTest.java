package org.planwright.ui.tests;

import java.awt.event.KeyEvent;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.ProjectEdits;
import org.planwright.core.edit.RowEdits;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.Schedule;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;

class ProjectTableTest extends ChartTest {
    private void line(String... cells) {
        for (int i = 0; i < cells.length; i++) {
            hands.type(cells[i]);
            hands.keys(i < cells.length - 1 ? KeyEvent.VK_TAB : KeyEvent.VK_ENTER);
        }
    }

    @Test
    void aProjectIsTypedWithoutTheMouse() throws PlanFileException {
        bot = EditorBot.open(
                file.resolveSibling("move.pwplan"),
                ProjectEdits.setUp(NewElements.plan("Move"), Plans.FIRST_DAY, true),
                Mode.SHARED);
        line("Plan");
        hands.keys(KeyEvent.VK_ALT, KeyEvent.VK_RIGHT);
        line("Survey", "5d", "");
        hands.keys(KeyEvent.VK_ENTER);
        line("Pack", "x");
        Widgets.label("is not a duration");
        hands.keys(KeyEvent.VK_BACK_SPACE);
        line("2d", "2", "Anna");
        hands.type("Never mind");
        hands.keys(KeyEvent.VK_ESCAPE);

        Ui.expect(List.of("Plan", " Survey", " Pack"), bot::outline);
        Ui.expect(
                List.of(Plans.march(1, 5), Plans.march(8, 9)),
                () -> Trees.allSchedules(bot.plan()).stream()
                        .map(Schedule::getTiming)
                        .toList());
    }

    @Test
    void aCellIsFilledFromTheOneAbove() {
        hands.click(bot.cell(0, 1));
        hands.enter("Aiko");
        hands.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_ALT, KeyEvent.VK_D);
        Ui.expect(
                "Aiko",
                () -> bot.chart()
                        .cells()
                        .text(bot.row(1), bot.plan().getColumns().get(0)));
    }

    @Test
    void theDialogArrangesColumns() {
        hands.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_ALT, KeyEvent.VK_C);
        hands.click(Widgets.centre(Widgets.button("Move Up")));
        hands.click(Widgets.centre(Widgets.button("Add")));
        Forms.retype("&Title", "Site");
        Widgets.answer("OK");
        Ui.expect(
                List.of("Days", "Site", "Owner"),
                () -> bot.plan().getColumns().stream().map(Column::getTitle).toList());
    }

    @Test
    void deleteOnEmptyCanvasNamesTheRow() {
        Point empty = bot.day(20, 1);
        Widgets.pickFromPopup(() -> hands.dragWithRightButton(empty, empty), "Delete Row “Task 1”");
        Ui.expect(4, () -> bot.plan().getRows().size());
    }

    @Test
    void shiftingEverythingTakesFoldedRowsAlong() {
        Ui.run(() -> {
            RowEdits.indent(bot.chart().document(), List.of(bot.row(1)));
            bot.chart().setAllFolded(true);
        });
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_T);
        Forms.retype("By &days", "7");
        Widgets.answer("OK");
        Ui.expect(Plans.march(10, 11), () -> bot.schedule(1).getTiming());
    }
}
