package org.planwright.chart.gestures;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Hit;
import org.planwright.chart.text.Messages;
import org.planwright.chart.typing.TextSlot;
import org.planwright.chart.view.Selection;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.Names;
import org.planwright.core.totals.Summaries;
import org.planwright.model.Column;
import org.planwright.model.Element;
import org.planwright.model.Row;
import org.planwright.model.values.Timing;

/** Decides what a press means, from what it hit and the tool in hand, and updates the selection for it. */
record Presses(Chart chart, Insertions insertions) {
    Press primary(Pointer pointer) {
        Hit hit = chart.hit(pointer.spot());
        if (!chart.viewport().canvas().contains(pointer.spot())) {
            return inTable(hit, pointer);
        }
        return switch (insertions.palette().tool()) {
            case MEMO -> {
                Gesture memo = new DrawMemo(insertions, pointer);
                yield new Press(memo, () -> memo.finish(pointer));
            }
            case LINK ->
                hit instanceof Hit.OnFigure on
                        ? Press.dragging(
                                new DrawLink(chart, on.figure().element().getId()))
                        : Press.NOTHING;
            case SELECT -> onCanvas(hit, pointer);
        };
    }

    /** The context menu acts on what was pressed, or on the selection if that is part of it. */
    void selectForMenu(Pointer pointer) {
        Hit hit = chart.hit(pointer.spot());
        Element element = null;
        if (hit instanceof Hit.OnFigure on) {
            element = on.figure().element();
        } else if (hit instanceof Hit.OnLink on) {
            element = on.link();
        } else if (hit instanceof Hit.OnTitle on) {
            element = on.column().column();
        } else if (pointer.y() >= Viewport.HEADER) {
            element = chart.viewport().laneAt(pointer.y()).map(Lane::row).orElse(null);
        }
        if (element == null) {
            chart.selection().clear();
        } else if (!chart.selection().contains(element)) {
            chart.selection().set(List.of(element));
        }
    }

    private Press onCanvas(Hit hit, Pointer pointer) {
        if (hit instanceof Hit.OnFigure on) {
            return onFigure(on.figure(), on.part(), pointer);
        }
        if (hit instanceof Hit.OnLink on) {
            return new Press(null, select(on.link(), pointer));
        }
        Lane lane = ((Hit.OnCanvas) hit).lane();
        if (pointer.control() || pointer.shift()) {
            return Press.dragging(new RubberBand(chart, pointer));
        }
        chart.selection().clear();
        return Press.dragging(
                lane != null && Summaries.isShown(lane.row())
                        ? new RubberBand(chart, pointer)
                        : new DrawSpan(insertions, new DrawingLane(chart, lane), pointer));
    }

    private Press onFigure(Figure figure, Hit.Part part, Pointer pointer) {
        String id = figure.element().getId();
        if (part == Hit.Part.LINK_HANDLE) {
            return Press.dragging(new DrawLink(chart, id));
        }
        Runnable click = select(figure.element(), pointer);
        return new Press(
                switch (part) {
                    case START, END -> new ResizeSpan(chart, figure, part == Hit.Part.START, pointer);
                    case CORNER -> new ResizeMemo(chart, id);
                    case PROGRESS -> new DragProgress(chart, id);
                    default -> figure.kind() == Figure.Kind.SUMMARY ? null : new MoveItems(chart, figure, pointer);
                },
                click);
    }

    /**
     * Selects what has to be for a drag. What would spoil a drag of several is left to the click, which is returned.
     */
    private Runnable select(Element element, Pointer pointer) {
        Selection selection = chart.selection();
        boolean adding = pointer.control() || pointer.shift();
        if (selection.contains(element)) {
            return adding ? () -> selection.toggle(element) : () -> selection.set(List.of(element));
        }
        if (adding) {
            selection.toggle(element);
        } else {
            selection.set(List.of(element));
        }
        return Press.NOTHING.click();
    }

    private Press inTable(Hit hit, Pointer pointer) {
        if (hit instanceof Hit.OnCell on) {
            return new Press(new MoveRows(chart), selectCell(on, pointer));
        } else if (hit instanceof Hit.OnTwistie on) {
            chart.setFolded(
                    List.of(on.lane().row()), !chart.lanes().isFolded(on.lane().row()));
        } else if (hit instanceof Hit.OnRowEdge on) {
            return new Press(
                    new ResizeRow(chart, on.lane().row().getId()),
                    () -> chart.selection().setCell(on.lane().row(), null));
        } else if (hit instanceof Hit.OnColumnEdge on) {
            return Press.dragging(new ResizeColumn(chart, on.column()));
        } else if (hit instanceof Hit.OnTitle on) {
            Column column = on.column().column();
            return column == null
                    ? Press.NOTHING
                    : new Press(new MoveColumn(chart, column.getId()), select(column, pointer));
        } else if (hit instanceof Hit.BelowRows below) {
            return new Press(null, below.onOffer() ? insertions::lastRow : chart.selection()::clear);
        } else if (hit instanceof Hit.OnRuler) {
            return Press.dragging(new Pan(chart.viewport(), pointer));
        }
        return Press.NOTHING;
    }

    private Runnable selectCell(Hit.OnCell cell, Pointer pointer) {
        Row row = cell.lane().row();
        if (pointer.shift()) {
            RowRange.extendTo(chart, cell.lane());
        } else if (pointer.control()) {
            return select(row, pointer);
        } else if (chart.selection().contains(row)) {
            return () -> chart.selection().setCell(row, cell.column().column());
        } else {
            chart.selection().setCell(row, cell.column().column());
        }
        return Press.NOTHING.click();
    }

    /** The second press of a double-click. False if it is just another press. */
    boolean again(Pointer pointer) {
        Hit hit = chart.hit(pointer.spot());
        if (hit instanceof Hit.OnCanvas on) {
            point(on.lane(), pointer);
        } else if (hit instanceof Hit.BelowRows) {
            insertions.lastRow();
        } else if (!pointer.control()
                && (hit instanceof Hit.OnFigure
                        || hit instanceof Hit.OnCell
                        || hit instanceof Hit.OnTitle on && on.column().column() != null)) {
            TextSlot.ofSelection(chart).ifPresent(insertions.typing());
        } else {
            return false;
        }
        return true;
    }

    private void point(@Nullable Lane lane, Pointer pointer) {
        if (lane != null && Summaries.isShown(lane.row())) {
            throw new Refusal(Messages.get("refusal.summaryRow", Names.of(lane.row())));
        }
        Snap snap = Snap.of(chart.viewport().scale());
        double minutes = chart.viewport().minutesAt(pointer.x());
        Timing timing = snap.isDaily()
                ? Timing.point(TimeScale.time(minutes).toLocalDate())
                : new Timing(TimeScale.time(snap.nearest(minutes)), null, true);
        insertions.item(lane == null ? null : lane.row(), insertions.palette().newSchedule(timing));
    }
}
