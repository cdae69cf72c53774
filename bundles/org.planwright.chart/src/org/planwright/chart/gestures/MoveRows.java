package org.planwright.chart.gestures;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.scene.Overlay;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Row;

/** Drags the selected rows: onto the middle of a row to nest them, onto an edge to put them between two. */
record MoveRows(Chart chart) implements Gesture {
    private static final double EDGE_SHARE = 0.3;

    private record Drop(Element parent, @Nullable Row before, Overlay mark) {}

    @Override
    public Preview preview(Pointer pointer) {
        Overlay tag = new Overlay.Tag(new Spot(pointer.x() + 18, pointer.y() + 38), Names.of(chart.selectedRows()));
        return drop(pointer).map(drop -> Preview.of(drop.mark(), tag)).orElse(Preview.of(tag));
    }

    @Override
    public void finish(Pointer pointer) {
        drop(pointer).ifPresent(drop -> {
            RowEdits.move(chart.document(), chart.selectedRows(), drop.parent(), drop.before());
            chart.selection().lead().ifPresent(chart::reveal);
        });
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.UP_AND_DOWN;
    }

    private Optional<Drop> drop(Pointer pointer) {
        List<Row> rows = chart.selectedRows();
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(place(pointer)).filter(drop -> RowEdits.canMoveInto(rows, drop.parent()));
    }

    private Drop place(Pointer pointer) {
        Lane lane = chart.headers().at(chart.viewport().nearestLane(pointer.y()), pointer.x());
        Row row = lane.row();
        Box strip = chart.headers().cell(lane);
        double share = (pointer.y() - strip.top()) / strip.height();
        if (share < EDGE_SHARE) {
            return new Drop(
                    RowEdits.parentOf(row),
                    row,
                    line(strip.top(), chart.headers().textLeft(lane)));
        }
        if (share <= 1 - EDGE_SHARE) {
            return new Drop(row, null, new Overlay.Target(strip.grown(-1, 0)));
        }
        if (lane.isOpen() && !lane.isTall()) {
            return new Drop(
                    row,
                    row.getRows().get(0),
                    line(strip.bottom(), chart.headers().indent(lane.depth() + 1)));
        }
        return after(lane, strip.bottom(), share > 1 ? Double.NEGATIVE_INFINITY : pointer.x());
    }

    /** Below the last of some children, the pointer's distance from the left chooses the level. */
    private Drop after(Lane lane, double y, double x) {
        Optional<Row> next = RowEdits.neighbour(lane.row(), 1);
        double left = chart.headers().textLeft(lane);
        return chart.lanes()
                .parentOf(lane)
                .filter(parent -> next.isEmpty() && x < left)
                .map(parent -> after(parent, y, x))
                .orElseGet(() -> new Drop(RowEdits.parentOf(lane.row()), next.orElse(null), line(y, left)));
    }

    private Overlay line(double y, double left) {
        return new Overlay.Guide(
                new Spot(left, y), new Spot(chart.viewport().table().width(), y));
    }
}
