package org.planwright.chart.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.model.Link;

/** The path of a link, from its source to its target. */
public record Route(Link link, List<Spot> path) {
    private static final int PIECES_OF_A_SLOPE = 16;

    public boolean passes(Spot spot, double tolerance) {
        return IntStream.range(1, path.size())
                .anyMatch(i -> spot.distanceTo(path.get(i - 1), path.get(i)) <= tolerance);
    }

    public Spot end(boolean atSource) {
        return path.get(atSource ? 0 : path.size() - 1);
    }

    /** The middle of its longest stretch. */
    public Spot middle() {
        int end = IntStream.range(1, path.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> path.get(i - 1).distanceTo(path.get(i))))
                .orElseThrow();
        return path.get(end - 1).towards(path.get(end), 0.5);
    }

    /** Thin boxes that cover the path. */
    public List<Box> pieces() {
        List<Box> pieces = new ArrayList<>();
        for (int i = 1; i < path.size(); i++) {
            Spot from = path.get(i - 1);
            Spot to = path.get(i);
            int count = from.x() == to.x() || from.y() == to.y() ? 1 : PIECES_OF_A_SLOPE;
            for (int piece = 0; piece < count; piece++) {
                pieces.add(
                        Box.between(from.towards(to, (double) piece / count), from.towards(to, (piece + 1.0) / count))
                                .grown(0.5, 0.5));
            }
        }
        return pieces;
    }
}
