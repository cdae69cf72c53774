package org.planwright.chart.gestures;

import java.util.List;
import java.util.stream.Stream;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.lanes.Lanes;
import org.planwright.core.edit.Placement;
import org.planwright.model.Item;
import org.planwright.model.Row;

/** Selected items that can be seen, to be moved together. Lanes are counted without tall cells, which hold nothing. */
final class ItemShift {
    private static final int MOST_PREVIEWED = 2000;

    private final Lanes lanes;
    private final List<Item> items;

    private ItemShift(Lanes lanes, Stream<Item> items) {
        this.lanes = lanes;
        this.items = items.filter(this::isShown).toList();
    }

    static ItemShift selected(Chart chart) {
        return new ItemShift(chart.lanes(), chart.selection().stream(Item.class));
    }

    /** All of a small selection. Of a large one the lead, and what is in view or would come into it. */
    static ItemShift nearView(Chart chart, String leadId, int lanesDown) {
        if (chart.selection().size() <= MOST_PREVIEWED) {
            return selected(chart);
        }
        Lanes lanes = chart.lanes();
        Stream<Item> near = chart.viewport().visibleLanes().stream()
                .flatMap(lane -> Stream.concat(Stream.of(lane), lanes.laneAfter(lane, -lanesDown).stream()))
                .map(Lane::row)
                .flatMap(row -> Stream.<Item>concat(row.getSchedules().stream(), row.getMemos().stream()))
                .filter(chart.selection()::contains);
        return new ItemShift(
                lanes,
                Stream.concat(chart.document().index().find(leadId, Item.class).stream(), near)
                        .distinct());
    }

    boolean isShown(Item item) {
        return lanes.shows((Row) item.eContainer(), item);
    }

    /** How many lanes down from that of an item another lies. */
    int distance(Item item, Lane lane) {
        return lanes.distance(laneOf(item), lane);
    }

    /** Whether every item would land in a lane that shows it. */
    boolean allows(int lanesDown) {
        return lanesDown == 0
                || items.stream()
                        .allMatch(item -> lanes.laneAfter(laneOf(item), lanesDown)
                                .filter(lane -> lanes.shows(lane.row(), item))
                                .isPresent());
    }

    /** The distance must be allowed. */
    List<Placement> placements(long minutes, int lanesDown) {
        return items.stream()
                .map(item -> Placement.of(item)
                        .at(item.getTiming().plusMinutes(minutes))
                        .in(lanes.laneAfter(laneOf(item), lanesDown)
                                .orElseThrow()
                                .row()))
                .toList();
    }

    private Lane laneOf(Item item) {
        return lanes.of((Row) item.eContainer()).orElseThrow();
    }
}
