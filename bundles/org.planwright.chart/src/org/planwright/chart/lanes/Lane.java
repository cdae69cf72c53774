package org.planwright.chart.lanes;

import org.planwright.model.Row;

/**
 * A row that is shown, and its place. It is valid until the rows change.
 *
 * @param top pixels below the first lane's top
 * @param height 0 for an unfolded parent in the nested layout
 * @param blockHeight that of the row with its descendants
 * @param left in the nested layout, the width of the cells of its ancestors
 */
public record Lane(Row row, int index, int depth, int top, int height, int blockHeight, int left) {
    public int bottom() {
        return top + height;
    }

    /** Whether the row is a tall cell left of its children. */
    public boolean isTall() {
        return height == 0;
    }

    /** Whether descendants of the row are shown. */
    public boolean isOpen() {
        return blockHeight > height;
    }
}
