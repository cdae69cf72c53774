package org.planwright.chart.gestures;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.planwright.chart.Chart;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Overlay;
import org.planwright.chart.scene.Preview;
import org.planwright.core.edit.Following;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.Placement;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Drags one end of a bar. It never passes the other end. */
final class ResizeSpan implements Gesture {
    private final Chart chart;
    private final Prompts prompts;
    private final String id;
    private final boolean atStart;
    private final double grabbedMinutes;

    ResizeSpan(Insertions insertions, Figure bar, boolean atStart, Pointer start) {
        chart = insertions.chart();
        prompts = insertions.prompts();
        this.atStart = atStart;
        id = bar.element().getId();
        grabbedMinutes = chart.viewport().minutesAt(start.x());
    }

    @Override
    public Preview preview(Pointer pointer) {
        return schedule()
                .flatMap(schedule -> {
                    Timing timing = resized(schedule.getTiming(), pointer);
                    Placement placement = Placement.of(schedule).at(timing);
                    return chart.layout()
                            .figure(placement)
                            .map(figure -> Preview.replacing(
                                    figure,
                                    Stream.concat(
                                                    new Successors(chart, prompts).of(List.of(placement)).stream(),
                                                    Stream.of(Tags.dates(chart, figure, timing)))
                                            .toArray(Overlay[]::new)));
                })
                .orElse(Preview.NONE);
    }

    @Override
    public void finish(Pointer pointer) {
        schedule().ifPresent(schedule -> {
            Timing timing = resized(schedule.getTiming(), pointer);
            Following.offer(
                    chart.document(),
                    schedule,
                    timing,
                    prompts.followQuestion(pointer.shift()),
                    () -> ItemEdits.resize(chart.document(), schedule, timing));
        });
    }

    @Override
    public Scrolling scrolling() {
        return Scrolling.SIDEWAYS;
    }

    private Optional<Schedule> schedule() {
        return chart.document()
                .index()
                .find(id, Schedule.class)
                .filter(schedule -> !schedule.getTiming().isPoint());
    }

    private Timing resized(Timing timing, Pointer pointer) {
        Snap snap = Snap.of(chart, pointer, timing);
        long moving = TimeScale.minutes(atStart ? timing.start() : timing.finish());
        long fixed = TimeScale.minutes(atStart ? timing.finish() : timing.start());
        // At day scale a timed end moves by whole days, and so keeps its time of day.
        long phase = timing.timed() && snap.isDaily() ? Math.floorMod(moving, snap.step()) : 0;
        long wanted = phase + snap.nearest(moving - phase + chart.viewport().minutesAt(pointer.x()) - grabbedMinutes);
        return atStart
                ? timing.withStart(TimeScale.time(Math.min(wanted, phase + snap.floor(fixed - phase - 1))))
                : timing.withEnd(TimeScale.time(Math.max(wanted, phase + snap.floor(fixed - phase) + snap.step())));
    }
}
