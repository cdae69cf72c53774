package org.planwright.chart.gestures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.planwright.chart.Chart;
import org.planwright.chart.scene.Overlay;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.Following;
import org.planwright.core.edit.Placement;
import org.planwright.core.scheduling.Dependencies;
import org.planwright.core.scheduling.SuccessorMoves;
import org.planwright.model.Item;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Shows during a drag where the schedules will land that move along. */
record Successors(Chart chart, Prompts prompts) {
    /** Following more would make the drag stutter. */
    private static final int MOST = 1000;

    List<Overlay> of(List<Placement> placements) {
        Map<Schedule, SuccessorMoves.Retiming> retimed = new LinkedHashMap<>();
        for (Placement placement : placements.subList(0, Math.min(MOST, placements.size()))) {
            if (placement.item() instanceof Schedule schedule
                    && !schedule.getTiming().equals(placement.timing())) {
                retimed.put(schedule, new SuccessorMoves.Retiming(schedule.getTiming(), placement.timing()));
            }
        }
        Map<Item, Placement> dragged =
                placements.stream().collect(Collectors.toMap(Placement::item, Function.identity()));
        Map<Item, Timing> landings = new LinkedHashMap<>();
        PlanDocument document = chart.document();
        if (document.plan().isAutomatic()) {
            SuccessorMoves moves =
                    new SuccessorMoves(new Dependencies(document.index()::links), document.calendars(), retimed);
            moves.landings(moves.downstream(List.of(), MOST))
                    .forEach((schedule, landing) -> landings.put(schedule, landing.timing()));
        } else if (placements.size() == 1) {
            Following likely = prompts.likelyFollowing();
            retimed.forEach((schedule, change) -> likely.of(document.index(), List.of(schedule), MOST)
                    .forEach(item -> landings.put(
                            item, likely.landing(item, change.before(), change.after(), document.calendars()))));
        }
        List<Overlay> ghosts = new ArrayList<>();
        landings.forEach((item, timing) -> {
            Placement now = dragged.getOrDefault(item, Placement.of(item));
            if (!now.timing().equals(timing)) {
                chart.layout().figure(now.at(timing)).ifPresent(figure -> ghosts.add(new Overlay.Ghost(figure.box())));
            }
        });
        return ghosts;
    }
}
