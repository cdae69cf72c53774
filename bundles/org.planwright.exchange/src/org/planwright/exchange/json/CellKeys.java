package org.planwright.exchange.json;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.model.Column;
import org.planwright.model.Plan;

/** The keys of a row's {@code cells}. */
public final class CellKeys {
    private CellKeys() {}

    /** Each column under its title, in order. A later column with the same title gets a number: "Owner (2)". */
    public static Map<String, Column> of(Plan plan) {
        Set<String> titles = plan.getColumns().stream().map(Column::getTitle).collect(Collectors.toSet());
        Map<String, Column> columns = new LinkedHashMap<>();
        // Typed columns are the ones with cells, so they have first call on a title.
        List<Column> textFirst = plan.getColumns().stream()
                .sorted(Comparator.comparing(column -> !ColumnKinds.isTyped(column.getKind())))
                .toList();
        for (Column column : textFirst) {
            String key = column.getTitle();
            for (int number = 2; columns.containsKey(key) || number > 2 && titles.contains(key); number++) {
                key = column.getTitle() + " (" + number + ")";
            }
            columns.put(key, column);
        }
        return columns;
    }
}
