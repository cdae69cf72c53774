package org.planwright.chart.scene;

import java.util.List;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.model.LinkType;

/** Finds the path of a link between two figures. Dependencies are orthogonal; other links are straight. */
final class LinkRouter {
    private static final double STUB = 7;
    private static final double ARROW_ROOM = 12;
    /** An arrow that lands further into a bar than this no longer reads as pointing at its start. */
    private static final double DEEPEST_LANDING = 28;

    private static final double GUTTER = 16;

    private LinkRouter() {}

    static List<Spot> route(LinkType type, Figure source, Figure target) {
        Box from = source.box();
        Box to = target.box();
        if (type == LinkType.NONE) {
            Spot start = from.nearest(to.nearest(from.centre()));
            return List.of(start, to.grown(-Math.min(10, to.width() / 2), 0).nearest(start));
        }
        int out = type == LinkType.FINISH_START || type == LinkType.FINISH_FINISH ? 1 : -1;
        int in = type == LinkType.FINISH_START || type == LinkType.START_START ? -1 : 1;
        List<Spot> direct = type == LinkType.FINISH_START ? direct(from, target) : List.of();
        return direct.isEmpty() ? around(side(from, out), out, side(to, in), in) : direct;
    }

    /** The usual case: on to the right, then onto the start of the successor. Empty where that cannot be done. */
    private static List<Spot> direct(Box from, Figure target) {
        Box to = target.box();
        Spot start = side(from, 1);
        if (from.top() < to.bottom() && to.top() < from.bottom()) {
            return to.left() >= from.right() ? List.of(start, new Spot(to.left(), start.y())) : List.of();
        }
        boolean downwards = to.top() > from.top();
        double landingY = downwards ? to.top() : to.bottom();
        boolean point = target.kind() == Figure.Kind.POINT;
        double nearest = point ? to.centre().x() : to.left() + Math.min(STUB, to.width() / 2);
        double furthest = point ? nearest : Math.max(nearest, Math.min(to.right() - 3, to.left() + DEEPEST_LANDING));
        double x = Math.max(nearest, from.right() + 4);
        if (x <= furthest) {
            return List.of(start, new Spot(x, start.y()), new Spot(x, landingY));
        }
        if (nearest >= Math.max(from.left(), from.right() - DEEPEST_LANDING)) {
            // The source is painted over the start of this path.
            return List.of(
                    new Spot(Math.min(nearest, from.centre().x()), start.y()),
                    new Spot(nearest, start.y()),
                    new Spot(nearest, landingY));
        }
        return List.of();
    }

    /** Leaves and arrives sideways; where one upright cannot do both, it doubles back between two lanes. */
    private static List<Spot> around(Spot start, int out, Spot end, int in) {
        double leaving = start.x() + out * STUB;
        double arriving = end.x() + in * ARROW_ROOM;
        boolean level = Math.abs(start.y() - end.y()) < STUB;
        if (!level && (out == in || (arriving - leaving) * out >= 0)) {
            double x = out != in ? leaving : out > 0 ? Math.max(leaving, arriving) : Math.min(leaving, arriving);
            return List.of(start, new Spot(x, start.y()), new Spot(x, end.y()), end);
        }
        double y = end.y() + (end.y() > start.y() && !level ? -GUTTER : GUTTER);
        return List.of(
                start,
                new Spot(leaving, start.y()),
                new Spot(leaving, y),
                new Spot(arriving, y),
                new Spot(arriving, end.y()),
                end);
    }

    private static Spot side(Box box, int direction) {
        return new Spot(direction > 0 ? box.right() : box.left(), box.centre().y());
    }
}
