package org.planwright.chart.gestures;

import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.surface.Box;
import org.planwright.core.edit.Placement;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** The lane in which something is being drawn: a row's, or the spare one below the last. */
final class DrawingLane {
    private final Chart chart;
    private final String rowId;

    DrawingLane(Chart chart, @Nullable Lane lane) {
        this.chart = chart;
        rowId = lane == null ? "" : lane.row().getId();
    }

    /** Null for the spare lane, which also stands in for a row that a colleague has just deleted. */
    @Nullable
    Row row() {
        return (Row) chart.document().index().find(rowId).orElse(null);
    }

    /** One in the palette's look, whose middle is about so far below the top of the lane. */
    Schedule newSchedule(Insertions insertions, Timing timing, double belowTop, Pointer pointer) {
        Schedule schedule = insertions.newSchedule(timing);
        Box strip = strip();
        double height =
                Figure.of(schedule, timing, strip, 0, chart.viewport()).box().height();
        int offset = row() == null
                ? Placement.CENTRED
                : Snap.offset(
                        chart, pointer, schedule, new Box(0, strip.top() + belowTop - height / 2, 0, height), strip);
        schedule.setOffset(offset < 0 ? null : Integer.valueOf(offset));
        return schedule;
    }

    Box strip() {
        Row row = row();
        Box spare = chart.viewport().spareStrip();
        return row == null
                ? spare
                : chart.lanes().of(row).map(chart.viewport()::strip).orElse(spare);
    }
}
