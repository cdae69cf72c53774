package org.planwright.chart.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.chart.gestures.Palette;
import org.planwright.chart.gestures.Pointer;
import org.planwright.chart.scene.MemoText;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.typing.NameSlot;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.totals.Cells;
import org.planwright.fixtures.Plans;
import org.planwright.fixtures.RandomEdits;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Memo;
import org.planwright.model.Row;
import org.planwright.model.values.Timing;

/** The corners of the gestures. That each works with a real mouse is tested in the workbench. */
class GestureTest {
    private final Desk desk = new Desk(Plans.chains(5));
    private final String untouched = Plans.describe(desk.document.plan());

    @Test
    void aClickThatSlipsALittleChangesNothing() {
        Spot bar = desk.box(desk.schedule(1)).centre();

        desk.drag(bar, new Spot(bar.x() + 3, bar.y()));

        assertEquals(List.of(desk.schedule(1)), desk.chart.selection().elements());
        assertEquals(Optional.empty(), desk.document.history().undoLabel());
    }

    @Test
    void aDragShowsItsResultButChangesThePlanOnlyAtItsEnd() {
        desk.hold(desk.at(3, 1), Desk.plain(desk.at(13, 1)));

        assertEquals(
                desk.at(13, 1).x() - 10,
                desk.chart.scene().figureOf("s1").orElseThrow().box().left());
        assertTrue(RecordingSurface.of(desk.chart).texts.contains("Sat 13 Mar 2027 – Sun 14 Mar 2027  ·  2 days"));

        desk.mouse.cancel();
        desk.mouse.release(Desk.plain(desk.at(13, 1)));

        assertEquals(untouched, Plans.describe(desk.document.plan()));
    }

    @Test
    void aTimedBarKeepsItsTimeOfDayAtDayScale() {
        Timing timed = Timing.parse("2027-03-03T09:30/2027-03-06T17:00");
        ItemEdits.resize(desk.document, desk.schedule(1), timed);

        desk.drag(desk.at(5, 1), desk.at(8, 1));
        Box box = desk.box(desk.schedule(1));
        desk.drag(
                new Spot(box.right() - 1, box.centre().y()),
                new Spot(box.right() + 44, box.centre().y()));

        assertEquals(
                Timing.parse("2027-03-06T09:30/2027-03-11T17:00"),
                desk.schedule(1).getTiming());
    }

    @Test
    void altSuspendsSnapping() {
        Spot from = desk.at(3, 1);

        desk.drag(from, new Pointer(new Spot(from.x() + 5, from.y()), false, false, true));

        assertEquals(Plans.march(3, 4).plusMinutes(360), desk.schedule(1).getTiming());
    }

    @Test
    void anEndNeverPassesTheOther() {
        Box box = desk.box(desk.schedule(2));

        desk.drag(new Spot(box.right() - 1, box.centre().y()), desk.at(1, 2));
        assertEquals(Plans.march(5, 5), desk.schedule(2).getTiming());

        desk.drag(new Spot(box.left() + 1, box.centre().y()), desk.at(30, 2));
        assertEquals(Plans.march(5, 5), desk.schedule(2).getTiming());
    }

    @Test
    void drawingLeftwardsCoversTheSameDays() {
        desk.drag(desk.at(20, 0), desk.at(15, 0));

        assertEquals(Plans.march(15, 20), desk.row(0).getSchedules().get(1).getTiming());
    }

    @Test
    void drawingWhereTheRulerShowsHoursMakesATimedBar() {
        desk.chart.viewport().zoom(480, 0);
        double left = desk.chart.viewport().canvas().left();

        desk.drag(
                new Spot(left + 9 * 20 + 1, desk.strip(3).centre().y()),
                new Spot(left + 11 * 20 + 6, desk.strip(3).centre().y()));

        assertEquals(
                Timing.parse("2027-03-01T09:00/2027-03-01T11:30"),
                desk.row(3).getSchedules().get(1).getTiming());
    }

    @Test
    void severalBarsStopTogetherAtTheLastRow() {
        desk.chart.selection().set(List.of(desk.schedule(0), desk.schedule(2)));

        desk.hold(desk.at(1, 0), Desk.plain(desk.at(1, 2)));
        desk.mouse.move(Desk.plain(desk.at(2, 4)));
        desk.mouse.release(Desk.plain(desk.at(2, 4)));

        assertSame(desk.row(2), desk.schedule(0).eContainer());
        assertSame(desk.row(4), desk.schedule(2).eContainer());
        assertEquals(Plans.march(6, 7), desk.schedule(2).getTiming());
    }

    @Test
    void aBarIsNotDroppedWhereASummaryWouldHideIt() {
        Row parent = RowEdits.addAbove(desk.document, desk.row(0), NewElements.row("Parent"));
        RowEdits.indent(desk.document, List.of(desk.row(0)));

        desk.drag(
                desk.at(3, 1),
                new Spot(desk.at(13, 1).x(), desk.box(parent).centre().y()));

        assertSame(desk.row(1), desk.schedule(1).eContainer());
    }

    @Test
    void aDragSurvivesAColleaguesEdits() {
        desk.hold(desk.at(5, 2), Desk.plain(desk.at(10, 2)));

        ElementEdits.delete(desk.document, List.of(desk.row(2)));
        desk.mouse.refresh();
        desk.mouse.release(Desk.plain(desk.at(10, 3)));

        assertEquals(Optional.of("Delete “Task 2”"), desk.document.history().undoLabel());
    }

