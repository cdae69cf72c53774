package org.planwright.chart.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.planwright.chart.surface.Box;

/** Boxes in a view, filed by height, so that asking what is in the way looks at one lane or two. */
final class Crowd {
    private static final int STRIPE = 32;
    private static final int BLOCK = 256;

    private final Box area;
    private final Map<Long, List<Box>> cells = new HashMap<>();

    /** What lies outside the area is not filed. */
    Crowd(Box area) {
        this.area = area;
    }

    void add(Box box) {
        visit(
                box,
                key -> cells.computeIfAbsent(key, unused -> new ArrayList<>()).add(box));
    }

    /** One that lies in several cells is listed for each. */
    List<Box> touching(Box box) {
        List<Box> found = new ArrayList<>();
        visit(box, key -> {
            for (Box other : cells.getOrDefault(key, List.of())) {
                if (other.intersects(box)) {
                    found.add(other);
                }
            }
        });
        return found;
    }

    private void visit(Box box, LongConsumer visitor) {
        if (box.intersects(area)) {
            Box part = box.within(area);
            for (long line = (long) ((part.top() - area.top()) / STRIPE);
                    line <= (part.bottom() - area.top()) / STRIPE;
                    line++) {
                for (long block = (long) ((part.left() - area.left()) / BLOCK);
                        block <= (part.right() - area.left()) / BLOCK;
                        block++) {
                    visitor.accept(line << 12 | block);
                }
            }
        }
    }
}
