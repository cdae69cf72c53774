package org.planwright.chart.paint;

import java.util.List;
import java.util.Objects;
import org.planwright.chart.Chart;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Label;
import org.planwright.chart.scene.Scene;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.Typeface;
import org.planwright.model.Item;
import org.planwright.model.PointShape;
import org.planwright.model.Schedule;
import org.planwright.model.values.Colour;

/** Paints bars, points, summaries and memos, with their labels and handles. */
record FigurePainter(Chart chart, Surface surface, Theme theme) {
    private static final double RADIUS = 4;
    private static final double MEMO_PADDING = 7;

    void paint() {
        Scene scene = chart.scene();
        scene.figures().stream()
                .filter(figure -> figure.kind() != Figure.Kind.MEMO)
                .forEach(this::figure);
        scene.labels().forEach(this::label);
        scene.figures().stream()
                .filter(figure -> figure.kind() == Figure.Kind.MEMO)
                .forEach(this::figure);
        chart.withHandles().forEach(this::handles);
    }

    private void figure(Figure figure) {
        Box box = figure.box();
        if (!box.grown(8, 8).intersects(chart.viewport().canvas())) {
            return;
        }
        switch (figure.kind()) {
            case BAR -> bar(figure, (Schedule) figure.element());
            case POINT ->
                PointOutline.paint(
                        ((Schedule) figure.element()).getPointShape(), box, theme.edge(fill(figure)), surface);
            case SUMMARY -> summary(box);
            case MEMO -> memo(figure);
        }
        if (figure.kind() != Figure.Kind.SUMMARY && chart.selection().contains(figure.element())) {
            selected(figure);
        }
    }

    private static Colour fill(Figure figure) {
        Colour usual = figure.kind() == Figure.Kind.MEMO ? Theme.MEMO_FILL : Theme.DEFAULT_FILL;
        return Objects.requireNonNullElse(((Item) figure.element()).getFill(), usual);
    }

    private void bar(Figure figure, Schedule schedule) {
        Box box = figure.box();
        Colour fill = fill(figure);
        double done = schedule.getProgress() == null ? box.right() : figure.progressX();
        double radius = Math.min(RADIUS, box.width() / 3);
        surface.fill(box, radius, done < box.right() ? theme.rest(fill) : theme.body(fill));
        if (done > box.left() && done < box.right()) {
            surface.clipped(box.across(box.left(), done), () -> surface.fill(box, radius, theme.body(fill)));
        }
        surface.outline(box, radius, Pen.thin(theme.edge(fill).towards(theme.body(fill), 0.25)));
        if (schedule.getActualStart() != null && schedule.getActualEnd() != null) {
            double left = chart.viewport().x(schedule.getActualStart());
            surface.fill(
                    new Box(left, box.bottom() + 2, Math.max(2, chart.viewport().x(schedule.getActualEnd()) - left), 2),
                    theme.edge(fill));
        }
    }

    private void summary(Box box) {
        double tip = Math.min(6, box.width() / 2);
        double waist = box.top() + box.height() / 2;
        surface.fill(new Box(box.left(), box.top(), box.width(), box.height() / 2), theme.slate());
        surface.polygon(
                List.of(
                        new Spot(box.left(), waist),
                        new Spot(box.left() + tip, waist),
                        new Spot(box.left(), box.bottom() + 1)),
                theme.slate());
        surface.polygon(
                List.of(
                        new Spot(box.right(), waist),
                        new Spot(box.right() - tip, waist),
                        new Spot(box.right(), box.bottom() + 1)),
                theme.slate());
    }

    private void memo(Figure figure) {
        Colour fill = fill(figure);
        Colour paper = theme.rest(fill);
        surface.fill(figure.box(), RADIUS, paper);
        surface.outline(figure.box(), RADIUS, Pen.thin(theme.edge(fill).towards(paper, 0.2)));
        Box room = figure.box().grown(-MEMO_PADDING, -5);
        double y = room.top() + Math.min(room.height(), Typeface.PLAIN.lineHeight()) / 2;
        for (String line : TextFit.wrap(figure.element().getText(), room, Typeface.PLAIN, surface)) {
            surface.text(line, new Spot(room.left(), y), Typeface.PLAIN, theme.inkOn(paper));
            y += Typeface.PLAIN.lineHeight();
        }
    }

    private void label(Label label) {
        Colour ink = label.inside() ? theme.inkOn(theme.body(fill(label.figure()))) : theme.ink();
        surface.text(
                label.text(), new Spot(label.box().left(), label.box().centre().y()), Typeface.PLAIN, ink);
    }

    /** An outline and grips, so that the selection shows by shape and not by colour alone. */
    private void selected(Figure figure) {
        Box box = figure.box();
        if (figure.kind() == Figure.Kind.POINT) {
            surface.outline(box.grown(3, 3), RADIUS, new Pen(theme.accent(), 1.5, false));
            return;
        }
        surface.outline(box.grown(1, 1), RADIUS + 1, Pen.thick(theme.accent()));
        if (figure.kind() == Figure.Kind.MEMO) {
            grip(new Spot(box.right() - 1, box.bottom() - 1));
        } else if (box.width() >= 12) {
            grip(new Spot(box.left(), box.centre().y()));
            grip(new Spot(box.right(), box.centre().y()));
        }
    }

    private void grip(Spot centre) {
        surface.fill(Box.around(centre, 3), theme.paper());
        surface.outline(Box.around(centre, 3), 0, Pen.thin(theme.accent()));
    }

    private void handles(Figure figure) {
        Box ring = Box.around(figure.linkHandle(), 5);
        surface.fill(ring, 5, theme.paper());
        surface.outline(ring, 5, Pen.thick(theme.accent()));
        if (figure.kind() == Figure.Kind.BAR) {
            PointOutline.paint(PointShape.TRIANGLE_UP, Box.around(figure.progressHandle(), 5), theme.accent(), surface);
        }
    }
}
