package org.planwright.chart.paint;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.ProgressLine;
import org.planwright.chart.view.Viewport;
import org.planwright.core.query.PercentDone;
import org.planwright.model.Plan;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Where the progress line runs. */
public final class ProgressPath {
    private ProgressPath() {}

    /** From the top of the view to its bottom. */
    public static List<Spot> of(ProgressLine line, Chart chart) {
        Viewport viewport = chart.viewport();
        LocalDate date = day(line, chart);
        double x = viewport.x(date.plusDays(1).atStartOfDay());
        List<Spot> path = new ArrayList<>(List.of(new Spot(x, viewport.y(0) < 0 ? 0 : viewport.y(0))));
        for (Lane lane : viewport.visibleLanes()) {
            List<Spot> points = lane.row().getSchedules().stream()
                    .filter(schedule -> bendsTo(schedule, chart.document().plan(), date))
                    .flatMap(schedule -> chart.layout().figure(schedule).stream())
                    .map(figure ->
                            new Spot(figure.progressX(), figure.box().centre().y()))
                    .sorted(Comparator.comparingDouble(Spot::y).thenComparingDouble(Spot::x))
                    .toList();
            if (!points.isEmpty()) {
                path.add(new Spot(x, viewport.strip(lane).top()));
                path.addAll(points);
                path.add(new Spot(x, viewport.strip(lane).bottom()));
            }
        }
        path.add(new Spot(
                x, Math.max(path.get(path.size() - 1).y(), viewport.body().bottom())));
        return path;
    }

    static LocalDate day(ProgressLine line, Chart chart) {
        return Optional.ofNullable(line.day()).orElse(chart.statusDate().day());
    }

    /** A span that tracks no progress has no point to bend to. */
    private static boolean bendsTo(Schedule schedule, Plan plan, LocalDate date) {
        Integer progress = PercentDone.counted(schedule, plan);
        Timing timing = schedule.getTiming();
        return progress != null
                && !timing.isPoint()
                && (timing.lastDay().isBefore(date)
                        ? progress < 100
                        : !timing.firstDay().isAfter(date) || progress > 0);
    }
}
