package org.planwright.core.document;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.planwright.model.Plan;
import org.planwright.model.Row;

/** The rows in chart order, counted from 1 whether they are shown or not. */
public final class RowNumbers {
    private final List<Row> rows;
    private final Map<Row, Integer> numbers;

    RowNumbers(Plan plan) {
        rows = Trees.allRows(plan);
        numbers = new IdentityHashMap<>(rows.size());
        rows.forEach(row -> numbers.put(row, numbers.size() + 1));
    }

    /** 0 for a row that was not in the plan. */
    public int of(Row row) {
        return numbers.getOrDefault(row, 0);
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }
}
