package org.planwright.ui.tests;

import static java.awt.event.KeyEvent.VK_ALT;
import static java.awt.event.KeyEvent.VK_B;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_DOWN;
import static java.awt.event.KeyEvent.VK_END;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_F11;
import static java.awt.event.KeyEvent.VK_HOME;
import static java.awt.event.KeyEvent.VK_L;
import static java.awt.event.KeyEvent.VK_LEFT;
import static java.awt.event.KeyEvent.VK_RIGHT;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_SPACE;
import static java.awt.event.KeyEvent.VK_TAB;
import static java.awt.event.KeyEvent.VK_UP;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.planwright.ui.tests.driver.Ui;

/** The chart without a mouse, and without looking. */
class KeyboardTest extends ChartTest {
    private void expectSpoken(String text) {
        Ui.expect(text, () -> bot.canvas().spoken().lastSpoken());
    }

    @Test
    void rowsCellsAndBarsAreNamedAsTheKeysReachThem() {
        hands.keys(VK_HOME);
        expectSpoken("Task 0, level 1");
        hands.keys(VK_DOWN);
        hands.keys(VK_ALT, VK_RIGHT);
        expectSpoken("Task 1, level 2");
        hands.keys(VK_TAB);
        hands.keys(VK_TAB);
        expectSpoken("Task 1, Days: 2");
        hands.keys(VK_SPACE);
        expectSpoken("Step 1, Wed 3 Mar 2027 – Thu 4 Mar 2027");
        hands.keys(VK_RIGHT);
        expectSpoken("Step 1, Thu 4 Mar 2027 – Fri 5 Mar 2027");
        hands.keys(VK_ESCAPE);
        hands.keys(VK_HOME);
        hands.keys(VK_LEFT);
        expectSpoken("Task 0, level 1, folded");
        assertEquals(
                List.of(
                        "Task 0, level 1, folded",
                        "Task 2, level 1",
                        "Task 3, level 1",
                        "Task 4, level 1",
                        "Step 0, Mon 1 Mar 2027 – Tue 2 Mar 2027"),
                Ui.get(() -> bot.canvas().spoken().names().subList(0, 5)));
    }

    @Test
    void aRowAndItsBarAreAddedAndLinked() {
        hands.keys(VK_END);
        hands.keys(VK_F11);
        bot.awaitTyping();
        hands.enter("Open");
        hands.keys(VK_CONTROL, VK_B);
        bot.awaitTyping();
        hands.enter("Party");
        hands.keys(VK_SPACE);
        expectSpoken("Open, level 1");
        hands.keys(VK_UP);
        hands.keys(VK_SHIFT, VK_DOWN);
        hands.keys(VK_CONTROL, VK_L);
        Ui.expect(
                List.of("Step 4"),
                () -> bot.plan().getLinks().stream()
                        .filter(link -> link.getTarget().getText().equals("Party"))
                        .map(link -> link.getSource().getText())
                        .toList());
    }
}
