package org.planwright.chart.scene;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Routing;
import org.planwright.model.Side;

/** Finds the path of a link between two figures. */
final class LinkRouter {
    private static final double STUB = 7;
    private static final double LEAST_STUB = 4;
    /** Room for an arrow between a trunk and a successor. */
    private static final double BRANCH = 11;

    /** An arrow that lands further into a bar than this no longer reads as pointing at its start. */
    private static final double DEEPEST_LANDING = 28;

    private static final double UNUSUAL_PORT = 40;

    private LinkRouter() {}

    static boolean isStraight(Link link) {
        return link.getRouting() == Routing.STRAIGHT
                || link.getRouting() == Routing.AUTOMATIC && link.getType() == LinkType.NONE;
    }

    /** Whether it is a usual link, which can share its upright with others from the same source. */
    static boolean canShare(Link link) {
        return link.getType() == LinkType.FINISH_START
                && !isStraight(link)
                && link.getSourceSide() == Side.AUTOMATIC
                && link.getTargetSide() == Side.AUTOMATIC;
    }

    /**
     * Where the upright runs that the links to several successors share: behind the source, or else before the first of
     * them.
     */
    static OptionalDouble trunk(Box from, Stream<Box> targets) {
        DoubleSummaryStatistics starts =
                targets.filter(to -> isBranch(from, to)).mapToDouble(Box::left).summaryStatistics();
        return starts.getCount() < 2
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.min(from.right() + STUB, starts.getMin() - BRANCH));
    }

    /** One that starts well before the source ends would pull the trunk away from all the others. */
    private static boolean isBranch(Box from, Box to) {
        return (to.top() >= from.bottom() || to.bottom() <= from.top()) && to.left() >= from.right() - DEEPEST_LANDING;
    }

    /** Along the trunk, and then into the start of the successor. Empty where that cannot be done. */
    static List<Spot> branch(Box from, Box to, double trunk, List<Box> obstacles) {
        if (!isBranch(from, to) || to.left() - trunk < BRANCH) {
            return List.of();
        }
        List<Spot> path = new ArrayList<>();
        boolean down = to.top() > from.top();
        double edge = down ? from.bottom() : from.top();
        if (trunk >= from.right() + LEAST_STUB) {
            path.addAll(List.of(
                    new Spot(from.right(), from.centre().y()),
                    new Spot(trunk, from.centre().y())));
        } else {
            double x = Math.min(trunk, from.right() - STUB);
            double exit = Math.max(x, Math.min(from.left() + STUB, from.centre().x()));
            double gutter = edge + (down ? STUB : -STUB);
            path.add(new Spot(from.width() <= 2 * BRANCH ? from.centre().x() : exit, edge));
            if (path.get(0).x() != x) {
                path.addAll(List.of(new Spot(path.get(0).x(), gutter), new Spot(x, gutter)));
            }
        }
        double y = to.centre().y();
        path.addAll(List.of(new Spot(path.get(path.size() - 1).x(), y), new Spot(to.left(), y)));
        return Detour.crosses(path, obstacles) ? List.of() : path;
    }

    /** An orthogonal path keeps off the obstacles where it can. */
    static List<Spot> route(Link link, Figure source, Figure target, List<Box> obstacles) {
        Side out = link.getSourceSide();
        Side in = link.getTargetSide();
        if (isStraight(link)) {
            return straight(link, source, target);
        }
        if (link.getType() == LinkType.FINISH_START && out == Side.AUTOMATIC && in == Side.AUTOMATIC) {
            List<Spot> direct = direct(source.box(), target);
            if (!direct.isEmpty() && !Detour.crosses(direct, obstacles)) {
                return direct;
            }
        }
        return new Detour(source.box(), target.box(), obstacles)
                .between(ports(source, out, usualSide(link, true)), ports(target, in, usualSide(link, false)));
    }

    /** Automatic for a plain line, which has none. */
    private static Side usualSide(Link link, boolean atSource) {
        return switch (link.getType()) {
            case FINISH_START -> atSource ? Side.RIGHT : Side.LEFT;
            case START_START -> Side.LEFT;
            case FINISH_FINISH -> Side.RIGHT;
            case START_FINISH -> atSource ? Side.LEFT : Side.RIGHT;
            case NONE -> Side.AUTOMATIC;
        };
    }

    /** Where a neighbour blocks the usual side, the top or the bottom of that end will do. */
    private static List<Detour.Port> ports(Figure figure, Side chosen, Side usual) {
        if (chosen != Side.AUTOMATIC || usual == Side.AUTOMATIC) {
            return Side.VALUES.stream()
                    .filter(side -> side != Side.AUTOMATIC && (side == chosen || chosen == Side.AUTOMATIC))
                    .map(side -> new Detour.Port(figure.port(side), side, 0))
                    .toList();
        }
        Box box = figure.box();
        double inset =
                figure.kind() == Figure.Kind.POINT ? box.width() / 2 : Math.min(STUB, Math.floor(box.width() / 2));
        double x = usual == Side.LEFT ? box.left() + inset : box.right() - inset;
        return List.of(
                new Detour.Port(figure.port(usual), usual, 0),
                new Detour.Port(new Spot(x, box.top()), Side.TOP, UNUSUAL_PORT),
                new Detour.Port(new Spot(x, box.bottom()), Side.BOTTOM, UNUSUAL_PORT));
    }

    /** An end without a side is the nearest place on its figure. */
    private static List<Spot> straight(Link link, Figure source, Figure target) {
        Side out = link.getSourceSide() == Side.AUTOMATIC ? usualSide(link, true) : link.getSourceSide();
        Side in = link.getTargetSide() == Side.AUTOMATIC ? usualSide(link, false) : link.getTargetSide();
        Box to = target.box();
        Box from = source.box();
        boolean level = to.centre().y() > from.top() && to.centre().y() < from.bottom();
        Spot aim = in == Side.AUTOMATIC
                ? to.nearest(
                        new Spot(from.centre().x(), (level ? to : from).centre().y()))
                : target.port(in);
        Spot start = out == Side.AUTOMATIC ? from.nearest(aim) : source.port(out);
        boolean beside = aim.y() > to.top() && aim.y() < to.bottom();
        return List.of(
                start,
                in != Side.AUTOMATIC || beside
                        ? aim
                        : to.grown(-Math.min(10, to.width() / 2), 0).nearest(start));
    }

    /** The usual case: on to the right, then onto the start of the successor. Empty where that cannot be done. */
    private static List<Spot> direct(Box from, Figure target) {
        Box to = target.box();
        Spot start = new Spot(from.right(), from.centre().y());
        if (start.y() >= to.top() - 2 && start.y() <= to.bottom() + 2) {
            return to.left() >= from.right() ? List.of(start, new Spot(to.left(), start.y())) : List.of();
        }
        double landingY = to.top() > start.y() ? to.top() : to.bottom();
        boolean point = target.kind() == Figure.Kind.POINT;
        double nearest = point ? to.centre().x() : to.left() + Math.min(STUB, to.width() / 2);
        double furthest = point ? nearest : Math.max(nearest, Math.min(to.right() - 3, to.left() + DEEPEST_LANDING));
        double x = Math.max(nearest, from.right() + LEAST_STUB);
        if (x <= furthest) {
            return List.of(start, new Spot(x, start.y()), new Spot(x, landingY));
        }
        if (nearest >= Math.max(from.left(), from.right() - DEEPEST_LANDING)) {
            return List.of(
                    new Spot(nearest, landingY > start.y() ? from.bottom() : from.top()), new Spot(nearest, landingY));
        }
        return List.of();
    }
}
