package org.planwright.chart.paint;

import java.util.ArrayList;
import java.util.List;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.model.EndMark;
import org.planwright.model.values.Colour;

/** The small signs of a chart, drawn and not typed, so that no font is needed for them. */
public record Glyphs(Surface surface, Theme theme) {
    void chevron(Spot centre, boolean sideways) {
        double x = centre.x();
        double y = centre.y();
        surface.line(
                sideways
                        ? List.of(new Spot(x - 2, y - 4), new Spot(x + 2, y), new Spot(x - 2, y + 4))
                        : List.of(new Spot(x - 4, y - 2), new Spot(x, y + 2), new Spot(x + 4, y - 2)),
                Pen.solid(theme.quietInk(), 1.4));
    }

    /** A sheet of paper. */
    void document(Box box) {
        surface.fill(box, 1, theme.paper());
        surface.outline(box, 1, Pen.thin(theme.quietInk()));
        for (int y = 3; y < box.height() - 3; y += 2) {
            surface.fill(new Box(box.left() + 2, box.top() + y, box.width() - 4, 1), theme.link());
        }
    }

    /** A bar with a tip under each end. */
    void summary(Box box, Colour colour) {
        double tip = Math.min(6, box.width() / 3);
        double waist = box.top() + Math.floor(box.height() / 2);
        surface.fill(new Box(box.left(), box.top(), box.width(), waist - box.top()), colour);
        surface.polygon(
                List.of(
                        new Spot(box.left(), waist),
                        new Spot(box.left() + tip, waist),
                        new Spot(box.left(), box.bottom() + 1)),
                colour);
        surface.polygon(
                List.of(
                        new Spot(box.right(), waist),
                        new Spot(box.right() - tip, waist),
                        new Spot(box.right(), box.bottom() + 1)),
                colour);
    }

    /** A triangle with an exclamation mark. */
    public void caution(Spot centre) {
        double x = Math.round(centre.x());
        double y = Math.round(centre.y());
        surface.polygon(List.of(new Spot(x, y - 10), new Spot(x + 10, y + 7), new Spot(x - 10, y + 7)), theme.paper());
        surface.polygon(List.of(new Spot(x, y - 8), new Spot(x + 8, y + 6), new Spot(x - 8, y + 6)), theme.warning());
        surface.fill(new Box(x - 1, y - 3, 2, 5), theme.paper());
        surface.fill(new Box(x - 1, y + 3, 2, 2), theme.paper());
    }

    /** A clock face. */
    public void late(Spot centre) {
        Spot hub = new Spot(Math.round(centre.x()), Math.round(centre.y()));
        surface.fill(Box.around(hub, 7), 7, theme.paper());
        surface.fill(Box.around(hub, 6), 6, theme.warning());
        surface.line(
                List.of(new Spot(hub.x(), hub.y() - 4), hub, new Spot(hub.x() + 3, hub.y() + 2)),
                Pen.solid(theme.paper(), 1.5));
    }

    void funnel(Spot centre) {
        double x = centre.x();
        double y = centre.y();
        surface.polygon(
                List.of(
                        new Spot(x - 5, y - 5),
                        new Spot(x + 5, y - 5),
                        new Spot(x + 1.5, y),
                        new Spot(x + 1.5, y + 5),
                        new Spot(x - 1.5, y + 3),
                        new Spot(x - 1.5, y)),
                theme.accent());
    }

    void tickBox(Box box, boolean ticked) {
        if (ticked) {
            Spot centre = box.centre();
            surface.fill(box, 3, theme.accent());
            surface.line(
                    List.of(
                            new Spot(centre.x() - 4, centre.y() - 0.5),
                            new Spot(centre.x() - 1.5, centre.y() + 2.5),
                            new Spot(centre.x() + 3, centre.y() - 3.5)),
                    Pen.solid(theme.paper(), 1.6));
        } else {
            surface.outline(box, 3, Pen.thin(theme.wash(theme.slate(), 0.45)));
        }
    }

    /** A tab with three dots along it. */
    void hidden(Box box) {
        surface.fill(box, 4, theme.accent());
        boolean wide = box.width() > box.height();
        for (int step = -5; step <= 5; step += 5) {
            surface.fill(
                    Box.around(
                            new Spot(
                                    box.centre().x() + (wide ? step : 0),
                                    box.centre().y() + (wide ? 0 : step)),
                            1),
                    theme.paper());
        }
    }

    void grip(Spot centre) {
        surface.fill(Box.around(centre, 3), theme.paper());
        surface.outline(Box.around(centre, 3), 0, Pen.thin(theme.accent()));
    }

    /** A line with a mark at each end. */
    void markedLine(List<Spot> path, Pen pen, EndMark start, EndMark end) {
        int last = path.size() - 1;
        List<Spot> shaft = new ArrayList<>(path);
        shaft.set(0, shortened(path.get(1), path.get(0), start, pen));
        shaft.set(last, shortened(path.get(last - 1), path.get(last), end, pen));
        surface.line(shaft, pen);
        mark(path.get(1), path.get(0), start, pen);
        mark(path.get(last - 1), path.get(last), end, pen);
    }

    /** A thick line would blunt the tip of its arrow. */
    private static Spot shortened(Spot from, Spot tip, EndMark mark, Pen pen) {
        double length = from.distanceTo(tip);
        return mark == EndMark.NONE || length == 0 ? tip : tip.towards(from, Math.min(0.5, pen.width() * 1.5 / length));
    }

    private void mark(Spot from, Spot tip, EndMark mark, Pen pen) {
        double length = from.distanceTo(tip);
        if (length == 0 || mark == EndMark.NONE) {
            return;
        }
        double dx = (tip.x() - from.x()) / length;
        double dy = (tip.y() - from.y()) / length;
        double half = 3 + pen.width();
        // A line of odd width runs through the middle of the pixels right of and below its positions.
        double shift = mark == EndMark.ARROW || mark == EndMark.DOT ? Math.round(pen.width()) % 2 / 2.0 : 0;
        Spot end = new Spot(tip.x() + Math.abs(dy) * shift, tip.y() + Math.abs(dx) * shift);
        Spot base = new Spot(end.x() - dx * half * 1.5, end.y() - dy * half * 1.5);
        Spot one = new Spot(base.x() - dy * half, base.y() + dx * half);
        Spot other = new Spot(base.x() + dy * half, base.y() - dx * half);
        Pen outline = Pen.solid(pen.colour(), Math.min(2, pen.width()));
        switch (mark) {
            case OPEN_ARROW -> surface.line(List.of(one, end, other), outline);
            case HOLLOW_ARROW -> {
                surface.polygon(List.of(end, one, other), theme.paper());
                surface.line(List.of(base, one, end, other, base), outline);
            }
            case DOT ->
                surface.fill(
                        Box.around(new Spot(end.x() - dx * (half - 1), end.y() - dy * (half - 1)), half - 0.5),
                        half,
                        pen.colour());
            default -> surface.polygon(List.of(end, one, other), pen.colour());
        }
    }
}
