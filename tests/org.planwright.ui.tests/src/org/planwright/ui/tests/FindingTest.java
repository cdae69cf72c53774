package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.planwright.ui.plans.OpenPlans;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;

class FindingTest extends ChartTest {
    private void filterOnRowText(String text) {
        hands.keys(KeyEvent.VK_F6);
        Forms.retype("Con&tains", text);
        Widgets.answer("OK");
        EditorBot.inFront();
    }

    @Test
    void aFilterIsPlainToSeeAndNeitherUndoneNorStored() throws IOException {
        byte[] before = Files.readAllBytes(file);
        hands.drag(bot.day(1, 0), bot.day(11, 0));

        filterOnRowText("3");
        Ui.expect(List.of("Task 3"), bot::outline);
        Widgets.label("Filtered: Row text contains “3” — 1 of 5 rows shown");

        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        Ui.expect(false, bot.editor()::isDirty);
        Ui.expect(List.of("Task 3"), bot::outline);
        assertArrayEquals(before, Files.readAllBytes(file));

        hands.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_F6);
        Ui.expect(5, () -> bot.outline().size());
    }

    @Test
    void aSavedFilterIsOfferedWhenThePlanIsOpenedAgain() {
        filterOnRowText("2");
        Widgets.follow("Save…");
        Widgets.control(Combo.class, Combo::isFocusControl);
        hands.type("Mine");
        Widgets.answer("OK");
        Widgets.follow("Clear");
        Ui.expect(5, () -> bot.outline().size());
        bot.close();
        Ui.run(OpenPlans.get()::awaitClosing);

        EditorBot again = EditorBot.open(file);
        Widgets.choose("Mine");

        Ui.expect(List.of("Task 2"), again::outline);
    }

    @Test
    void theMenuFiltersAndSortsByTheCurrentCell() {
        hands.click(bot.cell(0, 1));
        Stream.of("Ben", "Aiko", "Ben").forEach(hands::enter);

        Widgets.choose("Sort Ascending");
        Ui.expect(List.of("Task 1", "Task 0", "Task 2", "Task 3", "Task 4"), bot::outline);

        hands.click(bot.cell(1, 1));
        Widgets.choose("Filter by This Value");
        Ui.expect(List.of("Task 0", "Task 2"), bot::outline);
    }

    @Test
    void openingAMatchRevealsItAndReplaceAllIsOneStep() {
        hands.click(bot.cell(3, 0));
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_H);
        Ui.expect(4, () -> bot.outline().size());

        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_R);
        Forms.enter("Find", "STEP 3");
        Ui.expect(
                List.of(Ui.get(() -> bot.schedule(3))),
                () -> bot.chart().selection().elements());
        Ui.expect(5, () -> bot.outline().size());

        Forms.retype("Find", "step");
        Widgets.label("5 matches");
        Forms.retype("Replace with", "Stage");
        hands.click(Widgets.centre(Widgets.button("Replace All")));
        Ui.expect("Stage 4", () -> bot.schedule(4).getText());

        hands.keys(KeyEvent.VK_ESCAPE);
        EditorBot.inFront();
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        Ui.expect(false, bot.editor()::isDirty);
    }
}
