package org.planwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;

import java.awt.event.KeyEvent;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.surface.Spot;
import org.planwright.fixtures.Plans;
import org.planwright.model.Memo;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.ui.tests.driver.EditorBot;
import org.planwright.ui.tests.driver.Ui;
import org.planwright.ui.tests.driver.Widgets;

class DrawingTest extends ChartTest {
    @Test
    void draggingMovesABarToOtherDaysAndAnotherRow() {
        hands.drag(bot.day(3, 1), bot.day(15, 3));

        Ui.expect(Plans.march(15, 16), () -> bot.schedule(1).getTiming());
        Ui.expect("r3", () -> ((Row) bot.schedule(1).eContainer()).getId());
    }

    @Test
    void escapeCancelsADrag() {
        hands.hold(bot.day(3, 1), bot.day(15, 1));
        assertNotSame(Preview.NONE, Ui.get(bot.chart()::preview));

        hands.keys(KeyEvent.VK_ESCAPE);
        hands.release();

        assertEquals(Plans.march(3, 4), Ui.get(() -> bot.schedule(1).getTiming()));
    }

    @Test
    void draggingAnEndResizes() {
        hands.drag(
                bot.on(
                        "s2",
                        bar -> new Spot(
                                bar.box().right() - 2, bar.box().centre().y())),
                EditorBot.moved(bot.day(13, 2), 6, 0));
        hands.drag(
                bot.on(
                        "s2",
                        bar -> new Spot(bar.box().left() + 1, bar.box().centre().y())),
                EditorBot.moved(bot.day(2, 2), -6, 0));

        Ui.expect(Plans.march(2, 13), () -> bot.schedule(2).getTiming());
    }

    @Test
    void controlDragCopies() {
        hands.holding(KeyEvent.VK_CONTROL, () -> hands.drag(bot.day(3, 1), bot.day(20, 1)));

        Ui.expect(
                List.of(Plans.march(3, 4), Plans.march(20, 21)),
                () -> bot.row(1).getSchedules().stream()
                        .map(Schedule::getTiming)
                        .toList());
        Ui.expect("Step 1", () -> bot.row(1).getSchedules().get(1).getText());
    }

    @Test
    void draggingOnEmptyCanvasDrawsABarThatIsNamedAtOnce() {
        hands.drag(bot.day(15, 0), bot.day(19, 0));
        bot.awaitTyping();
        hands.enter("Fit-out");

        Ui.expect("Fit-out", () -> bot.row(0).getSchedules().get(1).getText());
        Ui.expect(Plans.march(15, 19), () -> bot.row(0).getSchedules().get(1).getTiming());
    }

    @Test
    void aBarDrawnBelowTheLastRowGetsARowOfItsName() {
        hands.drag(bot.day(15, 5), bot.day(19, 5));
        bot.awaitTyping();
        hands.enter("Party");

        Ui.expect("Party", () -> bot.plan().getRows().get(5).getText());
    }

    @Test
    void doubleClickPlacesAPoint() {
        hands.doubleClick(bot.day(17, 1));
        bot.awaitTyping();
        hands.enter("Signed");

        Ui.expect("Signed", () -> bot.row(1).getSchedules().get(1).getText());
        Ui.expect(
                Timing.point(LocalDate.of(2027, 3, 17)),
                () -> bot.row(1).getSchedules().get(1).getTiming());
    }

    @Test
    void draggingTheRingLinksTwoBars() {
        hands.moveTo(bot.on("s0"));
        hands.drag(bot.on("s0", Figure::linkHandle), bot.on("s3"));

        Ui.expect(5, () -> bot.plan().getLinks().size());
        Ui.expect(
                List.of("s0", "s3"),
                () -> List.of(
                        bot.plan().getLinks().get(4).getSource().getId(),
                        bot.plan().getLinks().get(4).getTarget().getId()));
    }

