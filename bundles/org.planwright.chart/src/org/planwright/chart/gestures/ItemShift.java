package org.planwright.chart.gestures;

import java.util.List;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lanes;
import org.planwright.core.edit.Placement;
import org.planwright.core.totals.Summaries;
import org.planwright.model.Item;
import org.planwright.model.Memo;
import org.planwright.model.Row;

/** The selected items that can be seen, to be moved together. */
final class ItemShift {
    private final Lanes lanes;
    private final List<Item> items;

    ItemShift(Chart chart) {
        lanes = chart.lanes();
        items = chart.selection().elements(Item.class).stream()
                .filter(item -> laneOf(item) >= 0 && fits(item, laneOf(item)))
                .toList();
    }

    int laneOf(Item item) {
        return lanes.indexOf((Row) item.eContainer());
    }

    /** Whether every item would land in a lane that shows it. */
    boolean allows(int lanesDown) {
        return items.stream().allMatch(item -> fits(item, laneOf(item) + lanesDown));
    }

    private boolean fits(Item item, int lane) {
        return lane >= 0
                && lane < lanes.count()
                && (item instanceof Memo || !Summaries.isShown(lanes.get(lane).row()));
    }

    List<Placement> placements(long minutes, int lanesDown) {
        return items.stream()
                .map(item -> Placement.of(item)
                        .at(item.getTiming().plusMinutes(minutes))
                        .in(lanes.get(laneOf(item) + lanesDown).row()))
                .toList();
    }
}
