package org.planwright.chart.gestures;

import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.surface.Box;
import org.planwright.model.Row;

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

    Box strip() {
        Row row = row();
        Box spare = chart.viewport().spareStrip();
        return row == null
                ? spare
                : chart.lanes().of(row).map(chart.viewport()::strip).orElse(spare);
    }
}
