package org.planwright.chart.scene;

import java.util.List;
import java.util.stream.IntStream;
import org.planwright.chart.surface.Spot;
import org.planwright.model.Link;

/** The path of a link, from its source to its target. */
public record Route(Link link, List<Spot> path) {
    public boolean passes(Spot spot, double tolerance) {
        return IntStream.range(1, path.size())
                .anyMatch(i -> spot.distanceTo(path.get(i - 1), path.get(i)) <= tolerance);
    }
}
