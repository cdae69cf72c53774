package org.planwright.core.totals;

import org.planwright.model.Row;

/**
 * A column that a feature works out, declared in {@code org.planwright.core.aspects}. Nothing is stored for its cells,
 * and nobody types in them. One instance serves all documents and threads.
 */
public interface ComputedColumn {
    /** How its cells are aligned and filtered. */
    enum Values {
        TEXT,
        NUMBER,
        DATE
    }

    /** In the user's language. */
    String title();

    Values values();

    /** It is asked for each cell that is painted, sorted or filtered, so it should be cheap. */
    CellValue value(Row row, Cells cells);
}