    @Test
    void aLinkThatWouldMakeACycleIsRefusedWithTheReason() {
        hands.click(Widgets.centre(Widgets.tool("Link")));
        hands.drag(bot.on("s3"), bot.on("s1"));

        Widgets.label("would wait for each other");
        assertEquals(4, Ui.get(() -> bot.plan().getLinks().size()));
    }

    @Test
    void draggingTheHandleSetsProgress() {
        hands.moveTo(bot.on("s2"));
        hands.drag(bot.on("s2", Figure::progressHandle), bot.on("s2"));

        Ui.expect(50, () -> bot.schedule(2).getProgress());
    }

    @Test
    void theMemoToolPlacesAMemoThatCanBeResized() {
        hands.click(Widgets.centre(Widgets.tool("Memo")));
        hands.click(bot.day(15, 0));
        bot.awaitTyping();
        hands.enter("Ask twice");
        Memo memo = Ui.get(() -> bot.row(0).getMemos().get(0));
        Point corner = bot.on(
                memo.getId(),
                figure -> new Spot(figure.box().right() - 3, figure.box().bottom() - 3));

        hands.drag(corner, EditorBot.moved(corner, 33, 23));

        Ui.expect(
                List.of("Ask twice", LocalDate.of(2027, 3, 15), 200, 64),
                () -> List.of(memo.getText(), memo.getTiming().firstDay(), memo.getWidth(), memo.getHeight()));
        Ui.expect(false, Widgets.tool("Memo")::getSelection);
    }

    @Test
    void aRubberBandSelectsBarsThatThenMoveTogether() {
        hands.holding(KeyEvent.VK_CONTROL, () -> hands.drag(bot.day(20, 1), bot.day(4, 2)));
        hands.drag(bot.day(5, 2), bot.day(15, 2));

        Ui.expect(
                List.of(Plans.march(1, 2), Plans.march(13, 14), Plans.march(15, 16)),
                () -> Stream.of(0, 1, 2).map(i -> bot.schedule(i).getTiming()).toList());
    }

    @Test
    void deleteRemovesAllSelectedBarsAndTheirLinksInOneStep() {
        String before = Ui.get(() -> Plans.describe(bot.plan()));
        hands.click(bot.on("s0"));
        hands.holding(KeyEvent.VK_CONTROL, () -> hands.click(bot.on("s4")));

        hands.keys(KeyEvent.VK_DELETE);
        Ui.expect(
                List.of(0, 0, 2),
                () -> List.of(
                        bot.row(0).getSchedules().size(),
                        bot.row(4).getSchedules().size(),
                        bot.plan().getLinks().size()));

        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        Ui.expect(before, () -> Plans.describe(bot.plan()));
    }

    @Test
    void selectAllTakesEveryBar() {
        hands.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_A);

        Ui.expect(5, () -> bot.chart().selection().elements(Schedule.class).size());
    }

    @Test
    void controlWheelZoomsAndTheToolBarFollows() {
        hands.moveTo(bot.day(20, 0));
        LocalDateTime under = Ui.get(() -> bot.chart()
                .viewport()
                .timeAt(bot.canvas().toControl(bot.canvas().getDisplay().getCursorLocation()).x));

        hands.holding(KeyEvent.VK_CONTROL, () -> hands.wheel(3));

        Ui.expect(true, Widgets.tool("Week")::getSelection);
        Ui.expect(
                under,
                () -> bot.chart()
                        .viewport()
                        .timeAt(bot.canvas().toControl(bot.canvas().getDisplay().getCursorLocation()).x));
    }

    @Test
    void theLinkToolLinksFromAnywhereOnABar() {
        hands.click(Widgets.centre(Widgets.tool("Link")));
        hands.drag(bot.on("s0"), bot.on("s3"));

        Ui.expect(
                List.of("s1", "s3"),
                () -> bot.plan().getLinks().stream()
                        .filter(link -> link.getSource() == bot.schedule(0))
                        .map(link -> link.getTarget().getId())
                        .toList());
    }
}
