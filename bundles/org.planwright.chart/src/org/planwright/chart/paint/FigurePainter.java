package org.planwright.chart.paint;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.planwright.chart.Chart;
import org.planwright.chart.scene.Figure;
import org.planwright.chart.scene.Label;
import org.planwright.chart.scene.MemoText;
import org.planwright.chart.scene.Scene;
import org.planwright.chart.surface.Alignment;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextBlock;
import org.planwright.chart.surface.TextLook;
import org.planwright.chart.view.Switch;
import org.planwright.core.query.PercentDone;
import org.planwright.core.query.Projects;
import org.planwright.core.query.Rows;
import org.planwright.model.EndMark;
import org.planwright.model.Item;
import org.planwright.model.Linkable;
import org.planwright.model.Memo;
import org.planwright.model.PointShape;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.Side;
import org.planwright.model.values.Colour;
import org.planwright.model.values.LineStyle;

/** Paints bars, lines, points, summaries and memos, with their labels and handles. */
record FigurePainter(Chart chart, Surface surface, Theme theme) {
    private static final double RADIUS = 4;

    void paint() {
        Scene scene = chart.scene();
        scene.figures().stream()
                .filter(figure -> figure.kind() != Figure.Kind.MEMO)
                .forEach(this::figure);
        new TrackingPainter(chart, surface, theme).paintProgressLine();
        scene.labels().forEach(this::label);
        scene.figures().stream()
                .filter(figure -> figure.kind() == Figure.Kind.MEMO)
                .forEach(this::figure);
        chart.withHandles().forEach(this::handles);
        scene.routes().stream()
                .filter(route -> chart.selection().contains(route.link()))
                .forEach(route -> Stream.of(true, false).map(route::end).forEach(glyphs()::grip));
    }

    private Glyphs glyphs() {
        return new Glyphs(surface, theme);
    }

    private void figure(Figure figure) {
        if (chart.showing().isOn(Switch.ACTUALS)) {
            figure.actuals(chart.viewport()).ifPresent(line -> surface.fill(line, actualColour(figure)));
        }
        Box box = figure.box();
        if (!box.grown(8, 8).intersects(chart.viewport().canvas())) {
            return;
        }
        switch (figure.kind()) {
            case BAR -> bar(figure, (Schedule) figure.element());
            case LINE -> line(figure, (Schedule) figure.element());
            case POINT -> point(box, (Schedule) figure.element());
            case SUMMARY -> glyphs().summary(box, strongColour(figure.element(), theme));
            case MEMO -> memo(box, (Memo) figure.element());
        }
        if (chart.showing().isOn(Switch.CRITICAL_PATH)
                && figure.element() instanceof Schedule schedule
                && chart.timetable().isCritical(schedule)) {
            critical(figure, schedule);
        }
        figure.badge().ifPresent(glyphs()::document);
        if (figure.kind() != Figure.Kind.SUMMARY && chart.selection().contains(figure.element())) {
            selected(figure);
        }
    }

    private Colour actualColour(Figure figure) {
        Colour chosen = chart.document().plan().getActualColour();
        return chosen == null ? strongColour(figure.element(), theme) : theme.edge(chosen);
    }

    /** Thicker than any usual border, so that it shows without colour too. */
    private void critical(Figure figure, Schedule schedule) {
        Pen pen = Pen.thick(theme.critical());
        if (figure.kind() == Figure.Kind.POINT) {
            PointOutline.trace(schedule.getPointShape(), figure.box(), pen, surface);
        } else {
            parts(figure).forEach(part -> surface.outline(part, RADIUS, pen));
        }
    }

    private static Colour fill(Item item) {
        return Objects.requireNonNullElse(item.getFill(), item instanceof Memo ? Theme.MEMO_FILL : Theme.DEFAULT_FILL);
    }

    /** That of a point, a line or a summary, and of a link that takes the colour of its source. */
    static Colour strongColour(Linkable element, Theme theme) {
        if (element instanceof Row row) {
            return row.getSummaryColour() == null ? theme.slate() : theme.edge(row.getSummaryColour());
        }
        return theme.edge(fill((Item) element));
    }

    private Pen border(Item item, Colour usual) {
        return new Lines(surface, theme).pen(item.getBorder(), usual, usual);
    }

    /** All of a span counts as done where progress is not shown, or in a drawn chart is not tracked. */
    private double done(Figure figure, Schedule schedule) {
        boolean tracked = PercentDone.of(schedule) != null
                || Projects.isProject(chart.document().plan()) && !PercentDone.isFinished(schedule) && isWork(schedule);
        return tracked && chart.showing().isOn(Switch.PROGRESS)
                ? figure.progressX()
                : figure.box().right();
    }

    /** One that is being drawn has no row yet. */
    private static boolean isWork(Schedule schedule) {
        return !(schedule.eContainer() instanceof Row row) || Rows.holdsWork(row);
    }

