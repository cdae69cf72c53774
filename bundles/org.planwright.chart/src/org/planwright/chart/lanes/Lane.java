package org.planwright.chart.lanes;

import org.planwright.model.Row;

/**
 * A row that is not folded away, and its place. It is valid until the rows change.
 *
 * @param top pixels below the first lane's top
 */
public record Lane(Row row, int index, int depth, int top, int height) {
    public int bottom() {
        return top + height;
    }
}
