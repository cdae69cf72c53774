package org.planwright.chart.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.model.Side;

/**
 * Finds an orthogonal path between two figures that keeps off others. It tries the shapes that use up to one upright
 * between bars and the gutters beside the two lanes, and takes the cheapest; so it ends quickly, also where none is
 * clear.
 */
final class Detour {
    private static final double LEAVING = 7;
    private static final double ARRIVING = 12;
    private static final double CLEARANCE = 6;
    private static final double BEND = 18;
    private static final double CROSSING = 2000;
    private static final int MOST_UPRIGHTS = 14;

    private final Box from;
    private final Box to;
    private final List<Box> obstacles = new ArrayList<>();
    private final List<Double> uprights;
    private List<Spot> best = List.of();
    private double least = Double.MAX_VALUE;

    /**
     * Where a path may start or end.
     *
     * @param cost what using it adds, against the usual one
     */
    record Port(Spot spot, Side side, double cost) {
        Spot out(double length) {
            return switch (side) {
                case LEFT -> new Spot(spot.x() - length, spot.y());
                case TOP -> new Spot(spot.x(), spot.y() - length / 2 - 2);
                case BOTTOM -> new Spot(spot.x(), spot.y() + length / 2 + 2);
                default -> new Spot(spot.x() + length, spot.y());
            };
        }
    }

    Detour(Box from, Box to, List<Box> others) {
        this.from = from;
        this.to = to;
        Stream.concat(
                        Stream.of(from.grown(-1, -1), to.grown(-1, -1)),
                        others.stream().map(box -> box.grown(1, 1)))
                .forEach(obstacles::add);
        double low = Math.min(from.right(), to.left());
        double high = Math.max(from.right(), to.left());
        uprights = obstacles.stream()
                .flatMap(box -> Stream.of(box.left() - CLEARANCE, box.right() + CLEARANCE))
                .distinct()
                .sorted(Comparator.comparingDouble((Double x) -> crossings(x))
                        .thenComparingDouble(x -> Math.max(0, Math.max(low - x, x - high))))
                .limit(MOST_UPRIGHTS)
                .toList();
    }

    /** How many figures an upright meets between the two lanes. */
    private long crossings(double x) {
        double top = Math.min(from.bottom(), to.bottom()) + CLEARANCE;
        Box upright = new Box(x, top, 0, Math.max(from.top(), to.top()) - CLEARANCE - top);
        return obstacles.stream().filter(upright::intersects).count();
    }

    static boolean crosses(List<Spot> path, List<Box> boxes) {
        return count(path, boxes) > 0;
    }

    private static int count(List<Spot> path, List<Box> boxes) {
        int count = 0;
        for (int i = 1; i < path.size(); i++) {
            Box segment = Box.between(path.get(i - 1), path.get(i));
            for (Box box : boxes) {
                count += box.intersects(segment) ? 1 : 0;
            }
        }
        return count;
    }

    List<Spot> between(List<Port> starts, List<Port> ends) {
        starts.forEach(start -> ends.forEach(end -> tryShapes(start, end)));
        return best;
    }

    private void tryShapes(Port start, Port end) {
        Spot one = start.out(LEAVING);
        Spot other = end.out(ARRIVING);
        for (double first : levels(one, from)) {
            for (double last : levels(other, to)) {
                for (double x : Stream.concat(Stream.of(other.x(), one.x()), uprights.stream())
                        .toList()) {
                    consider(
                            List.of(
                                    start.spot(),
                                    one,
                                    new Spot(one.x(), first),
                                    new Spot(x, first),
                                    new Spot(x, last),
                                    new Spot(other.x(), last),
                                    other,
                                    end.spot()),
                            start.cost() + end.cost());
                }
            }
        }
    }

    /** The heights at which a path can run sideways near a figure: its own, and the gutters above and below. */
    private static List<Double> levels(Spot stub, Box box) {
        boolean beside = stub.y() > box.top() && stub.y() < box.bottom();
        double gutter = Math.max(CLEARANCE, 16 - box.height() / 2);
        return beside ? List.of(stub.y(), box.top() - gutter, box.bottom() + gutter) : List.of(stub.y());
    }

    private void consider(List<Spot> corners, double portCost) {
        List<Spot> path = new ArrayList<>(corners.subList(0, 1));
        double cost = portCost;
        for (Spot next : corners) {
            Spot last = path.get(path.size() - 1);
            if (next.distanceTo(last) > 0) {
                Spot before = path.get(Math.max(0, path.size() - 2));
                double along = (last.x() - before.x()) * (next.x() - last.x())
                        + (last.y() - before.y()) * (next.y() - last.y());
                if (along > 0) {
                    path.remove(path.size() - 1);
                }
                cost += next.distanceTo(last) + (along < 0 ? CROSSING / 2 : along == 0 ? BEND : 0);
                path.add(next);
            }
        }
        if (cost < least) {
            cost += CROSSING * count(path, obstacles);
            if (cost < least) {
                least = cost;
                best = path;
            }
        }
    }
}
