package org.planwright.chart.paint;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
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
    /** These can be in view although their schedule is not. */
    void paintBaseline() {
        Baseline baseline = chart.document().plan().getShownBaseline();
        if (baseline == null || !chart.showing().isOn(Switch.BASELINE)) {
            return;
        }
        rows().flatMap(row -> row.getSchedules().stream())
                .forEach(schedule ->
                        Variance.dates(schedule, baseline).ifPresent(dates -> baseline(schedule, dates.getTiming())));
        chart.scene().lanes().stream()
                .map(Lane::row)
                .filter(chart.lanes()::showsSummary)
                .forEach(row -> chart.layout().summaries().span(row, baseline).ifPresent(span -> baseline(row, span)));
    }

    private Stream<Row> rows() {
        return chart.scene().lanes().stream().map(Lane::row).filter(chart.lanes()::showsSchedules);
    }

    private void baseline(Linkable element, Timing timing) {
        Viewport viewport = chart.viewport();
        double left = viewport.x(timing.start());
        double right = viewport.x(timing.finish());
        if (right + 8 < viewport.canvas().left() || left - 8 > viewport.canvas().right()) {
            return;
        }
        chart.layout().figure(element).ifPresent(figure -> {
            boolean low = chart.showing().isOn(Switch.ACTUALS)
                    && figure.actuals(viewport).isPresent();
            double top = figure.box().bottom() + (low ? 4 : 2);
            Colour grey = theme.wash(theme.link(), 0.6);
            if (timing.isPoint()) {
                PointOutline.paint(PointShape.DIAMOND, Box.around(new Spot(left, top + 1), 4), grey, surface);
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
            surface.line(
                    List.of(new Spot(x, canvas.top()), new Spot(x, canvas.bottom())), Pen.dashed(theme.slate(), 1.5));
        }
    }

    /** Over the figures, and under their labels. */
    void paintProgressLine() {
        if (chart.showing().isOn(Switch.PROGRESS_LINE)) {
            ProgressLine line = chart.showing().progressLine();
            Colour own = line.colour();
            surface.line(
                    ProgressPath.of(line, chart),
                    Pen.solid(own == null ? theme.sunday() : theme.edge(own), line.width()));
        }
    }

    /**
     * Above the figure, clear of labels. A deadline is a triangle, with a post if it is missed; a reminder is a ring.
     */
    private void due(Schedule schedule, Box box) {
        Due due = new Due(schedule, chart.today());
        Colour colour = due.isMissed() ? theme.sunday() : due.isDone() ? theme.rule() : theme.slate();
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
