package org.planwright.chart.paint;

import org.planwright.chart.Chart;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.view.Viewport;

/** Paints one frame of a chart, back to front. */
public final class ChartPainter {
    private ChartPainter() {}

    public static void paint(Chart chart, Surface surface, Theme theme) {
        Viewport viewport = chart.viewport();
        Box timeline = viewport.bounds()
                .across(viewport.canvas().left(), viewport.bounds().right());
        surface.fill(viewport.bounds(), theme.paper());
        surface.clipped(timeline, () -> new TimelinePainter(chart, surface, theme).paint());
        surface.clipped(viewport.canvas(), () -> {
            new LinkPainter(chart, surface, theme).paint();
            new FigurePainter(chart, surface, theme).paint();
        });
        surface.clipped(
                viewport.bounds().across(0, timeline.left()), () -> new TablePainter(chart, surface, theme).paint());
        surface.fill(new Box(0, Viewport.HEADER - 1, viewport.bounds().width(), 1), theme.rule());
        surface.fill(timeline.across(timeline.left() - 1, timeline.left()), theme.rule());
        new MarkPainter(chart, surface, theme).paint();
        new OverlayPainter(chart, surface, theme).paint();
    }
}
