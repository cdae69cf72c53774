package org.planwright.chart.scene;

import java.util.List;
import java.util.Map;

/**
 * What a gesture under way shows. The plan itself changes only when it ends.
 *
 * @param standIns figures to show in place of those of the elements with these ids; links follow them
 * @param additions figures of things that are not in the plan yet
 */
public record Preview(Map<String, Figure> standIns, List<Figure> additions, List<Overlay> overlays) {
    public static final Preview NONE = of();

    public static Preview of(Overlay... overlays) {
        return new Preview(Map.of(), List.of(), List.of(overlays));
    }

    public static Preview replacing(Figure figure, Overlay... overlays) {
        return new Preview(Map.of(figure.element().getId(), figure), List.of(), List.of(overlays));
    }

    public static Preview adding(Figure figure, Overlay... overlays) {
        return new Preview(Map.of(), List.of(figure), List.of(overlays));
    }
}
