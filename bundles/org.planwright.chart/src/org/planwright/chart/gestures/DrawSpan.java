package org.planwright.chart.gestures;

import org.planwright.chart.Chart;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Preview;
import org.planwright.core.edit.Placement;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Draws a new span over the days that the drag touches. Below the last row it gets a row of its own. */
final class DrawSpan implements Gesture {
    private final Insertions insertions;
    private final Chart chart;
    private final DrawingLane lane;
    private final double startMinutes;
    private final double belowTop;

    DrawSpan(Insertions insertions, DrawingLane lane, Pointer start) {
        this.insertions = insertions;
        this.lane = lane;
        chart = insertions.chart();
        startMinutes = chart.viewport().minutesAt(start.x());
        belowTop = start.y() - lane.strip().top();
    }

    @Override
    public Preview preview(Pointer pointer) {
        Schedule draft = draft(pointer);
        Figure figure = Figure.of(draft, draft.getTiming(), lane.strip(), Placement.offsetOf(draft), chart.viewport());
        return Preview.adding(figure, Tags.dates(chart, figure, draft.getTiming()));
    }

    @Override
    public void finish(Pointer pointer) {
        insertions.item(lane.row(), draft(pointer));
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.SIDEWAYS;
    }

    private Schedule draft(Pointer pointer) {
        Snap snap = Snap.of(chart, pointer);
        double now = chart.viewport().minutesAt(pointer.x());
        long start = snap.floor(Math.min(startMinutes, now));
        long end = snap.floor(Math.max(startMinutes, now)) + snap.step();
        return lane.newSchedule(
                insertions,
                new Timing(
                        TimeScale.time(start),
                        TimeScale.time(end),
                        !Snap.of(chart.viewport().scale()).isDaily()),
                belowTop,
                pointer);
    }
}
