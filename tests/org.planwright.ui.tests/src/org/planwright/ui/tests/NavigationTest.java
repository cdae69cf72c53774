package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.event.KeyEvent;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.planwright.chart.ruler.Zoom;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.Switch;
import org.planwright.model.TierFormat;
import org.planwright.model.values.Lettering;
import org.planwright.ui.fields.DateField;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;

class NavigationTest extends ChartTest {
    private LocalDate leftDay() {
        return bot.chart()
                .viewport()
                .timeAt(bot.chart().viewport().canvas().left())
                .toLocalDate();
    }

    private Zoom preset() {
        return Zoom.of(bot.chart().viewport().scale());
    }

    @Test
    void keysStepThroughPresetsMonthsAndYears() {
        LocalDate start = Ui.get(this::leftDay);
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_RIGHT);
        hands.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_LEFT);
        Ui.expect(start.plusYears(1).minusMonths(1), this::leftDay);
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_TAB);
        Ui.expect(Zoom.WEEK, this::preset);
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_HOME);
        Ui.expect(
                true,
                () -> bot.chart().scene().figureOf("s0").isPresent()
                        && bot.chart().selection().contains(bot.schedule(0)));
    }

    @Test
    void theSliderZooms() {
        Point middle = Widgets.centre(Widgets.control(Scale.class, slider -> true));
        hands.drag(middle, EditorBot.moved(middle, -40, 0));
        Ui.expect(Zoom.MONTH, this::preset);
    }

    @Test
    void goingToADateExplainsABadOne() {
        Widgets.choose("Date…");
        Text date = Widgets.control(Text.class, text -> text.getParent() instanceof DateField && text.isFocusControl());
        hands.enter("20270230");
        Widgets.label("There is no such day");
        Ui.run(() -> date.setText("20270916"));
        Widgets.answer("OK");
        Ui.expect(LocalDate.of(2027, 9, 15), this::leftDay);
    }

    @Test
    void theRulersOwnMenuLeadsToItsTextSize() {
        Point ruler =
                bot.at(chart -> new Spot(chart.viewport().canvas().centre().x(), 10));
        CompletableFuture<Void> picked = CompletableFuture.runAsync(
                () -> Widgets.pickFromPopup(() -> hands.dragWithRightButton(ruler, ruler), "Ruler…"));
        Forms.choose("Text size", "12 pt");
        Widgets.answer("OK");
        picked.join();
        Ui.expect(Lettering.parse("12pt normal"), () -> bot.plan().getRulerFont());
    }

    @Test
    void tiersAreSavedInThePlan() {
        Widgets.choose("Ruler…");
        Combo upper = Widgets.control(
                Combo.class, combo -> combo.getShell() != bot.canvas().getShell());
        Ui.run(() -> {
            upper.select(IntStream.range(0, upper.getItemCount())
                    .filter(i -> upper.getItem(i).startsWith("Week:  W"))
                    .findFirst()
                    .orElseThrow());
            upper.notifyListeners(SWT.Selection, new Event());
        });
        Widgets.answer("OK");
        Ui.expect(TierFormat.WEEK_NUMBER, () -> bot.plan().getDayUpperTier());
    }

    @Test
    void switchesAndHiddenRowsReturnWithThePlanButAreNotInIt() {
        hands.click(bot.cell(2, 0));
        Widgets.choose("Hide");
        Widgets.choose("Day Totals");
        assertFalse(Ui.get(bot.editor()::isDirty));
        bot.close();
        EditorBot again = EditorBot.open(file);
        Ui.expect(
                List.of(4, true),
                () -> List.of(again.outline().size(), again.chart().showing().isOn(Switch.DAY_TOTALS)));
    }

    @Test
    void allRowsGetOneHeight() {
        Widgets.choose("Row Height…");
        Text height = Widgets.field("&Height in pixels");
        Ui.run(() -> height.setText("44"));
        Widgets.answer("OK");
        Ui.expect(5 * 44, bot.chart().lanes()::height);
    }

    @Test
    void theRightButtonAndTheRulerPan() {
        Point before = bot.on("s4");
        Point empty = bot.day(20, 2);

        hands.dragWithRightButton(empty, EditorBot.moved(empty, 90, 0));
        assertEquals(EditorBot.moved(before, 90, 0), bot.on("s4"));

        Point ruler = new Point(empty.x, bot.title(1).y);
        hands.drag(ruler, EditorBot.moved(ruler, -54, 0));
        assertEquals(EditorBot.moved(before, 36, 0), bot.on("s4"));
    }

    @Test
    void aDragAtTheEdgeScrolls() {
        Point edge =
                new Point(bot.at(chart -> new Spot(chart.viewport().canvas().right() - 3, 0)).x, bot.on("s4").y);
        LocalDateTime unseen = Ui.get(() -> bot.chart()
                .viewport()
                .timeAt(bot.chart().viewport().canvas().right())
                .plusDays(3));

        hands.hold(bot.on("s4"), edge);
        Ui.await(
                "later days",
                () -> bot.chart().viewport().x(unseen)
                        < bot.chart().viewport().canvas().right() - 60);
        hands.release();

        Ui.await(
                "the bar beyond the old edge",
                () -> bot.schedule(4).getTiming().start().isAfter(unseen));
    }
}
