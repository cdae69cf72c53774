package org.planwright.chart.paint;

import java.util.List;
import org.planwright.chart.Chart;
import org.planwright.chart.scene.Overlay;
import org.planwright.chart.scene.Preview;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.Typeface;
import org.planwright.chart.text.Messages;
import org.planwright.core.query.Projects;
import org.planwright.model.EndMark;

/** Paints what a gesture shows, and the first steps in an empty plan. */
record OverlayPainter(Chart chart, Surface surface, Theme theme) {
    private static final double TAG_HEIGHT = 22;

    void paint() {
        if (chart.lanes().rowCount() == 0
                && !Projects.isProject(chart.document().plan())
                && chart.preview() == Preview.NONE) {
            surface.clipped(chart.viewport().canvas(), this::firstSteps);
        }
        chart.preview().overlays().forEach(this::overlay);
    }

    private void overlay(Overlay overlay) {
        if (overlay instanceof Overlay.Tag tag) {
            tag(tag);
        } else if (overlay instanceof Overlay.Band band) {
            surface.clipped(
                    chart.viewport().canvas(), () -> surface.outline(band.box(), 0, Pen.dashed(theme.accent(), 1)));
        } else if (overlay instanceof Overlay.Ghost ghost) {
            surface.clipped(
                    chart.viewport().canvas(),
                    () -> surface.outline(ghost.box().grown(1, 1), 5, Pen.dashed(theme.accent(), 1.5)));
        } else if (overlay instanceof Overlay.Wire wire) {
            surface.clipped(
                    chart.viewport().canvas(),
                    () -> new Glyphs(surface, theme)
                            .markedLine(
                                    List.of(wire.from(), wire.to()),
                                    Pen.dashed(theme.accent(), 1.5),
                                    EndMark.NONE,
                                    EndMark.ARROW));
        } else if (overlay instanceof Overlay.Port port) {
            surface.fill(Box.around(port.centre(), 4), 4, port.chosen() ? theme.accent() : theme.paper());
            surface.outline(Box.around(port.centre(), 4), 4, Pen.thin(theme.accent()));
        } else if (overlay instanceof Overlay.Guide guide) {
            surface.line(List.of(guide.from(), guide.to()), Pen.thick(theme.accent()));
        } else if (overlay instanceof Overlay.Target target) {
            surface.clipped(chart.viewport().body(), () -> surface.outline(target.box(), 5, Pen.thick(theme.accent())));
        }
    }

    private void tag(Overlay.Tag tag) {
        Box view = chart.viewport().bounds();
        double width = surface.width(tag.text(), Typeface.SMALL_BOLD) + 14;
        double least = tag.foot().x() < 0 ? chart.viewport().canvas().left() : 0;
        double left = Math.max(least, Math.min(tag.foot().x(), view.right() - width - 2));
        Box box =
                new Box(left, Math.max(0, Math.min(view.bottom(), tag.foot().y() - 5) - TAG_HEIGHT), width, TAG_HEIGHT);
        surface.fill(box, 4, theme.slate());
        surface.text(tag.text(), new Spot(left + 7, box.centre().y()), Typeface.SMALL_BOLD, theme.paper());
    }

    private void firstSteps() {
        StepsCard card = new StepsCard(Messages.get("empty.steps").lines().toList(), surface, theme);
        double width = card.textWidth(Typeface.BOLD) + 32;
        Box canvas = chart.viewport().canvas();
        card.paint(Math.max(canvas.left() + 8, canvas.centre().x() - width / 2), canvas.top() + 96, width);
    }
}
