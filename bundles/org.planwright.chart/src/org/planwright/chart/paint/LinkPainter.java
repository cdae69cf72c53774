package org.planwright.chart.paint;

import java.util.Objects;
import org.planwright.chart.Chart;
import org.planwright.chart.scene.Route;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Surface;
import org.planwright.model.EndMark;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Memo;
import org.planwright.model.values.Colour;
import org.planwright.model.values.LineStyle;

/** Paints links. Unless they are styled, dependencies are solid lines with an arrow, and others dashed. */
record LinkPainter(Chart chart, Surface surface, Theme theme) {
    void paint() {
        chart.scene().routes().forEach(this::route);
    }

    /** A link without a line shows while it is selected. */
    private void route(Route route) {
        Link link = route.link();
        boolean plain = link.getType() == LinkType.NONE;
        boolean selected = chart.selection().contains(link);
        LineStyle style = Objects.requireNonNullElse(link.getLineStyle(), plain ? LineStyle.DASHED : LineStyle.SOLID);
        Pen pen = selected
                ? new Pen(theme.accent(), link.getLineWidth() + 1, style == LineStyle.NONE ? LineStyle.DOTTED : style)
                : new Pen(colour(link), link.getLineWidth(), style);
        new Glyphs(surface, theme)
                .markedLine(
                        route.path(),
                        pen,
                        mark(link.getStartMark(), EndMark.NONE),
                        mark(link.getEndMark(), plain ? EndMark.NONE : EndMark.ARROW));
    }

    private static EndMark mark(EndMark chosen, EndMark usual) {
        return chosen == EndMark.AUTOMATIC ? usual : chosen;
    }

    private Colour colour(Link link) {
        if (link.isSourceColoured()) {
            return FigurePainter.strongColour(link.getSource(), theme);
        } else if (link.getColour() != null) {
            return theme.edge(link.getColour());
        }
        boolean toMemo = link.getSource() instanceof Memo || link.getTarget() instanceof Memo;
        return toMemo ? theme.edge(Theme.MEMO_FILL).towards(theme.ink(), 0.25) : theme.link();
    }
}
