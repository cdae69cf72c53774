package org.planwright.chart.paint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.planwright.chart.Chart;
import org.planwright.chart.scene.Route;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.Typeface;
import org.planwright.chart.view.Switch;
import org.planwright.core.totals.PredecessorText;
import org.planwright.model.EndMark;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Memo;
import org.planwright.model.values.Colour;
import org.planwright.model.values.LineStyle;

/** Paints links. Unless they are styled, dependencies are solid lines with an arrow, and others dashed. */
record LinkPainter(Chart chart, Surface surface, Theme theme) {
    private static final double SIGN = 12;

    /** More than the longest mark at the end of a line. */
    private static final double END_MARK = 32;

    private record Passage(double x, Pen pen) {}

    void paint() {
        Box near = chart.viewport().canvas().grown(0, END_MARK);
        Set<Passage> painted = new HashSet<>();
        List<Runnable> onTop = new ArrayList<>();
        for (Route route : chart.scene().routes()) {
            Pen pen = pen(route.link());
            // Many long links can run down the same line, and painting one is enough.
            OptionalDouble passage = route.passage(near);
            if (passage.isPresent() && !painted.add(new Passage(passage.getAsDouble(), pen))) {
                continue;
            }
            // A plain link must not cover a critical or a selected one on the trunk that they share.
            if (pen.width() > 1 || isViolated(route.link())) {
                onTop.add(() -> paint(route, pen));
            } else {
                paint(route, pen);
            }
        }
        onTop.forEach(Runnable::run);
    }

    /**
     * Over the figures: a warning on each link that does not hold, and the type and lag of the one that is selected.
     */
    void paintSigns() {
        for (Route route : chart.scene().routes()) {
            if (isViolated(route.link())
                    && chart.viewport().canvas().grown(SIGN, SIGN).contains(route.middle())) {
                new Glyphs(surface, theme).caution(route.middle());
            }
            String relation = chart.selection().size() == 1 && chart.selection().contains(route.link())
                    ? PredecessorText.relation(route.link())
                    : "";
            if (!relation.isEmpty()) {
                Spot middle = route.middle();
                Box tag = new Box(
                        middle.x() + 10,
                        Math.round(middle.y()) - 18,
                        surface.width(relation, Typeface.SMALL_BOLD) + 10,
                        17);
                surface.fill(tag, 4, theme.accent());
                surface.text(relation, new Spot(tag.left() + 5, tag.centre().y()), Typeface.SMALL_BOLD, theme.paper());
            }
        }
    }

    private boolean isViolated(Link link) {
        return chart.timetable().violated().contains(link.getId());
    }

    private boolean isCritical(Link link) {
        return chart.showing().isOn(Switch.CRITICAL_PATH)
                && chart.timetable().criticalLinks().contains(link.getId());
    }

    /** A link without a line shows while it is selected. */
    private Pen pen(Link link) {
        boolean plain = link.getType() == LinkType.NONE;
        boolean selected = chart.selection().contains(link);
        LineStyle style = Objects.requireNonNullElse(link.getLineStyle(), plain ? LineStyle.DASHED : LineStyle.SOLID);
        return selected
                ? new Pen(theme.accent(), link.getLineWidth() + 1, style == LineStyle.NONE ? LineStyle.DOTTED : style)
                : new Pen(colour(link), Math.max(link.getLineWidth(), isCritical(link) ? 2 : 1), style);
    }

    private void paint(Route route, Pen pen) {
        Link link = route.link();
        boolean plain = link.getType() == LinkType.NONE;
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
        if (isViolated(link)) {
            return theme.warning();
        } else if (isCritical(link)) {
            return theme.critical();
        } else if (link.isSourceColoured()) {
            return FigurePainter.strongColour(link.getSource(), theme);
        } else if (link.getColour() != null) {
            return theme.edge(link.getColour());
        }
        boolean toMemo = link.getSource() instanceof Memo || link.getTarget() instanceof Memo;
        return toMemo ? theme.edge(Theme.MEMO_FILL).towards(theme.ink(), 0.25) : theme.link();
    }
}
