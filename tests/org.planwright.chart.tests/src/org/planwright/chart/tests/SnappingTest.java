package org.planwright.chart.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.planwright.chart.gestures.Palette;
import org.planwright.chart.gestures.Pointer;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.ChartOptions;
import org.planwright.chart.view.Switch;
import org.planwright.core.edit.Following;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.totals.DayCounting;
import org.planwright.fixtures.Plans;
import org.planwright.model.EndMark;
import org.planwright.model.Schedule;
import org.planwright.model.SpanShape;
import org.planwright.model.values.Lettering;
import org.planwright.model.values.Timing;

class SnappingTest {
    private final Desk desk = new Desk(Plans.chains(4));

    private static Spot moved(Spot spot, double right, double down) {
        return new Spot(spot.x() + right, spot.y() + down);
    }

    private static Pointer shift(Spot spot) {
        return new Pointer(spot, true, false, false);
    }

    @Test
    void theSwitchFreesADragAndShiftSnapsItAgain() {
        desk.chart.showing().set(Switch.SNAP_TO_DAYS, false);
        desk.drag(desk.at(3, 1), moved(desk.at(3, 1), 25, 0));
        assertEquals(
                Timing.parse("2027-03-04~06:00/2027-03-06~06:00"),
                desk.schedule(1).getTiming());
        desk.drag(desk.at(5, 1), shift(desk.at(6, 1)));
        assertEquals(Plans.march(5, 6), desk.schedule(1).getTiming());
    }

    @Test
    void aPointSnapsToTheMiddleOfItsDay() {
        ItemEdits.resize(desk.document, desk.schedule(1), Timing.parse("2027-03-03~06:00"));
        Spot centre = desk.box(desk.schedule(1)).centre();
        desk.drag(centre, moved(centre, 43, 0));
        assertEquals(Timing.parse("2027-03-05"), desk.schedule(1).getTiming());
    }

    @Test
    void aTimedScheduleKeepsItsTimeOfDayAlsoWithoutSnapping() {
        desk.chart.showing().set(Switch.SNAP_TO_DAYS, false);
        ItemEdits.resize(desk.document, desk.schedule(1), Timing.parse("2027-03-03T09:15/2027-03-05T17:00"));
        desk.drag(desk.at(4, 1), moved(desk.at(4, 1), 45, 0));
        assertEquals(
                Timing.parse("2027-03-05T09:15/2027-03-07T17:00"),
                desk.schedule(1).getTiming());
    }

    @Test
    void inAHighRowABarSnapsToTenPixelsAndToTheMiddle() {
        RowEdits.setHeights(desk.document, List.of(desk.row(1)), 100);
        desk.drag(desk.at(3, 1), moved(desk.at(3, 1), 0, -27));
        assertEquals(10, desk.schedule(1).getOffset());
        Spot high = desk.box(desk.schedule(1)).centre();
        desk.drag(high, new Pointer(moved(high, 0, 7), false, false, true));
        assertEquals(17, desk.schedule(1).getOffset());
        desk.drag(moved(high, 0, 7), moved(high, 0, 34));
        assertNull(desk.schedule(1).getOffset());
    }

    @Test
    void aWaveringHandLeavesABarInTheMiddleOfAUsualRow() {
        desk.drag(desk.at(3, 1), moved(desk.at(9, 1), 0, 9));
        assertEquals(Plans.march(9, 10), desk.schedule(1).getTiming());
        assertNull(desk.schedule(1).getOffset());
    }

    @Test
    void nothingVanishesFromARowThatBecomesTooLow() {
        desk.document.edit("", () -> {
            desk.schedule(1).setOffset(300);
            desk.schedule(1).setBarHeight(80);
            desk.row(1).setHeight(16);
        });
        Box bar = desk.box(desk.schedule(1));
        assertEquals(14, bar.within(desk.strip(1)).height());
    }

    @Test
    void onlyTheDragOfOneLinkedBarAsksWhatFollows() {
        desk.answer = Optional.of(Following.SUCCESSORS_BY_CALENDAR_DAYS);
        desk.drag(desk.at(3, 1), shift(desk.at(5, 1)));
        assertEquals(Plans.march(9, 10), desk.schedule(3).getTiming());
        desk.drag(desk.at(5, 1), Desk.control(desk.at(15, 1)));
        desk.chart.selection().set(List.of(desk.schedule(0), desk.schedule(1)));
        desk.drag(desk.at(5, 1), desk.at(8, 1));
        assertEquals(Plans.march(4, 5), desk.schedule(0).getTiming());
        assertEquals(List.of("2 again"), desk.asked);
    }

    @Test
    void aToolStaysInHandByPreferenceAndNewBarsTakeTheDefaultProgress() {
        desk.chart.showing().setOptions(new ChartOptions(DayCounting.USUAL, Lettering.PLAIN, 0, true, 0));
        desk.palette.setSpan(SpanShape.LINE, EndMark.DOT, EndMark.ARROW);
        desk.drag(desk.at(20, 0), desk.at(22, 0));
        Schedule drawn = desk.row(0).getSchedules().get(1);
        assertEquals(
                List.of(0, SpanShape.LINE, EndMark.DOT),
                List.of(drawn.getProgress(), drawn.getSpanShape(), drawn.getStartMark()));
        desk.palette.setTool(Palette.Tool.MEMO);
        desk.click(Desk.plain(desk.at(20, 2)));
        assertEquals(Palette.Tool.MEMO, desk.palette.tool());
    }
}
