package org.planwright.ui.tests;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.planwright.chart.surface.Spot;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.ui.canvas.MonthGrid;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;

/** The first column takes the kind that a test gives it. */
class TypedCellsTest extends ChartTest {
    private void make(ColumnKind kind) {
        Ui.run(() -> bot.chart().document().edit("Set up", () -> {
            column().setKind(kind);
            column().setChoices("Open\nDone");
        }));
    }

    private Column column() {
        return bot.plan().getColumns().get(0);
    }

    private List<String> texts() {
        return Stream.of(0, 1, 2)
                .map(i -> bot.chart().cells().text(bot.row(i), column()))
                .toList();
    }

    private Point control(int lane) {
        return bot.at(chart -> chart.viewport()
                .table()
                .find(column())
                .control(chart.viewport().strip(chart.lanes().get(lane)))
                .centre());
    }

    @Test
    void aClickOrSpaceTicks() {
        make(ColumnKind.TICK);
        hands.click(control(0));
        hands.keys(KeyEvent.VK_DOWN);
        hands.keys(KeyEvent.VK_SPACE);
        Ui.expect(List.of("✓", "✓", ""), this::texts);
    }

    @Test
    void aDragSelectsCellsAndDeleteEmptiesThem() {
        hands.click(bot.cell(0, 1));
        for (String name : List.of("Aiko", "Ben", "Chen")) {
            hands.type(name);
            hands.keys(KeyEvent.VK_DOWN);
        }
        Ui.expect(List.of("Aiko", "Ben", "Chen"), this::texts);
        hands.drag(bot.cell(1, 1), bot.cell(2, 2));
        hands.keys(KeyEvent.VK_DELETE);
        Ui.expect(List.of("Aiko", "", ""), this::texts);
    }

    @Test
    void aChoiceIsPickedFromItsList() {
        make(ColumnKind.CHOICE);
        hands.click(bot.cell(1, 1));
        Widgets.pickFromPopup(() -> hands.click(control(1)), "Done");
        Ui.expect(List.of("", "Done", ""), this::texts);
    }

    @Test
    void aDateIsPickedFromTheCalendar() {
        make(ColumnKind.START);
        hands.click(bot.cell(1, 1));
        hands.click(control(1));
        MonthGrid month = Widgets.control(MonthGrid.class, Control::isFocusControl);
        Widgets.awaitPaint(month);
        Spot day = Ui.get(() -> month.box(Plans.FIRST_DAY.plusDays(15)).centre());
        hands.click(Ui.get(() -> month.toDisplay((int) day.x(), (int) day.y())));
        Ui.expect(Plans.march(16, 17), () -> bot.schedule(1).getTiming());
    }

    /** An input method hands a word to the chart as several keys at once. */
    @Test
    void aJapaneseWordIsTypedOverACellWhole() {
        hands.click(bot.cell(0, 1));
        Ui.run(() -> "設計".chars().forEach(letter -> {
            Event key = new Event();
            key.character = (char) letter;
            bot.canvas().notifyListeners(SWT.KeyDown, key);
        }));
        bot.awaitTyping();
        hands.keys(KeyEvent.VK_ENTER);
        Ui.expect(List.of("設計", "", ""), this::texts);
    }
}