    @Test
    void aDragThatRestsAtTheEdgeScrolls() {
        Pointer edge = Pointer.at(999, desk.strip(1).centre().y());
        desk.hold(desk.at(3, 1), edge);

        IntStream.range(0, 100).forEach(i -> desk.mouse.scrollAtEdge());
        desk.mouse.release(edge);

        assertTrue(desk.schedule(1).getTiming().firstDay().isAfter(LocalDate.of(2027, 5, 1)));
    }

    @Test
    void aLinkThatWouldMakeACycleIsRefused() {
        desk.palette.setTool(Palette.Tool.LINK);

        assertThrows(Refusal.class, () -> desk.drag(desk.at(7, 3), desk.at(1, 0)));

        assertEquals(untouched, Plans.describe(desk.document.plan()));
        assertFalse(desk.mouse.isDragging());
    }

    @Test
    void aRowCannotBeDroppedIntoItself() {
        RowEdits.indent(desk.document, List.of(desk.row(1)));

        desk.drag(
                new Spot(100, desk.strip(0).centre().y()),
                new Spot(100, desk.strip(1).centre().y()));

        assertEquals(List.of("r0", " r1", "r2", "r3", "r4"), desk.rowOrder());
    }

    @Test
    void belowALastChildThePointerChoosesTheLevel() {
        RowEdits.indent(desk.document, List.of(desk.row(1)));

        desk.drag(
                new Spot(100, desk.strip(4).centre().y()),
                new Spot(100, desk.strip(1).bottom() - 2));
        desk.drag(
                new Spot(100, desk.strip(3).centre().y()),
                new Spot(20, desk.strip(4).bottom() - 2));

        assertEquals(List.of("r0", " r1", " r4", "r3", "r2"), desk.rowOrder());
    }

    @Test
    void shiftSelectsARangeOfRowsAndControlTakesOneOut() {
        desk.click(Pointer.at(100, desk.strip(3).centre().y()));
        desk.click(new Pointer(new Spot(100, desk.strip(0).centre().y()), true, false, false));
        desk.click(Desk.control(new Spot(100, desk.strip(1).centre().y())));

        assertEquals(List.of(desk.row(0), desk.row(2), desk.row(3)), desk.chart.selectedRows());
    }

    @Test
    void arrowKeysNudgeTheSelectedBar() {
        desk.click(Desk.plain(desk.at(3, 1)));

        desk.keyboard.horizontal(1);
        desk.keyboard.vertical(1, false);

        assertEquals(Plans.march(4, 5), desk.schedule(1).getTiming());
        assertSame(desk.row(2), desk.schedule(1).eContainer());
    }

    @Test
    void deleteEmptiesACellButRemovesARowFromItsHeader() {
        Column owner = ColumnEdits.add(desk.document, 0, NewElements.column("Owner", ColumnKind.TEXT));
        CellEdits.setText(desk.document, desk.row(1), owner, "Ben");
        desk.chart.selection().setCell(desk.row(1), owner);

        desk.keyboard.delete();
        assertEquals("", Cells.find(desk.row(1), owner).orElseThrow().getValue());

        desk.keyboard.horizontal(-1);
        desk.keyboard.delete();
        assertEquals(List.of("r0", "r2", "r3", "r4"), desk.rowOrder());
        assertEquals(List.of(desk.row(2)), desk.chart.selectedRows());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void anyInputWhileOthersEditCanBePaintedAndUndone(long seed) {
        Random random = new Random(seed);
        RandomEdits colleague = new RandomEdits(desk.document, seed);
        for (int step = 0; step < 4000; step++) {
            Pointer pointer = new Pointer(
                    new Spot(random.nextInt(700) - 20, random.nextInt(340) - 20),
                    random.nextInt(9) == 0,
                    random.nextInt(9) == 0,
                    random.nextInt(9) == 0);
            int direction = random.nextBoolean() ? 1 : -1;
            List<Runnable> inputs = List.of(
                    () -> desk.mouse.press(pointer, 1),
                    () -> desk.mouse.press(pointer, 1 + random.nextInt(2)),
                    () -> desk.mouse.move(pointer),
                    () -> desk.mouse.move(pointer),
                    () -> desk.mouse.release(pointer),
                    () -> desk.mouse.release(pointer),
                    colleague::attempt,
                    desk.document::undo,
                    () -> desk.keyboard.vertical(direction, pointer.shift()),
                    () -> desk.keyboard.horizontal(direction),
                    () -> desk.keyboard.nextItem(direction),
                    () -> desk.keyboard.nextCell(direction),
                    () -> desk.palette.setTool(Palette.Tool.values()[Math.max(0, random.nextInt(9) - 6)]));
            try {
                inputs.get(random.nextInt(inputs.size())).run();
            } catch (Refusal refusal) {
                assertFalse(refusal.getMessage().isBlank());
            }
            desk.mouse.refresh();
            RecordingSurface.of(desk.chart);
        }

        while (desk.document.history().undoLabel().isPresent()) {
            desk.document.undo();
        }
        assertEquals(untouched, Plans.describe(desk.document.plan()));
    }

    @Test
    void aMemoGrowsToShowWhatIsTypedAndNeverShrinks() {
        Memo memo = ItemEdits.add(
                desk.document,
                desk.row(0),
                NewElements.memo("", Plans.march(9, 9).start()));
        NameSlot slot = new NameSlot(memo.getId());
        String text = "The city asked for a second drawing of the fire exits, and for one of the kitchen.";

        slot.commit(desk.chart, text);

        MemoText inside = MemoText.of(memo, desk.chart);
        assertEquals(
                text,
                String.join(
                        " ",
                        TextFit.wrap(
                                text, inside.room(desk.box(memo)), inside.look().face(), Desk.MEASURE)));
        int height = memo.getHeight();
        slot.commit(desk.chart, "Done");
        assertEquals(height, memo.getHeight());
    }
}
