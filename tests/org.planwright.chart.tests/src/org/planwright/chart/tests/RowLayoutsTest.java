package org.planwright.chart.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Pointer;
import org.planwright.chart.lanes.Lanes;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.Hiding;
import org.planwright.chart.view.Switch;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.fixtures.Plans;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Numbering;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.RowLayoutKind;

/** Row 0 has the children 1 and 2, and row 2 the child 3. */
class RowLayoutsTest {
    private final Desk desk = new Desk(tree());
    private final Chart chart = desk.chart;
    private final Lanes lanes = chart.lanes();

    private static Plan tree() {
        Plan plan = Plans.chains(6);
        List<Row> rows = List.copyOf(plan.getRows());
        rows.get(0).getRows().addAll(rows.subList(1, 3));
        rows.get(2).getRows().add(rows.get(3));
        plan.getColumns()
                .addAll(List.of(
                        NewElements.column("Owner", ColumnKind.TEXT), NewElements.column("Room", ColumnKind.TEXT)));
        return plan;
    }

    private void nest() {
        desk.document.edit("", () -> desk.document.plan().setRowLayout(RowLayoutKind.NESTED));
    }

    private Box header(int row) {
        return chart.headers().cell(lanes.of(desk.row(row)).orElseThrow());
    }

    private List<String> numbers() {
        return IntStream.range(0, lanes.count())
                .mapToObj(i -> lanes.number(lanes.get(i)))
                .toList();
    }

    @Test
    void aNestedParentIsATallCellAndHasALaneOnlyWhenFolded() {
        nest();
        assertEquals(
                List.of(new Box(0, 48, 110, 64), new Box(110, 80, 110, 32), new Box(220, 80, 112, 32)),
                List.of(header(0), header(2), header(3)));
        assertEquals(Optional.empty(), chart.layout().figure(desk.row(0)));
        desk.click(Pointer.at(50, 100));
        assertEquals(List.of(desk.row(0)), chart.selectedRows());
        chart.setFolded(List.of(desk.row(0)), true);
        assertEquals(32, desk.strip(0).height());
        assertTrue(chart.layout().figure(desk.row(0)).isPresent());
    }

    @Test
    void itemsMoveFromLaneToLanePastTallCells() {
        nest();
        chart.selection().set(List.of(desk.schedule(1), desk.schedule(3)));
        desk.drag(desk.at(3, 1), desk.at(3, 3));
        assertEquals(
                List.of(desk.row(3), desk.row(4)),
                List.of(desk.schedule(1).eContainer(), desk.schedule(3).eContainer()));
    }

    @Test
    void shiftResizesAllRowsOfALevel() {
        Spot border = new Spot(100, desk.strip(1).bottom() - 1);
        desk.drag(border, new Pointer(new Spot(100, border.y() + 9), true, false, false));
        assertEquals(
                List.of(32, 40, 40, 32),
                Stream.of(0, 1, 2, 3).map(i -> desk.row(i).getHeight()).toList());
        nest();
        desk.drag(new Spot(110, 70), new Spot(80, 70));
        assertEquals(
                List.of(80, 110), List.of(desk.row(0).getWidth(), desk.row(4).getWidth()));
    }

    @Test
    void hiddenRowsKeepTheirNumbers() {
        desk.document.edit("", () -> desk.document.plan().setNumbering(Numbering.OUTLINE));
        chart.selection().set(List.of(desk.row(1)));
        new Hiding(chart).hide();
        assertEquals(List.of("1", "1-2", "1-2-1", "2", "3"), numbers());
        desk.document.edit("", () -> desk.document.plan().setNumbering(Numbering.PLAIN));
        assertEquals(List.of("1", "2", "1", "2", "3"), numbers());
    }

    @Test
    void hidingIsNeitherAnEditNorUndoneAndTakesLinksAlong() {
        ElementEdits.rename(desk.document, desk.row(5), "Last");
        String before = Plans.describe(desk.document.plan());
        chart.selection()
                .set(List.of(desk.row(4), desk.document.plan().getColumns().get(0)));
        new Hiding(chart).hide();
        assertEquals(before, Plans.describe(desk.document.plan()));
        desk.document.undo();
        assertEquals(List.of("r0", " r1", " r2", "  r3", "r5"), desk.rowOrder());
        assertEquals(
                List.of(2, 2, 0),
                List.of(
                        chart.viewport().table().columns().size(),
                        chart.hiddenMarks().size(),
                        chart.scene().routes().size()));
    }

    @Test
    void hiddenRowsReturnOneByOneOrByTheirMark() {
        Hiding hiding = new Hiding(chart);
        chart.selection().set(List.of(desk.row(1), desk.row(3), desk.row(4)));
        hiding.hide();
        chart.selection().setCell(desk.row(0), null);
        assertEquals(
                List.of(List.of(), List.of(desk.row(4)), List.of(desk.row(1), desk.row(3))),
                List.of(hiding.beside(-1), hiding.beside(1), hiding.below()));
        desk.click(Desk.plain(chart.hiddenMarks().get(0).box().centre()));
        assertEquals(List.of("r0", " r1", " r2", "r5"), desk.rowOrder());
        hiding.showAll();
        assertEquals(6, lanes.count());
    }

    @Test
    void withoutSummariesAParentShowsItsOwnBars() {
        assertEquals(Optional.empty(), chart.layout().figure(desk.schedule(0)));
        chart.showing().set(Switch.SUMMARIES, false);
        assertEquals(
                List.of(true, false),
                Stream.of(desk.schedule(0), desk.row(0))
                        .map(each -> chart.scene().figureOf(each.getId()).isPresent())
                        .toList());
    }

    @Test
    void aDragOverCellsSelectsABlockThatDeleteEmpties() {
        List<Column> columns = desk.document.plan().getColumns();
        Stream.of(1, 3, 4).forEach(row -> CellEdits.setText(desk.document, desk.row(row), columns.get(1), "x"));
        desk.drag(
                new Spot(260, desk.strip(1).centre().y()),
                new Spot(360, desk.strip(3).centre().y()));
        assertEquals(columns, chart.selectedColumns());
        desk.keyboard.delete();
        assertEquals(
                List.of("", "", "x"),
                Stream.of(1, 3, 4)
                        .map(row -> chart.cells().text(desk.row(row), columns.get(1)))
                        .toList());
    }

    @Test
    void aViewIsRestoredWhole() {
        chart.selection()
                .set(List.of(desk.row(4), desk.document.plan().getColumns().get(1)));
        new Hiding(chart).hide();
        chart.showing().set(Switch.TODAY, false);
        chart.navigation().zoom(5);
        Desk other = new Desk(desk.document);
        other.chart.restore(chart.state());
        assertEquals(chart.state(), other.chart.state());
        assertEquals(desk.rowOrder(), other.rowOrder());
    }
}
