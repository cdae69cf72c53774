package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.planwright.chart.gestures.Palette;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.Viewport;
import org.planwright.fixtures.Plans;
import org.planwright.model.Element;
import org.planwright.model.Link;
import org.planwright.model.Row;
import org.planwright.model.RowLayoutKind;
import org.planwright.model.Schedule;
import org.planwright.model.Side;
import org.planwright.model.values.Timing;
import org.planwright.ui.profile.UserProfile;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;

/** The gestures that arrange things which are already drawn. */
class ArrangingTest extends ChartTest {
    private void edit(Runnable change) {
        Ui.run(() -> bot.chart().document().edit("Set up", change));
    }

    private Link firstLink() {
        return bot.plan().getLinks().get(0);
    }

    private Point endOfFirstLink() {
        return bot.at(chart -> chart.scene().routes().stream()
                .filter(route -> route.link() == firstLink())
                .findFirst()
                .orElseThrow()
                .end(false));
    }

    private List<String> selected() {
        return bot.chart().selection().stream(Element.class)
                .map(Element::getId)
                .sorted()
                .toList();
    }

    @Test
    void theEndOfALinkIsDraggedToASideOfAnotherBar() {
        Ui.run(() -> bot.chart().selection().set(List.of(firstLink())));
        hands.drag(endOfFirstLink(), bot.on("s3", figure -> figure.port(Side.BOTTOM)));
        Ui.expect(
                List.of("s3", Side.BOTTOM),
                () -> List.of(firstLink().getTarget().getId(), firstLink().getTargetSide()));
    }

    @Test
    void aDragAsksWhatFollowsAndRemembersTheAnswer() {
        Ui.run(() -> UserProfile.get().settings().forgetAnswers());
        hands.drag(bot.day(5, 2), bot.day(8, 2));
        Widgets.label("“Step 2” now ends 3 days later");
        hands.click(Widgets.centre(Widgets.button("All that follows it, by calendar days")));
        hands.click(Widgets.centre(Widgets.button("Remember my answer (holding Shift asks again)")));
        Widgets.answer("OK");
        Ui.expect(
                List.of(Plans.march(3, 4), Plans.march(12, 13)),
                () -> List.of(bot.schedule(1).getTiming(), bot.schedule(4).getTiming()));
        hands.drag(bot.day(8, 2), bot.day(9, 2));
        Ui.expect(Plans.march(13, 14), () -> bot.schedule(4).getTiming());
        hands.holding(KeyEvent.VK_SHIFT, () -> hands.drag(bot.day(9, 2), bot.day(12, 2)));
        Widgets.answer("Cancel");
        Ui.expect(
                Optional.of("Move “Step 2” with 2 linked"),
                bot.chart().document().history()::undoLabel);
        Ui.expect(Plans.march(9, 10), () -> bot.schedule(2).getTiming());
    }

    @Test
    void controlDTakesARubberBandForOneDrag() {
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_D);
        hands.drag(bot.day(12, 0), bot.day(4, 2));
        Ui.expect(List.of("s1", "s2"), this::selected);
        Ui.expect(Palette.Tool.SELECT, bot.canvas().insertions().palette()::tool);
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_A);
        Ui.expect(List.of("s0", "s1", "s2", "s3", "s4"), this::selected);
    }

    @Test
    void aBarIsDraggedWithinAHighRowAndStackedWithAnother() {
        edit(() -> bot.row(1).setHeight(100));
        hands.drag(bot.on("s1"), EditorBot.moved(bot.on("s1"), 0, 31));
        Ui.expect(70, () -> bot.schedule(1).getOffset());
        hands.drag(bot.day(2, 1), bot.day(5, 1));
        bot.awaitTyping();
        hands.enter("Over");
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_K);
        Ui.expect(
                List.of(28, 4),
                () -> bot.row(1).getSchedules().stream()
                        .map(Schedule::getOffset)
                        .toList());
    }

    @Test
    void withoutSnappingABarEndsWithinADay() {
        Widgets.choose("Snap to Days");
        Widgets.label("Snap: off");
        hands.drag(bot.on("s1"), EditorBot.moved(bot.on("s1"), 27, 0));
        Ui.expect(
                Timing.parse("2027-03-04~12:00/2027-03-06~12:00"),
                () -> bot.schedule(1).getTiming());
    }

    @Test
    void shiftOnABorderResizesAllRowsOfTheLevel() {
        Point border = EditorBot.moved(bot.cell(1, 0), 0, 15);
        hands.holding(KeyEvent.VK_SHIFT, () -> hands.drag(border, EditorBot.moved(border, 0, 9)));
        Ui.expect(
                Set.of(40),
                () -> bot.plan().getRows().stream().map(Row::getHeight).collect(Collectors.toSet()));
    }

    @Test
    void aTallCellIsResizedAndTakesADroppedRow() {
        edit(() -> {
            bot.plan().setRowLayout(RowLayoutKind.NESTED);
            bot.row(0).getRows().addAll(List.of(bot.row(1), bot.row(2)));
        });
        Point edge = bot.at(chart -> new Spot(110, Viewport.HEADER + 40));
        hands.drag(edge, EditorBot.moved(edge, -30, 0));
        Ui.expect(80, () -> bot.row(0).getWidth());
        hands.drag(
                bot.cell(4, 0),
                bot.at(chart -> chart.headers().cell(chart.lanes().get(0)).centre()));
        Ui.expect(List.of("Task 0", " Task 1", " Task 2", " Task 4", "Task 3"), bot::outline);
    }

    @Test
    void aHiddenRowLeavesAMarkThatBringsItBack() {
        hands.click(bot.cell(2, 0));
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_H);
        Ui.expect(List.of("Task 0", "Task 1", "Task 3", "Task 4"), bot::outline);
        assertFalse(Ui.get(bot.editor()::isDirty));
        hands.click(bot.at(chart -> chart.hiddenMarks().get(0).box().centre()));
        Ui.expect(5, () -> bot.outline().size());
    }

    @Test
    void plusAndMinusFoldAParent() {
        edit(() -> bot.row(0).getRows().add(bot.row(1)));
        hands.click(bot.cell(0, 0));
        hands.keys(KeyEvent.VK_MINUS);
        Ui.expect(4, () -> bot.outline().size());
        hands.keys(KeyEvent.VK_ADD);
        Ui.expect(5, () -> bot.outline().size());
    }
}
