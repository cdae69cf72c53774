package org.planwright.chart.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.lanes.Lanes;
import org.planwright.chart.surface.Box;
import org.planwright.core.query.Rows;
import org.planwright.model.Numbering;
import org.planwright.model.Plan;

/** Where the header of a row and its parts are, in either layout. */
public record RowHeaders(Plan plan, Lanes lanes, Viewport viewport) {
    private static final int INDENT = 16;
    private static final int TWISTIE = 22;

    /** In the nested layout, that of an unfolded parent is as high as all its descendants. */
    public Box cell(Lane lane) {
        TableColumn headers = viewport.table().headers();
        Box strip = viewport.strip(lane);
        double left = headers.left() + (lanes.isNested() ? lane.left() : 0);
        return lane.isTall()
                ? new Box(left, strip.top(), lane.row().getWidth(), lane.blockHeight())
                : strip.across(left, headers.right());
    }

    /** The room for the text. That of a tall cell stays in view for as long as the cell does. */
    public Box text(Lane lane) {
        Box cell = cell(lane);
        Box room = cell.across(textLeft(lane), cell.right() - Table.PADDING / 2.0);
        if (!lane.isTall()) {
            return room;
        }
        double top = Math.max(cell.top(), Math.min(Viewport.HEADER, cell.bottom() - Viewport.SPARE_LANE));
        return new Box(room.left(), top, room.width(), cell.bottom() - top);
    }

    /** The part of the text's room in which the fold mark, other marks and the field for typing are. */
    public Box line(Lane lane) {
        Box room = text(lane);
        return lane.isTall()
                ? new Box(room.left(), room.top(), room.width(), Math.min(room.height(), Viewport.SPARE_LANE))
                : room;
    }

    /** Where a click folds the row. */
    public Box twistie(Lane lane) {
        Box line = line(lane);
        return line.across(line.left() - TWISTIE, line.left());
    }

    public double textLeft(Lane lane) {
        if (!lanes.isNested()) {
            return indent(plan.getNumbering() == Numbering.OUTLINE && plan.isNumbersFlushLeft() ? 0 : lane.depth());
        }
        return cell(lane).left() + (Rows.isParent(lane.row()) ? TWISTIE + 2 : Table.PADDING);
    }

    /** Where the text of a row at this depth starts in the indented layout. */
    public double indent(int depth) {
        TableColumn headers = viewport.table().headers();
        return headers.left()
                + Math.min(Table.PADDING + TWISTIE + depth * INDENT, Math.max(TWISTIE, headers.width() - 2 * TWISTIE));
    }

    /** The row whose header is at this distance from the left, beside a lane: that of the lane, or an ancestor. */
    public Lane at(Lane lane, double x) {
        return x < cell(lane).left()
                ? lanes.parentOf(lane)
                        .filter(Lane::isTall)
                        .map(parent -> at(parent, x))
                        .orElse(lane)
                : lane;
    }

    /** The lanes, and before them those of their ancestors whose cells or borders can reach into them. */
    public List<Lane> withAncestors(List<Lane> shown) {
        Map<Integer, Lane> all = new TreeMap<>();
        for (Lane lane : shown) {
            Optional<Lane> each = Optional.of(lane);
            while (each.isPresent() && all.putIfAbsent(each.get().index(), each.get()) == null) {
                each = lanes.parentOf(each.get());
            }
        }
        return List.copyOf(all.values());
    }
}
