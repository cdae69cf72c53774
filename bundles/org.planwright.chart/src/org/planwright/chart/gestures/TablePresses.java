package org.planwright.chart.gestures;

import java.util.List;
import org.planwright.chart.Chart;
import org.planwright.chart.scene.Hit;
import org.planwright.chart.view.Selection;
import org.planwright.model.Column;
import org.planwright.model.Row;

/** Decides what a press on the table or the ruler means. */
record TablePresses(Chart chart, Insertions insertions) {
    Press primary(Hit hit, Pointer pointer) {
        if (hit instanceof Hit.OnCell on) {
            return onCell(on, pointer);
        } else if (hit instanceof Hit.OnTwistie on) {
            chart.setFolded(
                    List.of(on.lane().row()), !chart.lanes().isFolded(on.lane().row()));
        } else if (hit instanceof Hit.OnRowEdge on) {
            return onEdge(on.lane().row(), false);
        } else if (hit instanceof Hit.OnCellEdge on) {
            return onEdge(on.lane().row(), true);
        } else if (hit instanceof Hit.OnColumnEdge on) {
            return Press.dragging(new ResizeColumn(chart, on.column()));

        } else if (hit instanceof Hit.OnTitle on) {
            Column column = on.column().column();
            return column == null
                    ? Press.NOTHING
                    : new Press(
                            new MoveColumn(chart, column.getId()), Presses.select(chart.selection(), column, pointer));
        } else if (hit instanceof Hit.BelowRows below) {
            return new Press(null, below.onOffer() ? insertions::lastRow : chart.selection()::clear);
        } else {
            return onFrame(hit, pointer);
        }
        return Press.NOTHING;
    }

    private Press onFrame(Hit hit, Pointer pointer) {
        if (hit instanceof Hit.OnTableEdge) {
            return Press.dragging(new ResizeTable(chart));
        } else if (hit instanceof Hit.OnTableFoot on && on.onBar()) {
            return Press.dragging(ScrollTable.from(chart.viewport(), pointer));
        } else if (hit instanceof Hit.OnLoad on && on.onEdge()) {
            return Press.dragging(new ResizeLoad(chart));
        } else if (hit instanceof Hit.OnRuler || hit instanceof Hit.OnLoad) {
            return Press.dragging(new Pan(chart.viewport(), pointer));
        }
        return Press.NOTHING;
    }

    private Press onEdge(Row row, boolean width) {
        return new Press(
                new ResizeRow(chart, row.getId(), width),
                () -> chart.selection().setCell(row, null));
    }

    /** A drag on a header moves rows, and one on a cell selects cells. */
    private Press onCell(Hit.OnCell cell, Pointer pointer) {
        Row row = cell.lane().row();
        Column column = cell.column().column();
        Selection selection = chart.selection();
        Gesture drag = column == null ? new MoveRows(chart) : new SelectCells(chart);
        if (pointer.shift()) {
            new Selections(chart).extendTo(cell.lane(), column);
            return Press.dragging(drag);
        } else if (pointer.control()) {
            return new Press(new MoveRows(chart), Presses.select(selection, row, pointer));
        } else if (column == null && selection.contains(row) && selection.column() == null) {
            return new Press(drag, () -> selection.setCell(row, null));
        }
        selection.setCell(row, column);
        return cell.onControl() ? new Press(null, insertions::useCellControl) : Press.dragging(drag);
    }

    void selectForMenu(Hit.OnCell cell) {
        Column column = cell.column().column();
        List<Column> block = chart.selectedColumns();
        boolean inSelection = block.isEmpty()
                ? column == null || chart.selection().size() > 1
                : column != null && block.contains(column);
        if (!chart.selection().contains(cell.lane().row()) || !inSelection) {
            chart.selection().setCell(cell.lane().row(), column);
        }
    }
}
