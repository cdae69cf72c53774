package org.planwright.chart.paint;

import org.planwright.chart.Chart;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.view.Viewport;
import org.planwright.model.values.Stroke;

/** Paints one frame of a chart, back to front. */
public final class ChartPainter {
    private ChartPainter() {}

    public static void paint(Chart chart, Surface surface, Theme theme) {
        Viewport viewport = chart.viewport();
        Box all = viewport.bounds();
        Box timeline = all.across(viewport.canvas().left(), all.right());
        surface.fill(all, theme.paper());
        surface.clipped(viewport.canvas(), () -> {
            new TimelinePainter(chart, surface, theme).paint();
            TrackingPainter tracking = new TrackingPainter(chart, surface, theme);
            tracking.paintStatusDate();
            tracking.paintBaseline();
            LinkPainter links = new LinkPainter(chart, surface, theme);
            links.paint();
            new FigurePainter(chart, surface, theme).paint();
            links.paintSigns();
            tracking.paintMarks();
            new LegendPainter(chart, surface, theme).paint();
        });
        surface.clipped(
                new Box(timeline.left(), 0, timeline.width(), Viewport.HEADER),
                () -> new RulerPainter(chart, surface, theme).paint());
        surface.clipped(all.across(0, timeline.left()), () -> new TablePainter(chart, surface, theme).paint());
        new LoadPainter(chart, surface, theme).paint();
        frame(chart, surface, theme);
        surface.clipped(
                new Box(0, 0, all.width(), viewport.loadStrip().top()),
                () -> chart.hiddenMarks().forEach(mark -> new Glyphs(surface, theme).hidden(mark.box())));
        new MarkPainter(chart, surface, theme).paint();
        new OverlayPainter(chart, surface, theme).paint();
    }

    private static void frame(Chart chart, Surface surface, Theme theme) {
        Box all = chart.viewport().bounds();
        Stroke frame = chart.document().plan().getFrame();
        Lines lines = new Lines(surface, theme);
        lines.under(new Box(0, 0, all.width(), Viewport.HEADER), frame, theme.rule());
        lines.after(all.across(0, chart.viewport().table().width()), frame, theme.rule());
        if (frame != null) {
            surface.outline(all, 0, lines.pen(frame, theme.rule(), theme.link()));
        }
    }
}
