package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.dnd.ByteArrayTransfer;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.model.ColumnKind;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;

class ClipboardTest extends ChartTest {
    private void control(int key) {
        hands.keys(KeyEvent.VK_CONTROL, key);
    }

    private static <T> T withClipboard(Function<Clipboard, T> use) {
        return Ui.get(() -> onUiThread(use));
    }

    private static <T> T onUiThread(Function<Clipboard, T> use) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            return use.apply(clipboard);
        } finally {
            clipboard.dispose();
        }
    }

    private static void offer(String text) {
        withClipboard(clipboard -> {
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            return text;
        });
    }

    @Test
    void linkedBarsGoToThePointer() {
        hands.click(bot.on("s0"));
        hands.holding(KeyEvent.VK_CONTROL, () -> hands.click(bot.on("s1")));
        control(KeyEvent.VK_C);

        hands.moveTo(bot.day(20, 3));
        control(KeyEvent.VK_V);

        Ui.expect(
                List.of(Plans.march(20, 21), Plans.march(22, 23)),
                () -> Stream.of(3, 4)
                        .flatMap(i -> bot.row(i).getSchedules().stream().skip(1))
                        .map(Schedule::getTiming)
                        .toList());
        Ui.expect(5, () -> bot.plan().getLinks().size());
    }

    @Test
    void aCutRowGoesIntoAnotherPlanAndToOtherProgramsAsText() throws PlanFileException {
        hands.click(bot.cell(1, 1));
        hands.enter("Aiko");
        hands.click(bot.cell(1, 0));
        control(KeyEvent.VK_X);
        Ui.expect(List.of("Task 0", "Task 2", "Task 3", "Task 4"), bot::outline);
        assertEquals(
                "Task 1\tAiko\t2\n", withClipboard(clipboard -> clipboard.getContents(TextTransfer.getInstance())));

        Plan plan = Plans.chains(1);
        plan.getColumns().add(NewElements.column("Owner", ColumnKind.TEXT));
        EditorBot other = EditorBot.open(file.resolveSibling("other.pwplan"), plan, Mode.SHARED);
        control(KeyEvent.VK_V);

        Ui.expect(List.of("Task 0", "Task 1"), other::outline);
        Widgets.label("Shared · all edits saved");
        Row stored = PlanFiles.read(file.resolveSibling("other.pwplan"), new NullProgressMonitor())
                .plan()
                .getRows()
                .get(1);
        assertEquals(
                List.of("Aiko", "Step 1"),
                List.of(
                        stored.getCells().get(0).getValue(),
                        stored.getSchedules().get(0).getText()));
    }

    @Test
    void aRowThatAnotherWorkbenchCopiedIsReadFromItsBytes() {
        Transfer bytes = new ByteArrayTransfer() {
            private final String name = "application/x-planwright-clipping";
            private final int id = registerType(name);

            @Override
            protected String[] getTypeNames() {
                return new String[] {name};
            }

            @Override
            protected int[] getTypeIds() {
                return new int[] {id};
            }
        };
        hands.click(bot.cell(1, 0));
        control(KeyEvent.VK_C);
        Object copied =
                Ui.find("the copy", () -> onUiThread(clipboard -> Optional.ofNullable(clipboard.getContents(bytes))));
        hands.click(bot.cell(4, 0));
        control(KeyEvent.VK_X);
        Ui.expect(4, () -> bot.outline().size());

        withClipboard(clipboard -> {
            clipboard.setContents(new Object[] {copied}, new Transfer[] {bytes});
            return copied;
        });
        hands.click(bot.cell(3, 0));
        control(KeyEvent.VK_V);

        Ui.expect(List.of("Task 0", "Task 1", "Task 2", "Task 3", "Task 1"), bot::outline);
    }

    @Test
    void textMakesRowsOnAHeaderAndFillsCellsOnACell() {
        offer("Menu\r\n\tRecipes\r\n");
        hands.click(bot.cell(4, 0));
        control(KeyEvent.VK_V);
        Ui.expect(
                List.of("Task 4", "Menu", " Recipes"),
                () -> bot.outline().stream().skip(4).toList());

        offer("Ben\t4\nDara\tmany\n");
        hands.click(bot.cell(0, 1));
        control(KeyEvent.VK_V);
        Widgets.label("Line 2, column “Days”");

        offer("Ben\t4\nDara\t1\n");
        control(KeyEvent.VK_V);
        Ui.expect(
                List.of(Plans.march(1, 4), Plans.march(3, 3)),
                () -> List.of(bot.schedule(0).getTiming(), bot.schedule(1).getTiming()));
    }

    @Test
    void inAFieldTheKeysAreTheFields() {
        offer("Lease");
        hands.doubleClick(bot.cell(0, 0));
        bot.awaitTyping();

        control(KeyEvent.VK_V);
        Widgets.control(
                Text.class, text -> text.isFocusControl() && text.getText().equals("Lease"));
        hands.keys(KeyEvent.VK_ENTER);

        Ui.expect(List.of("Lease", "Task 1", "Task 2", "Task 3", "Task 4"), bot::outline);
    }
}
