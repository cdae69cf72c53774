package org.planwright.chart.paint;

import java.util.List;
import org.planwright.chart.Chart;
import org.planwright.chart.scene.Route;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Memo;
import org.planwright.model.values.Colour;

/** Paints links: dependencies as solid lines with an arrow, others dashed. */
record LinkPainter(Chart chart, Surface surface, Theme theme) {
    private static final double ARROW_LENGTH = 6;
    private static final double ARROW_HALF_WIDTH = 4;

    void paint() {
        chart.scene().routes().forEach(this::route);
    }

    private void route(Route route) {
        Link link = route.link();
        boolean plain = link.getType() == LinkType.NONE;
        boolean selected = chart.selection().contains(link);
        boolean toMemo = link.getSource() instanceof Memo || link.getTarget() instanceof Memo;
        Colour own = link.getColour() != null
                ? theme.edge(link.getColour())
                : toMemo ? theme.edge(Theme.MEMO_FILL).towards(theme.ink(), 0.25) : theme.link();
        Colour colour = selected ? theme.accent() : own;
        surface.line(route.path(), new Pen(colour, selected ? 2 : 1, plain));
        if (!plain) {
            int last = route.path().size() - 1;
            arrow(route.path().get(last - 1), route.path().get(last), colour, surface);
        }
    }

    /** The head of an arrow that comes from one position and ends at the other. */
    static void arrow(Spot from, Spot tip, Colour colour, Surface surface) {
        double length = from.distanceTo(tip);
        if (length == 0) {
            return;
        }
        double dx = (tip.x() - from.x()) / length;
        double dy = (tip.y() - from.y()) / length;
        // A thin line runs through the middle of the pixels right of and below its positions.
        Spot end = new Spot(tip.x() + Math.abs(dy) / 2, tip.y() + Math.abs(dx) / 2);
        Spot base = new Spot(end.x() - dx * ARROW_LENGTH, end.y() - dy * ARROW_LENGTH);
        surface.polygon(
                List.of(
                        end,
                        new Spot(base.x() - dy * ARROW_HALF_WIDTH, base.y() + dx * ARROW_HALF_WIDTH),
                        new Spot(base.x() + dy * ARROW_HALF_WIDTH, base.y() - dx * ARROW_HALF_WIDTH)),
                colour);
    }
}
