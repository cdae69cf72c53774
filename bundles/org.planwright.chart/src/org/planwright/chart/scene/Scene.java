package org.planwright.chart.scene;

import java.util.List;
import java.util.Optional;
import org.planwright.chart.lanes.Lane;

/** All that one frame shows on the canvas, in painting order. Its size follows the view, not the plan. */
public record Scene(List<Lane> lanes, List<Figure> figures, List<Route> routes, List<Label> labels) {
    public Optional<Figure> figureOf(String id) {
        return figures.stream()
                .filter(figure -> id.equals(figure.element().getId()))
                .findFirst();
    }
}