    private void bar(Figure figure, Schedule schedule) {
        figure.gap()
                .ifPresent(gap -> surface.line(
                        List.of(
                                new Spot(gap.left(), figure.box().centre().y()),
                                new Spot(gap.right(), figure.box().centre().y())),
                        new Pen(strongColour(schedule, theme), 1.5, LineStyle.DOTTED)));
        parts(figure).forEach(part -> bar(part, schedule, done(figure, schedule)));
    }

    /** One, or those on either side of a pause. */
    private static List<Box> parts(Figure figure) {
        Box box = figure.box();
        return figure.gap()
                .map(gap -> List.of(box.across(box.left(), gap.left()), box.across(gap.right(), box.right())))
                .orElse(List.of(box));
    }

    private void bar(Box box, Schedule schedule, double done) {
        Colour fill = fill(schedule);
        double radius = Math.min(RADIUS, Math.min(box.width(), box.height()) / 3);
        surface.fill(box, radius, done < box.right() ? theme.rest(fill) : theme.body(fill));
        if (done > box.left() && done < box.right()) {
            surface.clipped(box.across(box.left(), done), () -> surface.fill(box, radius, theme.body(fill)));
        }
        surface.pattern(box.grown(-1, -1), fill);
        surface.outline(box, radius, border(schedule, theme.edge(fill).towards(theme.body(fill), 0.25)));
    }

    /** The border styles the line itself, and the done part has a band round it. */
    private void line(Figure figure, Schedule schedule) {
        Box box = figure.box();
        Colour colour = strongColour(schedule, theme);
        Pen pen = schedule.getBorder() == null ? Pen.thick(colour) : border(schedule, colour);
        if (PercentDone.of(schedule) != null && chart.showing().isOn(Switch.PROGRESS)) {
            surface.fill(box.grown(0, -1).across(box.left(), figure.progressX()), 2, theme.body(fill(schedule)));
        }
        glyphs().markedLine(
                        List.of(figure.port(Side.LEFT), figure.port(Side.RIGHT)),
                        pen.isVisible() ? pen : new Pen(colour, 1, LineStyle.DOTTED),
                        plain(schedule.getStartMark()),
                        plain(schedule.getEndMark()));
    }

    private static EndMark plain(EndMark mark) {
        return mark == EndMark.AUTOMATIC ? EndMark.NONE : mark;
    }

    /** A point has a border only if it is given one. */
    private void point(Box box, Schedule schedule) {
        PointOutline.paint(schedule.getPointShape(), box, strongColour(schedule, theme), surface);
        if (schedule.getBorder() != null) {
            PointOutline.trace(schedule.getPointShape(), box, border(schedule, theme.ink()), surface);
        }
    }

    private void memo(Box box, Memo memo) {
        Colour paper = theme.rest(fill(memo));
        surface.fill(box, RADIUS, paper);
        surface.outline(box, RADIUS, border(memo, theme.edge(fill(memo)).towards(paper, 0.2)));
        MemoText text = MemoText.of(memo, chart);
        TextLook look = text.look();
        surface.clipped(
                box,
                () -> TextBlock.fit(memo.getText(), text.room(box), look.face(), Alignment.of(memo), surface)
                        .paint(surface, look.face(), theme.ink(look, paper)));
    }

    private void label(Label label) {
        Box box = label.box();
        Colour behind = label.inside() ? theme.body(fill((Item) label.figure().element())) : theme.paper();
        if (label.kind() == Label.Kind.OVER_LINE) {
            surface.fill(
                    box.grown(2, -1),
                    3,
                    chart.viewport()
                            .laneAt(box.centre().y())
                            .flatMap(lane -> RowBackground.of(lane, chart, theme))
                            .orElse(behind));
        }
        surface.text(
                label.text(),
                new Spot(box.left(), box.centre().y()),
                label.look().face(),
                label.kind() == Label.Kind.DATE ? theme.quietInk() : theme.ink(label.look(), behind));
    }

    /** An outline and grips, so that the selection shows by shape and not by colour alone. */
    private void selected(Figure figure) {
        Box box = figure.box();
        if (figure.kind() == Figure.Kind.POINT) {
            surface.outline(box.grown(3, 3), RADIUS, Pen.solid(theme.accent(), 1.5));
            return;
        }
        // A border of the user's own stays visible inside it.
        double gap = ((Item) figure.element()).getBorder() == null ? 1 : 3;
        surface.outline(box.grown(gap, gap), RADIUS + gap, Pen.thick(theme.accent()));
        if (figure.kind() == Figure.Kind.MEMO) {
            glyphs().grip(new Spot(box.right() - 1, box.bottom() - 1));
        } else if (box.width() >= 12) {
            Stream.of(Side.LEFT, Side.RIGHT).map(figure::port).forEach(glyphs()::grip);
        }
    }

    private void handles(Figure figure) {
        Box ring = Box.around(figure.linkHandle(), 5);
        surface.fill(ring, 5, theme.paper());
        surface.outline(ring, 5, Pen.thick(theme.accent()));
        if (figure.isSpan()) {
            PointOutline.paint(PointShape.TRIANGLE_UP, Box.around(figure.progressHandle(), 5), theme.accent(), surface);
        }
    }
}
