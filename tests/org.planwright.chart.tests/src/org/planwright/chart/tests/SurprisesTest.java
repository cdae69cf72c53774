package org.planwright.chart.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.chart.gestures.Palette;
import org.planwright.chart.gestures.Selections;
import org.planwright.chart.scene.Hit;
import org.planwright.chart.surface.Spot;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.fixtures.Plans;
import org.planwright.model.Memo;
import org.planwright.model.Schedule;

/** Gestures that could be taken for others. */
class SurprisesTest {
    private final Desk desk = new Desk(Plans.chains(3));

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDragAfterABarDrawsTheNextOverItsRingOrItsLabel(boolean ring) {
        Schedule last = desk.schedule(2);
        ElementEdits.rename(desk.document, last, "A label that spills far to the right");
        Spot from = desk.at(ring ? 7 : 9, 2);
        desk.mouse.move(Desk.plain(desk.box(last).centre()));
        desk.mouse.move(Desk.plain(from));
        assertEquals(ring ? Hit.Part.LINK_HANDLE : Hit.Part.LABEL, ((Hit.OnFigure) desk.chart.hit(from)).part());

        desk.drag(from, desk.at(11, 2));

        assertEquals(
                List.of(Plans.march(5, 6), Plans.march(ring ? 7 : 9, 11)),
                desk.row(2).getSchedules().stream().map(Schedule::getTiming).toList());
    }

    @Test
    void theLinkToolLinksTheSelectedMemoToTheBarThatIsClicked() {
        Memo memo = ItemEdits.add(
                desk.document,
                desk.row(0),
                NewElements.memo("Note", Plans.march(20, 20).start()));
        desk.chart.selection().set(List.of(memo));
        desk.palette.setTool(Palette.Tool.LINK);
        desk.click(Desk.plain(desk.box(desk.schedule(2)).centre()));

        assertSame(desk.schedule(2), desk.document.index().links(memo).get(0).getTarget());
        assertEquals(Palette.Tool.SELECT, desk.palette.tool());
    }

    @Test
    void theLinkToolTakesTwoClicks() {
        desk.palette.setTool(Palette.Tool.LINK);
        desk.click(Desk.plain(desk.box(desk.schedule(0)).centre()));
        desk.click(Desk.plain(desk.box(desk.schedule(2)).centre()));
        assertEquals(3, desk.document.plan().getLinks().size());
    }

    @Test
    void onlySelectAllLeavesFoldedRowsOut() {
        RowEdits.indent(desk.document, List.of(desk.row(1)));
        desk.chart.setFolded(List.of(desk.row(0)), true);
        Selections selections = new Selections(desk.chart);
        selections.all();
        assertEquals(List.of(desk.schedule(1)), selections.leftOut());

        desk.chart.selection().toggle(desk.schedule(0));
        assertEquals(List.of(), selections.leftOut());
    }
}
