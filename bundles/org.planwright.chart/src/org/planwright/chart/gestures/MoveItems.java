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
import org.planwright.chart.surface.Box;
import org.planwright.chart.view.Viewport;
import org.planwright.core.edit.Following;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.Placement;
import org.planwright.model.Item;
import org.planwright.model.Memo;
import org.planwright.model.Schedule;

/** Drags the selected schedules and memos to other times and rows. With Ctrl it copies them. */
final class MoveItems implements Gesture {
    /** A drag that strays no further up or down than this is meant to be level. */
    private static final double WAVER = 4;

    private final Chart chart;
    private final Prompts prompts;
    private final String leadId;
    private final double grabbedMinutes;
    private final double grabbedBelowTop;
    private final double height;
    private int lanesDown;

    MoveItems(Insertions insertions, Figure lead, Pointer start) {
        chart = insertions.chart();
        prompts = insertions.prompts();
        leadId = lead.element().getId();
        grabbedMinutes = chart.viewport().minutesAt(start.x());
        grabbedBelowTop = start.y() - lead.box().top();
        height = lead.box().height();
    }

    /** Of a large selection, only what is near the view is shown moving. */
    @Override
    public Preview preview(Pointer pointer) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        List<Overlay> tags = new ArrayList<>();
        List<Placement> placements = placements(ItemShift.nearView(chart, leadId, lanesDown), pointer);
        if (!pointer.control()) {
            tags.addAll(new Successors(chart, prompts).of(placements));
        }
        for (Placement placement : placements) {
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
        List<Placement> placements = placements(ItemShift.selected(chart), pointer);
        if (placements.stream().allMatch(placement -> placement.equals(Placement.of(placement.item())))) {
            return;
        }
        Runnable move = () -> ItemEdits.move(chart.document(), placements);
        if (pointer.control()) {
            chart.selection().set(ItemEdits.copy(chart.document(), placements));
        } else if (placements.size() == 1 && placements.get(0).item() instanceof Schedule schedule) {
            Following.offer(
                    chart.document(),
                    schedule,
                    placements.get(0).timing(),
                    prompts.followQuestion(pointer.shift()),
                    move);
        } else {
            move.run();
        }
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.BOTH;
    }

    private List<Placement> placements(ItemShift shift, Pointer pointer) {
        Optional<Item> found = chart.document().index().find(leadId, Item.class).filter(shift::isShown);
        if (found.isEmpty()) {
            return List.of();
        }
        Item lead = found.get();
        Viewport viewport = chart.viewport();
        // A memo goes by its top edge, which decides its row; a schedule goes by the pointer.
        Lane lane = viewport.nearestLane(lead instanceof Memo ? pointer.y() - grabbedBelowTop : pointer.y());
        int wanted = shift.distance(lead, lane);
        boolean arrives = shift.allows(wanted);
        lanesDown = arrives ? wanted : shift.allows(lanesDown) ? lanesDown : 0;
        long minutes =
                Snap.of(chart, pointer, lead.getTiming()).shift(lead, viewport.minutesAt(pointer.x()) - grabbedMinutes);
        Box dragged = new Box(0, pointer.y() - grabbedBelowTop, 0, height);
        boolean level = chart.layout()
                .figure(lead)
                .filter(now -> Math.abs(now.box().top() - dragged.top()) <= WAVER)
                .isPresent();
        // Several keep their places in their rows, and so to each other.
        boolean keeps = !arrives || level && lanesDown == 0 || chart.selection().size() > 1;
        return shift.placements(minutes, lanesDown).stream()
                .map(each -> keeps
                        ? each
                        : each.withOffset(Snap.offset(chart, pointer, lead, dragged, viewport.strip(lane))))
                .toList();
    }
}
