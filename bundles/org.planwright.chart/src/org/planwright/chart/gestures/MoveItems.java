package org.planwright.chart.gestures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Overlay;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.view.Viewport;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.Placement;
import org.planwright.model.Item;
import org.planwright.model.Memo;

/** Drags the selected schedules and memos to other times and rows. With Ctrl it copies them. */
final class MoveItems implements Gesture {
    private final Chart chart;
    private final String leadId;
    private final double grabbedMinutes;
    private final double grabbedBelowTop;
    private int lanesDown;

    MoveItems(Chart chart, Figure lead, Pointer start) {
        this.chart = chart;
        leadId = lead.element().getId();
        grabbedMinutes = chart.viewport().minutesAt(start.x());
        grabbedBelowTop = start.y() - lead.box().top();
    }

    @Override
    public Preview preview(Pointer pointer) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        List<Overlay> tags = new ArrayList<>();
        for (Placement placement : placements(pointer)) {
            chart.layout().figure(placement).ifPresent(figure -> {
                figures.put(placement.item().getId(), figure);
                if (placement.item().getId().equals(leadId)) {
                    tags.add(Tags.dates(chart, figure, placement.timing()));
                }
            });
        }
        return pointer.control()
                ? new Preview(Map.of(), List.copyOf(figures.values()), tags)
                : new Preview(figures, List.of(), tags);
    }

    @Override
    public void finish(Pointer pointer) {
        List<Placement> placements = placements(pointer);
        if (placements.stream().allMatch(placement -> placement.equals(Placement.of(placement.item())))) {
            return;
        }
        if (pointer.control()) {
            chart.selection().set(ItemEdits.copy(chart.document(), placements));
        } else {
            ItemEdits.move(chart.document(), placements);
        }
    }

    @Override
    public boolean scrollsUpAndDown() {
        return true;
    }

    private List<Placement> placements(Pointer pointer) {
        ItemShift shift = new ItemShift(chart);
        Optional<Item> found =
                chart.document().index().find(leadId, Item.class).filter(item -> shift.laneOf(item) >= 0);
        if (found.isEmpty()) {
            return List.of();
        }
        Item lead = found.get();
        Viewport viewport = chart.viewport();
        // A memo goes by its top edge, which decides its row; a schedule goes by the pointer.
        double y = lead instanceof Memo ? pointer.y() - grabbedBelowTop : pointer.y();
        Lane lane = viewport.nearestLane(y);
        if (shift.allows(lane.index() - shift.laneOf(lead))) {
            lanesDown = lane.index() - shift.laneOf(lead);
        } else if (!shift.allows(lanesDown)) {
            lanesDown = 0;
        }
        long minutes = Snap.of(viewport.scale(), pointer, lead.getTiming())
                .nearest(viewport.minutesAt(pointer.x()) - grabbedMinutes);
        int offset = (int)
                Math.max(0, Math.min(lane.height() - 1, y - viewport.strip(lane).top()));
        return shift.placements(minutes, lanesDown).stream()
                .map(each -> each.item() == lead && lead instanceof Memo ? each.withOffset(offset) : each)
                .toList();
    }
}
