package org.planwright.chart.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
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
        int end = 1;
        double longest = 0;
        for (int i = 1; i < path.size(); i++) {
            double length = path.get(i - 1).distanceTo(path.get(i));
            if (length > longest) {
                longest = length;
                end = i;
            }
        }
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

    /**
     * Where it crosses the heights of an area, if it has no end or bend in them and does so once, straight down or up.
     */
    public OptionalDouble passage(Box area) {
        OptionalDouble passage = OptionalDouble.empty();
        for (int i = 1; i < path.size(); i++) {
            Spot from = path.get(i - 1);
            Spot to = path.get(i);
            double top = Math.min(from.y(), to.y());
            double bottom = Math.max(from.y(), to.y());
            if (top <= area.bottom() && bottom >= area.top()) {
                if (passage.isPresent() || from.x() != to.x() || top >= area.top() || bottom <= area.bottom()) {
                    return OptionalDouble.empty();
                }
                passage = OptionalDouble.of(from.x());
            }
        }
        return passage;
    }
}
