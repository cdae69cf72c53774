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
import org.planwright.core.document.Trees;
import org.planwright.core.edit.RowEdits;
import org.planwright.model.Row;

/** Drags the bottom border of a row, or the right one of a tall cell. With Shift, all rows of that level follow. */
record ResizeRow(Chart chart, String rowId, boolean width) implements Gesture {
    @Override
    public Preview preview(Pointer pointer) {
        return lane().map(lane -> {
                    Box cell = chart.headers().cell(lane);
                    int size = size(lane, pointer);
                    double y = cell.top() + size;
                    return Preview.of(
                            width
                                    ? Tags.upright(chart, cell.left() + size)
                                    : new Overlay.Guide(
                                            new Spot(0, y),
                                            new Spot(chart.viewport().bounds().right(), y)));
                })
                .orElse(Preview.NONE);
    }

    @Override
    public void finish(Pointer pointer) {
        lane().ifPresent(lane -> {
            List<Row> rows = pointer.shift() ? Trees.level(chart.document().plan(), lane.depth()) : List.of(lane.row());
            if (width) {
                RowEdits.setWidths(chart.document(), rows, size(lane, pointer));
            } else {
                RowEdits.setHeights(chart.document(), rows, size(lane, pointer));
            }
        });
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.NONE;
    }

    private Optional<Lane> lane() {
        return chart.document().index().find(rowId, Row.class).flatMap(chart.lanes()::of);
    }

    private int size(Lane lane, Pointer pointer) {
        Box cell = chart.headers().cell(lane);
        return Limits.clampPixels(width ? pointer.x() - cell.left() : pointer.y() - cell.top());
    }
}
