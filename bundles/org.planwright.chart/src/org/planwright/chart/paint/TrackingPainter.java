package org.planwright.chart.paint;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.view.ProgressLine;
import org.planwright.chart.view.Switch;
import org.planwright.chart.view.Viewport;
import org.planwright.core.totals.Due;
import org.planwright.core.totals.Variance;
import org.planwright.model.Baseline;
import org.planwright.model.Linkable;
import org.planwright.model.PointShape;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Timing;

/** Paints what schedules are measured against: the baseline, deadlines and reminders, pins, and the progress line. */
record TrackingPainter(Chart chart, Surface surface, Theme theme) {
    private static final double POINT = 4;

    /** These can be in view although their schedule is not. */
    void paintBaseline() {
        eachBaseline(this::baseline);
    }

    /** Those of the lanes in view that reach into its period. */
    void eachBaseline(BiConsumer<Linkable, Timing> visitor) {
        Baseline baseline = chart.document().plan().getShownBaseline();
        if (baseline == null || !chart.showing().isOn(Switch.BASELINE)) {
            return;
        }
        Viewport viewport = chart.viewport();
        Box canvas = viewport.canvas();
        BiConsumer<Linkable, Timing> inView = (element, timing) -> {
            double reach = timing.isPoint() ? POINT : 0;
            if (viewport.x(timing.finish()) + reach >= canvas.left()
                    && viewport.x(timing.start()) - reach < canvas.right()) {
                visitor.accept(element, timing);
            }
        };
        rows().flatMap(row -> row.getSchedules().stream())
                .forEach(schedule -> Variance.dates(schedule, baseline)
                        .ifPresent(dates -> inView.accept(schedule, dates.getTiming())));
        chart.scene().lanes().stream()
                .map(Lane::row)
                .filter(chart.lanes()::showsSummary)
                .forEach(row ->
                        chart.layout().summaries().span(row, baseline).ifPresent(span -> inView.accept(row, span)));
    }

    private Stream<Row> rows() {
        return chart.scene().lanes().stream().map(Lane::row).filter(chart.lanes()::showsSchedules);
    }

    private void baseline(Linkable element, Timing timing) {
        Viewport viewport = chart.viewport();
        double left = viewport.x(timing.start());
        double right = viewport.x(timing.finish());

        chart.layout().figure(element).ifPresent(figure -> {
            boolean low = chart.showing().isOn(Switch.ACTUALS)
                    && figure.actuals(viewport).isPresent();
            double top = figure.box().bottom() + (low ? 4 : 2);
            Colour grey = theme.baseline();
            if (timing.isPoint()) {
                PointOutline.paint(PointShape.DIAMOND, Box.around(new Spot(left, top + 1), POINT), grey, surface);
            } else {
                surface.fill(new Box(left, top, Math.max(2, right - left), low ? 2 : 3), grey);
            }
        });
    }

    void paintMarks() {
        if (chart.showing().isOn(Switch.DEADLINES)) {
            rows().flatMap(chart.layout()::tracked)
                    .forEach(schedule ->
                            chart.layout().figure(schedule).ifPresent(figure -> due(schedule, figure.box())));
        }
        for (Figure figure : chart.scene().figures()) {
            if (figure.element() instanceof Schedule schedule && schedule.isPinned()) {
                pin(new Spot(figure.box().left() + 2, figure.box().top() - 2));
            }
            if (figure.element() instanceof Schedule schedule
                    && chart.lateness(schedule).isPresent()) {
                new Glyphs(surface, theme)
                        .late(new Spot(figure.box().right() - 1, figure.box().top() + 1));
            }
        }
    }

    /** At the end of the day, where one was chosen. */
    void paintStatusDate() {
        LocalDate date = chart.document().plan().getStatusDate();
        if (date != null) {
            double x = chart.viewport().x(date.plusDays(1).atStartOfDay());
            Box canvas = chart.viewport().canvas();
            clearOfLabels(List.of(new Spot(x, canvas.top()), new Spot(x, canvas.bottom())), statusPen());
        }
    }

    Pen statusPen() {
        return Pen.dashed(theme.slate(), 1.5);
    }

    /** Over the figures. */
    void paintProgressLine() {
        if (chart.showing().isOn(Switch.PROGRESS_LINE)) {
            clearOfLabels(ProgressPath.of(chart.showing().progressLine(), chart), progressPen());
        }
    }

    Pen progressPen() {
        ProgressLine line = chart.showing().progressLine();
        Colour own = line.colour();
        return Pen.solid(own == null ? theme.progressLine() : theme.edge(own), line.width());
    }

    private void clearOfLabels(List<Spot> path, Pen pen) {
        List<Box> letters = chart.scene().labels().stream()
                .map(label -> label.box().grown(2, -2))
                .toList();
        BrokenLine.around(path, letters).forEach(piece -> surface.line(piece, pen));
    }

    /**
     * Above the figure, clear of labels. A deadline is a triangle, with a post if it is missed; a reminder is a ring.
     */
    private void due(Schedule schedule, Box box) {
        Due due = new Due(schedule, chart.today());
        Colour colour = due.isMissed() ? theme.warning() : due.isDone() ? theme.rule() : theme.slate();
        if (schedule.getDeadline() != null) {
            double x = chart.viewport().x(schedule.getDeadline());
            double y = box.top();
            surface.polygon(List.of(new Spot(x - 5, y - 5), new Spot(x + 5, y - 5), new Spot(x, y + 2)), colour);
            if (due.isMissed()) {
                surface.fill(new Box(x - 1, y, 2, box.height() + 2), colour);
            }
        }
        if (schedule.getReminder() != null) {
            Box ring = Box.around(
                    new Spot(chart.viewport().x(schedule.getReminder().atTime(LocalTime.NOON)), box.top() - 1), 4);
            surface.fill(ring, 4, theme.paper());
            surface.outline(ring, 4, Pen.solid(colour, 1.5));
        }
    }

    private void pin(Spot head) {
        surface.line(List.of(head, new Spot(head.x() + 2, head.y() + 8)), Pen.solid(theme.slate(), 1.5));
        surface.fill(Box.around(head, 3), 3, theme.slate());
    }
}
