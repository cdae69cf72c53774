package org.planwright.chart.gestures;

import java.util.List;
import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.scene.Overlay;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.RowEdits;
import org.planwright.model.Row;

/** Drags the bottom border of a row. */
record ResizeRow(Chart chart, String rowId) implements TableGesture {
    @Override
    public Preview preview(Pointer pointer) {
        return lane().map(lane -> {
                    Box strip = chart.viewport().strip(lane);
                    double y = strip.top() + height(lane, pointer);
                    return Preview.of(new Overlay.Guide(new Spot(0, y), new Spot(strip.right(), y)));
                })
                .orElse(Preview.NONE);
    }

    @Override
    public void finish(Pointer pointer) {
        lane().ifPresent(lane -> RowEdits.setHeights(chart.document(), List.of(lane.row()), height(lane, pointer)));
    }

    private Optional<Lane> lane() {
        return chart.document().index().find(rowId, Row.class).flatMap(chart.lanes()::of);
    }

    private int height(Lane lane, Pointer pointer) {
        return Limits.clampPixels(pointer.y() - chart.viewport().strip(lane).top());
    }
}
