package org.planwright.core.edit;

import java.util.Objects;
import org.planwright.model.Item;
import org.planwright.model.Memo;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/**
 * Where an item is to go.
 *
 * @param offset pixels from the top of the row; {@link #CENTRED} for a schedule in its middle
 */
public record Placement(Item item, Row row, Timing timing, int offset) {
    public static final int CENTRED = -1;

    /** Where the item is now. */
    public static Placement of(Item item) {
        return new Placement(item, (Row) item.eContainer(), item.getTiming(), offsetOf(item));
    }

    public static int offsetOf(Item item) {
        return item instanceof Memo memo
                ? Math.max(0, memo.getOffset())
                : Objects.requireNonNullElse(((Schedule) item).getOffset(), CENTRED);
    }

    static void setOffset(Item item, int offset) {
        if (item instanceof Memo memo) {
            memo.setOffset(Math.max(0, offset));
        } else {
            ((Schedule) item).setOffset(offset < 0 ? null : Integer.valueOf(offset));
        }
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
