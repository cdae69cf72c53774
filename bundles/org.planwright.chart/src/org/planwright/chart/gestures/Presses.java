package org.planwright.chart.gestures;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Hit;
import org.planwright.chart.text.Messages;
import org.planwright.chart.typing.TitleSlot;
import org.planwright.chart.view.Hiding;
import org.planwright.chart.view.Selection;
import org.planwright.chart.view.Showing;
import org.planwright.core.document.Refusal;
import org.planwright.core.query.Projects;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Linkable;
import org.planwright.model.Row;
import org.planwright.model.values.Timing;

/** Decides what a press means, from what it hit and the tool in hand, and updates the selection for it. */
record Presses(Chart chart, Insertions insertions) {
    Press primary(Pointer pointer) {
        Hit hit = chart.hit(pointer.spot());
        if (hit instanceof Hit.OnHidden on) {
            return new Press(null, () -> new Hiding(chart).show(on.mark().hidden()));
        } else if (!chart.viewport().canvas().contains(pointer.spot())) {
            return new TablePresses(chart, insertions).primary(hit, pointer);
        }
        return switch (insertions.palette().tool()) {
            case MEMO -> {
                Gesture memo = new DrawMemo(insertions, pointer);
                yield new Press(memo, () -> memo.finish(pointer));
            }
            case LINK -> hit instanceof Hit.OnFigure on ? linking(on.figure().element(), pointer) : Press.NOTHING;
            case BAND -> band(pointer);
            case SELECT -> onCanvas(hit, pointer);
        };
    }

    /** A drag links as from the ring. A click links from what is selected, or else selects where to link from. */
    private Press linking(Linkable pressed, Pointer pointer) {
        return new Press(new DrawLink(chart, pressed.getId()), () -> {
            Optional<Element> source = chart.selection()
                    .lead()
                    .filter(lead -> lead != pressed
                            && (lead instanceof Item
                                    || lead instanceof Row row && chart.lanes().showsSummary(row)));
            if (source.isEmpty()) {
                chart.selection()
                        .set(chart.document().index().find(pressed.getId()).stream()
                                .toList());
                return;
            }
            if (!chart.showing().options().toolsStay()) {
                insertions.palette().setTool(Palette.Tool.SELECT);
            }
            new DrawLink(chart, source.get().getId()).finish(pointer);
        });
    }

    /** The context menu acts on what was pressed, or on the selection if that is part of it. */
    void selectForMenu(Pointer pointer) {
        Hit hit = chart.hit(pointer.spot());
        Element element = null;
        if (hit instanceof Hit.OnCell on) {
            new TablePresses(chart, insertions).selectForMenu(on);
            return;
        } else if (hit instanceof Hit.OnFigure on) {
            element = on.figure().element();
        } else if (hit instanceof Hit.OnLink on) {
            element = on.link();
        } else if (hit instanceof Hit.OnLinkEnd on) {
            element = on.link();
        } else if (hit instanceof Hit.OnTitle on) {
            element = on.column().column();
        } else if (!(hit instanceof Hit.OnTableFoot) && chart.viewport().body().contains(pointer.spot())) {
            element = chart.viewport()
                    .laneAt(pointer.y())
                    .map(lane -> chart.headers().at(lane, pointer.x()).row())
                    .orElse(null);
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
        } else if (hit instanceof Hit.OnLinkEnd on) {
            return Press.dragging(new MoveLinkEnd(chart, on.link().getId(), on.atSource()));
        } else if (hit instanceof Hit.OnLink on) {
            return new Press(null, select(chart.selection(), on.link(), pointer));
        }
        Lane lane = ((Hit.OnCanvas) hit).lane();
        if (pointer.control() || lane != null && !chart.lanes().showsSchedules(lane.row())) {
            return band(pointer);
        }
        chart.selection().clear();
        return Press.dragging(new DrawSpan(insertions, new DrawingLane(chart, lane), pointer));
    }

    private Press band(Pointer pointer) {
        if (!pointer.control()) {
            chart.selection().clear();
        }
        return Press.dragging(new RubberBand(chart, pointer));
    }

