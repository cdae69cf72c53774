package org.planwright.chart.gestures;

import org.planwright.chart.Chart;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Hit;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.core.document.Refusal;

/** Turns mouse events into selection, gestures and edits. A {@link Refusal} passes through, and leaves it at rest. */
public final class Mouse {
    /** A hand that clicks also slips a little. */
    private static final double SLIP = 4;

    private static final double EDGE = 12;
    private static final double FASTEST_SCROLL = 40;

    private final Chart chart;
    private final Palette palette;
    private final Presses presses;
    private Pointer pressedAt = Pointer.at(0, 0);
    private Pointer last = pressedAt;
    private Press press = Press.NOTHING;
    private boolean dragging;

    public Mouse(Insertions insertions) {
        chart = insertions.chart();
        palette = insertions.palette();
        presses = new Presses(chart, insertions);
    }

    public boolean isDragging() {
        return dragging;
    }

    /** The count is 2 for the second press of a double-click. */
    public void press(Pointer pointer, int count) {
        cancel();
        pressedAt = pointer;
        last = pointer;
        if (count != 2
                || palette.tool() != Palette.Tool.SELECT
                        && chart.viewport().canvas().contains(pointer.spot())
                || !presses.again(pointer)) {
            press = presses.primary(pointer);
        }
    }

    /** The other buttons pan. If the pointer stays, what is under it is selected and the click runs. */
    public void pressOther(Pointer pointer, Runnable click) {
        cancel();
        pressedAt = pointer;
        press = new Press(new Pan(chart.viewport(), pointer), () -> {
            presses.selectForMenu(pointer);
            click.run();
        });
    }

    public void move(Pointer pointer) {
        last = pointer;
        Gesture gesture = press.gesture();
        if (gesture == null) {
            chart.setHovered(
                    chart.hit(pointer.spot()) instanceof Hit.OnFigure on
                            ? on.figure().element()
                            : null);
        } else if (dragging || pointer.spot().distanceTo(pressedAt.spot()) > SLIP) {
            dragging = true;
            chart.setPreview(gesture.preview(pointer));
        }
    }

    public void release(Pointer pointer) {
        Press ended = press;
        Gesture gesture = ended.gesture();
        boolean dragged = dragging || pointer.spot().distanceTo(pressedAt.spot()) > SLIP;
        cancel();
        boolean used = gesture instanceof DrawMemo
                || dragged && (gesture instanceof DrawLink || gesture instanceof RubberBand);
        if (used && !chart.showing().options().toolsStay()) {
            palette.setTool(Palette.Tool.SELECT);
        }
        if (gesture != null && dragged) {
            gesture.finish(pointer);
        } else {
            ended.click().run();
        }
    }

    /** Drops the gesture under way, leaving the plan as it was. */
    public void cancel() {
        press = Press.NOTHING;
        dragging = false;
        chart.setPreview(Preview.NONE);
    }

    /** Brings the preview up to date after the view or the plan moved under the pointer. */
    public void refresh() {
        if (dragging) {
            move(last);
        }
    }

    /** One step of the scrolling that goes on while a drag rests at an edge. */
    public void scrollAtEdge() {
        Gesture gesture = press.gesture();
        if (gesture != null && dragging) {
            Gesture.Scrolling scrolling = gesture.scrolling();
            Box calm = chart.viewport().canvas().grown(-EDGE, -EDGE);
            double right = scrolling == Gesture.Scrolling.BOTH || scrolling == Gesture.Scrolling.SIDEWAYS
                    ? speed(last.x(), pressedAt.x(), calm.left(), calm.right())
                    : 0;
            double down = scrolling == Gesture.Scrolling.BOTH || scrolling == Gesture.Scrolling.UP_AND_DOWN
                    ? speed(last.y(), pressedAt.y(), calm.top(), calm.bottom())
                    : 0;
            if (right != 0 || down != 0) {
                chart.viewport().scrollBy(right, down);
                refresh();
            }
        }
    }

    /** A drag that starts near an edge has to go further towards it before the view moves. */
    private static double speed(double now, double start, double low, double high) {
        double beyond =
                Math.min(0, now - Math.min(low, start - EDGE)) + Math.max(0, now - Math.max(high, start + EDGE));
        return Math.max(-FASTEST_SCROLL, Math.min(FASTEST_SCROLL, beyond));
    }

    public PointerShape shapeAt(Spot spot) {
        if (palette.tool() != Palette.Tool.SELECT && chart.viewport().canvas().contains(spot)) {
            return PointerShape.CROSS;
        }
        Hit hit = chart.hit(spot);
        if (hit instanceof Hit.OnFigure on) {
            return switch (on.part()) {
                case BODY -> on.figure().kind() == Figure.Kind.SUMMARY ? PointerShape.ARROW : PointerShape.MOVE;
                case START, END, PROGRESS -> PointerShape.SIDEWAYS;
                case LABEL -> on.figure().isSpan() ? PointerShape.ARROW : PointerShape.MOVE;
                case CORNER -> PointerShape.CORNER;
                case LINK_HANDLE -> PointerShape.CROSS;
            };
        } else if (hit instanceof Hit.OnColumnEdge || hit instanceof Hit.OnTableEdge || hit instanceof Hit.OnCellEdge) {
            return PointerShape.SIDEWAYS;
        } else if (hit instanceof Hit.OnRowEdge || hit instanceof Hit.OnLoad on && on.onEdge()) {
            return PointerShape.UP_AND_DOWN;
        } else if (hit instanceof Hit.OnLinkEnd) {
            return PointerShape.CROSS;
        }
        return isButton(hit) ? PointerShape.HAND : PointerShape.ARROW;
    }

    private static boolean isButton(Hit hit) {
        return hit instanceof Hit.OnLink
                || hit instanceof Hit.OnHidden
                || hit instanceof Hit.OnCell cell && cell.onControl()
                || hit instanceof Hit.BelowRows below && below.onOffer();
    }
}
