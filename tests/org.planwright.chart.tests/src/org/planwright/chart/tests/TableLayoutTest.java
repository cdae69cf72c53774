package org.planwright.chart.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Pointer;
import org.planwright.chart.gestures.Selections;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.ColumnChoice;
import org.planwright.chart.view.TableColumn;
import org.planwright.chart.view.Viewport;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.ProjectEdits;
import org.planwright.core.totals.ColumnType;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Plan;

/** A project plan with a ninth column, which the view has no room for. */
class TableLayoutTest {
    private final Column cost = NewElements.column("Cost", ColumnKind.NUMBER);
    private final Desk desk = new Desk(plan());
    private final Chart chart = desk.chart;
    private final Viewport viewport = chart.viewport();

    private Plan plan() {
        Plan plan = ProjectEdits.setUp(Plans.chains(40), Plans.FIRST_DAY, false);
        plan.getColumns().add(cost);
        return plan;
    }

    private List<String> titles() {
        return viewport.table().columns().stream()
                .map(TableColumn::column)
                .map(column -> column == null ? "names" : column.getTitle())
                .toList();
    }

    @Test
    void numbersAndNamesStayPutWhileTheBarScrollsTheRest() {
        assertEquals(List.of("No.", "names", "Duration"), titles().subList(0, 3));
        TableColumn names = viewport.table().headers();
        Spot thumb = viewport.foot().thumb().centre();
        desk.drag(thumb, new Spot(990, thumb.y()));

        assertEquals(names, viewport.table().headers());
        assertEquals(viewport.table().width(), viewport.table().find(cost).right());
        assertNull(viewport.table().at(names.right() - 1).column());
        viewport.reveal(viewport.table().columns().get(2));
        assertEquals(0, viewport.table().scroll());
    }

    @Test
    void aDrawnChartKeepsItsNumbersRightOfTheNames() {
        ProjectEdits.setStart(desk.document, null);
        assertEquals(List.of("names", "No."), titles().subList(0, 2));
    }

    @Test
    void aNewProjectShowsAllItsColumnsOnASmallScreen() {
        Viewport fresh = new Desk(ProjectEdits.setUp(NewElements.plan(""), Plans.FIRST_DAY, true)).chart.viewport();
        fresh.resize(1040, 580);
        assertFalse(fresh.table().scrolls());
    }

    @Test
    void theBorderIsDraggedAndRememberedAndLeavesRoomForColumns() {
        desk.drag(new Spot(viewport.table().width() - 2, 100), new Spot(300, 100));
        assertEquals(300, viewport.canvas().left());
        assertEquals(200, viewport.table().fixed());

        Desk other = new Desk(desk.document);
        other.chart.restore(chart.state());
        assertEquals(300, other.chart.viewport().table().width());
        desk.mouse.press(Pointer.at(298, 100), 2);
        assertEquals(688, viewport.table().width());
    }

    @Test
    void aClickOnANumberSelectsTheRow() {
        desk.click(Pointer.at(20, desk.strip(2).centre().y()));
        assertEquals(List.of(desk.row(2)), new Selections(chart).rowsToDelete());
    }

    @Test
    void theTitleOfTheNamesIsTypedLikeAnother() {
        desk.mouse.press(Pointer.at(120, 30), 2);
        assertEquals("Task", desk.typed.get(0).text(chart));
        desk.typed.get(0).commit(chart, "Order");
        assertTrue(RecordingSurface.of(chart).texts.contains("Order"));
    }

    @Test
    void totalsStayAtTheFootAndCoverNoCurrentRow() {
        desk.document.edit("Sum", () -> cost.setSummed(true));
        CellEdits.setText(desk.document, desk.row(0), cost, "1000.5");
        CellEdits.setText(desk.document, desk.row(39), cost, "234");
        viewport.reveal(viewport.table().find(cost));
        assertTrue(RecordingSurface.of(chart).texts.containsAll(List.of("Total", "1234.5")));

        desk.keyboard.end(1, false);
        assertTrue(desk.strip(39).bottom() <= viewport.foot().totals().top());
        chart.showing().putOnPaper();
        assertEquals(desk.strip(39).bottom(), viewport.foot().totals().top());
        assertEquals(0, viewport.foot().bar().height());
    }

    @Test
    void theChoiceOfColumnsIsOneStepAndKeepsWhatAColleagueDidMeanwhile() {
        CellEdits.setText(desk.document, desk.row(0), cost, "5");
        ColumnChoice choice = new ColumnChoice(chart);
        List<ColumnChoice.Entry> entries = choice.entries();
        choice.remove(entries.get(7));
        choice.move(entries.get(1), 1);
        entries.get(3).setShown(false);
        entries.get(5).setTitle("Who");
        choice.add(1, "Slack", ColumnType.of(ColumnKind.TOTAL_SLACK), "No.");
        assertEquals(List.of("Cost"), choice.losing());
        List<Column> columns = desk.document.plan().getColumns();
        ElementEdits.delete(desk.document, List.of(columns.get(6)));
        ColumnEdits.rename(desk.document, columns.get(4), "After");
        ColumnEdits.add(desk.document, 0, NewElements.column("Theirs", ColumnKind.TEXT));
        String before = Plans.describe(desk.document.plan());

        choice.apply("Order");

        assertEquals(List.of("No.", "names", "Slack", "Start", "Duration", "After", "Who", "Theirs"), titles());
        desk.document.undo();
        assertEquals(before, Plans.describe(desk.document.plan()));
    }
}
