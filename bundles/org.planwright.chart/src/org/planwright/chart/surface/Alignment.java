package org.planwright.chart.surface;

import org.planwright.model.Item;
import org.planwright.model.Memo;

/** Where text stands in its room: 0 at the left or top, 1 at the right or bottom. */
public record Alignment(double across, double down) {
    public static final Alignment LEFT = new Alignment(0, 0.5);
    public static final Alignment CENTRE = new Alignment(0.5, 0.5);
    public static final Alignment RIGHT = new Alignment(1, 0.5);

    public static Alignment of(Item item) {
        return new Alignment(
                switch (item.getHorizontalAlignment()) {
                    case LEFT -> 0;
                    case CENTRE -> 0.5;
                    case RIGHT -> 1;
                },
                switch (item.getVerticalAlignment()) {
                    case AUTOMATIC -> item instanceof Memo ? 0 : 0.5;
                    case TOP -> 0;
                    case MIDDLE -> 0.5;
                    case BOTTOM -> 1;
                });
    }
}
