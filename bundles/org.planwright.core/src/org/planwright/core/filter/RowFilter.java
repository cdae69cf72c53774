package org.planwright.core.filter;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.planwright.core.query.Rows;
import org.planwright.core.totals.CellValue;
import org.planwright.core.totals.Cells;
import org.planwright.model.Column;
import org.planwright.model.Plan;
import org.planwright.model.Row;

/**
 * Criteria that a row must all meet. A filter is personal, and no part of the plan.
 *
 * @param criteria by the id of their column, or {@link #ROW_TEXT}
 */
public record RowFilter(Map<String, Criterion> criteria) {
    public static final String ROW_TEXT = "";
    public static final RowFilter NONE = new RowFilter(Map.of());

    public RowFilter {
        criteria = Map.copyOf(criteria);
    }

    /** The key of a column, where null is the row text. */
    public static String key(@Nullable Column column) {
        return column == null ? ROW_TEXT : column.getId();
    }

    /** The row text, as null, and then the plan's columns. */
    public static List<@Nullable Column> subjects(Plan plan) {
        List<@Nullable Column> subjects = new ArrayList<>(plan.getColumns());
        subjects.add(0, null);
        return subjects;
    }

    /** The value in a column, where null is the row text. */
    public static CellValue value(Row row, @Nullable Column column, Cells cells) {
        return column == null ? CellValue.of(row.getText()) : cells.value(row, column);
    }

    public Criterion on(String key) {
        return criteria.getOrDefault(key, Criterion.ANY);
    }

    public RowFilter with(String key, Criterion criterion) {
        Map<String, Criterion> changed = new HashMap<>(criteria);
        changed.put(key, criterion);
        changed.remove(key, Criterion.ANY);
        return new RowFilter(changed);
    }

    /** Without the criteria whose columns the plan does not have. */
    public RowFilter within(Plan plan) {
        Map<String, Criterion> kept = new HashMap<>(criteria);
        kept.keySet().retainAll(subjects(plan).stream().map(RowFilter::key).toList());
        return new RowFilter(kept);
    }

    public boolean isEmpty() {
        return criteria.isEmpty();
    }

    /** The ids of the rows that neither meet the criteria nor have a descendant that does. */
    public Set<String> leftOut(Plan plan, Cells cells, LocalDate today) {
        Predicate<Row> meets = row -> true;
        for (Column column : subjects(plan)) {
            if (criteria.containsKey(key(column))) {
                Predicate<CellValue> test = on(key(column)).test(today);
                meets = meets.and(row -> test.test(value(row, column, cells)));
            }
        }
        Set<String> ids = new HashSet<>();
        sift(plan.getRows(), meets, ids);
        return ids;
    }

    /** Whether any of the rows stays. */
    private static boolean sift(List<Row> rows, Predicate<Row> meets, Set<String> leftOut) {
        boolean any = false;
        for (Row row : rows) {
            if (Rows.isParent(row) && sift(row.getRows(), meets, leftOut) || meets.test(row)) {
                any = true;
            } else {
                leftOut.add(row.getId());
            }
        }
        return any;
    }
}
