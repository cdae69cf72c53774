package org.planwright.chart.gestures;

import java.time.LocalDateTime;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.surface.Box;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.NewElements;
import org.planwright.model.Memo;

/** Places a new memo: a click gives the usual size, a drag its own. */
final class DrawMemo implements Gesture {
    private static final double SMALLEST_DRAG = 24;

    private final Insertions insertions;
    private final Viewport viewport;
    private final DrawingLane lane;
    private final LocalDateTime time;
    private final int offset;

    DrawMemo(Insertions insertions, Pointer start) {
        this.insertions = insertions;
        viewport = insertions.chart().viewport();
        lane = new DrawingLane(insertions.chart(), viewport.laneAt(start.y()).orElse(null));
        time = TimeScale.time(Snap.of(insertions.chart(), start).floor(viewport.minutesAt(start.x())));
        Memo usual = NewElements.memo("", time);
        offset = Snap.offset(
                insertions.chart(), start, usual, new Box(0, start.y(), 0, usual.getHeight()), lane.strip());
    }

    @Override
    public Preview preview(Pointer pointer) {
        Memo draft = draft(pointer);
        return Preview.adding(Figure.of(draft, draft.getTiming(), lane.strip(), offset, viewport));
    }

    @Override
    public void finish(Pointer pointer) {
        insertions.item(lane.row(), draft(pointer));
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.SIDEWAYS;
    }

    private Memo draft(Pointer pointer) {
        Memo memo = NewElements.memo("", time);
        memo.setOffset(offset);
        double width = pointer.x() - viewport.x(time);
        double height = pointer.y() - lane.strip().top() - offset;
        if (width >= SMALLEST_DRAG && height >= Limits.SMALLEST_PIXELS) {
            memo.setWidth(Limits.clampPixels(width));
            memo.setHeight(Limits.clampPixels(Math.max(SMALLEST_DRAG, height)));
        }
        return memo;
    }
}
