package org.planwright.core.edit;

import org.planwright.model.Item;
import org.planwright.model.Memo;
import org.planwright.model.Row;
import org.planwright.model.values.Timing;

/**
 * Where an item is to go.
 *
 * @param offset pixels from the top of the row; only memos have one
 */
public record Placement(Item item, Row row, Timing timing, int offset) {
    /** Where the item is now. */
    public static Placement of(Item item) {
        return new Placement(
                item, (Row) item.eContainer(), item.getTiming(), item instanceof Memo memo ? memo.getOffset() : 0);
    }

    public Placement at(Timing newTiming) {
        return new Placement(item, row, newTiming, offset);
    }

    public Placement in(Row newRow) {
        return new Placement(item, newRow, timing, offset);
    }

    public Placement withOffset(int newOffset) {
        return new Placement(item, row, timing, newOffset);
    }
}