    private Press onFigure(Figure figure, Hit.Part part, Pointer pointer) {
        String id = figure.element().getId();
        Optional<DrawingLane> drawing = chart.viewport()
                .laneAt(pointer.y())
                .filter(lane -> figure.isSpan() && chart.lanes().showsSchedules(lane.row()))
                .map(lane -> new DrawingLane(chart, lane));
        if (part == Hit.Part.LINK_HANDLE) {
            DrawLink link = new DrawLink(chart, id);
            // A row of a project is one task, so a link that is let go there must not add a bar.
            return Press.dragging(
                    drawing.filter(lane -> !Projects.isProject(chart.document().plan()))
                            .<Gesture>map(lane -> new LinkOrSpan(link, new DrawSpan(insertions, lane, pointer), lane))
                            .orElse(link));
        } else if (part == Hit.Part.LABEL
                && drawing.isPresent()
                && !Projects.isProject(chart.document().plan())
                && (pointer.x() > figure.box().right()
                        || pointer.x() < figure.box().left())) {
            // The days under a label are free.
            return new Press(
                    new DrawSpan(insertions, drawing.get(), pointer),
                    select(chart.selection(), figure.element(), pointer));
        }
        Runnable click = select(chart.selection(), figure.element(), pointer);
        return new Press(
                switch (part) {
                    case START, END -> new ResizeSpan(insertions, figure, part == Hit.Part.START, pointer);
                    case CORNER -> new ResizeMemo(chart, id);
                    case PROGRESS -> new DragProgress(chart, id);
                    default -> figure.kind() == Figure.Kind.SUMMARY ? null : new MoveItems(insertions, figure, pointer);
                },
                click);
    }

    /**
     * Selects what has to be for a drag, and returns what a click does instead. Shift adds only on a click, since in a
     * drag it forces snapping.
     */
    static Runnable select(Selection selection, Element element, Pointer pointer) {
        if (selection.contains(element)) {
            return pointer.control() || pointer.shift()
                    ? () -> selection.toggle(element)
                    : () -> selection.set(List.of(element));
        } else if (pointer.control()) {
            selection.toggle(element);
            return Press.NOTHING.click();
        }
        List<Element> before = pointer.shift() ? selection.elements() : List.of();
        selection.set(List.of(element));
        return before.isEmpty()
                ? Press.NOTHING.click()
                : () -> selection.set(
                        Stream.concat(before.stream(), Stream.of(element)).toList());
    }

    /** The second press of a double-click. False if it is just another press. */
    boolean again(Pointer pointer) {
        Hit hit = chart.hit(pointer.spot());
        if (hit instanceof Hit.OnCanvas on) {
            point(on.lane(), pointer);
        } else if (hit instanceof Hit.BelowRows) {
            insertions.lastRow();
        } else if (hit instanceof Hit.OnTableEdge) {
            chart.showing().setTableWidth(0);
        } else if (hit instanceof Hit.OnTitle on && on.column().column() == null) {
            insertions.prompts().type(new TitleSlot(Showing.HEADERS));
        } else if (!pointer.control() && hasText(hit)) {
            insertions.editText();
        } else {
            return false;
        }
        return true;
    }

    private static boolean hasText(Hit hit) {
        return hit instanceof Hit.OnFigure
                || hit instanceof Hit.OnLink
                || hit instanceof Hit.OnLinkEnd
                || hit instanceof Hit.OnCell cell && !cell.onControl()
                || hit instanceof Hit.OnTitle;
    }

    private void point(@Nullable Lane lane, Pointer pointer) {
        if (lane != null && !chart.lanes().showsSchedules(lane.row())) {
            throw new Refusal(Messages.get("refusal.summaryRow", Names.of(lane.row())));
        }
        Snap snap = Snap.of(chart, pointer);
        double minutes = chart.viewport().minutesAt(pointer.x());
        Timing timing = snap.isDaily()
                ? Timing.point(TimeScale.time(minutes).toLocalDate())
                : new Timing(
                        TimeScale.time(snap.nearest(minutes)),
                        null,
                        !Snap.of(chart.viewport().scale()).isDaily());
        DrawingLane drawing = new DrawingLane(chart, lane);
        insertions.item(
                drawing.row(),
                drawing.newSchedule(
                        insertions, timing, pointer.y() - drawing.strip().top(), pointer));
    }
}
