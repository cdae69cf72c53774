package org.planwright.chart.paint;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.planwright.chart.Chart;
import org.planwright.chart.load.LoadGraphs;
import org.planwright.chart.ruler.Tier;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.Typeface;
import org.planwright.chart.text.Messages;
import org.planwright.chart.view.Viewport;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.totals.Load;

/** Paints the load graphs. Each pixel column shows the highest load within it, so no peak is lost by zooming out. */
record LoadPainter(Chart chart, Surface surface, Theme theme) {
    private static final double HEADROOM = 10;
    private static final double MARGIN = 14;

    /** From this width on, days stand apart. */
    private static final double WIDE_DAY = 8;

    void paint() {
        Box strip = chart.viewport().loadStrip();
        if (strip.height() > 0) {
            surface.clipped(strip, () -> {
                surface.fill(strip, theme.paper());
                List<LoadGraphs.Placed> graphs = chart.loads().inView();
                graphs.forEach(this::graph);
                if (graphs.isEmpty()) {
                    title(Messages.get("load.title"), strip, strip.width());
                }
                surface.fill(new Box(0, strip.top(), strip.width(), 2), theme.rule());
                int more = chart.loads().all().size() - graphs.size();
                if (more > 0 && !chart.showing().isOnPaper()) {
                    flushRight(Messages.get("load.more", more), new Spot(strip.right() - 6, strip.top() + 10));
                }
            });
        }
    }

    private void graph(LoadGraphs.Placed placed) {
        Box strip = placed.strip();
        Box canvas = strip.across(chart.viewport().canvas().left(), strip.right());
        Box plot = new Box(canvas.left(), strip.top() + HEADROOM, canvas.width(), strip.height() - HEADROOM - 2);
        surface.clipped(canvas, () -> {
            Shade.inView(chart, theme)
                    .forEach(shade -> surface.fill(shade.column().within(canvas), shade.over(theme.paper())));
            bars(placed.graph().load(), plot);
        });
        surface.fill(new Box(0, strip.bottom() - 1, strip.width(), 1), theme.grid());
        double scale = scale(plot);
        String title = placed.graph().title();
        title(
                chart.loads().column().isEmpty()
                        ? Messages.get("load.title")
                        : title.isEmpty() ? Messages.get("load.empty") : title,
                strip,
                canvas.left() - scale - 2 * MARGIN);
    }

    /** Marks the top and the limit, in one text where two would collide. Returns the width of the widest. */
    private double scale(Box plot) {
        double guide = chart.showing().load().guide();
        double top = chart.loads().top();
        Pen plain = Pen.dashed(theme.rule(), 1);
        if (guide <= 0 || guide > top) {
            return level(top, number(top), plain, plot);
        }
        Pen warning = Pen.dashed(theme.warning(), 1);
        String limit = Messages.get("load.guide", number(guide));
        if (guide == top) {
            return level(guide, limit, warning, plot);
        }
        boolean close = y(guide, plot) - y(top, plot) < Typeface.SMALL.size();
        return Math.max(
                level(top, close ? Messages.get("load.topAndGuide", number(top), limit) : number(top), plain, plot),
                level(guide, close ? "" : limit, warning, plot));
    }

    private double level(double level, String text, Pen pen, Box plot) {
        double y = y(level, plot);
        surface.line(List.of(new Spot(plot.left(), y), new Spot(plot.right(), y)), pen);
        flushRight(text, new Spot(plot.left() - 8, Math.min(y, plot.bottom() - 6)));
        return surface.width(text, Typeface.SMALL);
    }

    private void bars(Load load, Box plot) {
        Viewport viewport = chart.viewport();
        double[] levels = new double[(int) Math.ceil(plot.width())];
        load.between(Minutes.of(viewport.timeAt(plot.left())), Minutes.of(viewport.timeAt(plot.right())) + 1)
                .forEach(step -> {
                    int from = (int) Math.max(0, viewport.x(Minutes.time(step.from())) - plot.left());
                    int to = (int) Math.max(from + 1, viewport.x(Minutes.time(step.to())) - plot.left());
                    IntStream.range(from, Math.min(levels.length, to))
                            .forEach(x -> levels[x] = Math.max(levels[x], step.level()));
                });
        if (viewport.scale().dayWidth() >= WIDE_DAY) {
            part(levels, plot);
        }
        int start = 0;
        for (int x = 1; x <= levels.length; x++) {
            if (x == levels.length || levels[x] != levels[start]) {
                bar(levels[start], plot.across(plot.left() + start, plot.left() + x));
                start = x;
            }
        }
    }

    /** Leaves a gap at the end of each day, unless that pixel alone has a peak. */
    private void part(double[] levels, Box plot) {
        for (LocalDateTime day : chart.viewport().starts(Tier.DAY)) {
            int x = (int) (chart.viewport().x(day) - plot.left()) - 1;
            if (x > 0 && x < levels.length && levels[x] <= levels[x - 1]) {
                levels[x] = 0;
            }
        }
    }

    /** One that the ceiling cuts off has a dark cap. */
    private void bar(double level, Box column) {
        if (level > 0) {
            double guide = chart.showing().load().guide();
            double top = Math.min(
                    column.bottom() - 1, y(Math.min(level, chart.loads().top()), column));
            surface.fill(
                    new Box(column.left(), top, column.width(), column.bottom() - top),
                    theme.wash(guide > 0 && level > guide ? theme.warning() : theme.accent(), 0.48));
            if (guide > 0 && level > guide) {
                surface.pattern(new Box(column.left(), top, column.width(), column.bottom() - top), theme.warning());
            }
            if (level > chart.loads().top()) {
                surface.fill(new Box(column.left(), top - 3, column.width(), 3), theme.slate());
            }
        }
    }

    private double y(double level, Box plot) {
        return Math.round(plot.bottom() - plot.height() * level / chart.loads().top());
    }

    private String number(double value) {
        return chart.dates().numbers().show(BigDecimal.valueOf(value).stripTrailingZeros());
    }

    private void title(String text, Box strip, double room) {
        surface.text(
                TextFit.shorten(text, room, Typeface.SMALL_BOLD, surface),
                new Spot(MARGIN, strip.top() + 17),
                Typeface.SMALL_BOLD,
                theme.quietInk());
    }

    private void flushRight(String text, Spot end) {
        surface.text(
                text,
                new Spot(end.x() - surface.width(text, Typeface.SMALL), end.y()),
                Typeface.SMALL,
                theme.quietInk());
    }
}
