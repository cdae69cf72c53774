package org.planwright.exchange;

import java.util.List;
import org.planwright.core.document.Trees;
import org.planwright.model.ColumnKind;
import org.planwright.model.Plan;

/** What a file may refer to in the plan that it is added to. It is a copy, which any thread may read. */
public record Destination(List<KnownRow> rows, List<KnownColumn> columns) {
    public static final Destination NEW_PLAN = new Destination(List.of(), List.of());

    /** A row, in chart order. */
    public record KnownRow(String id, String text) {}

    /** A column, from the left. */
    public record KnownColumn(String title, ColumnKind kind) {}

    public static Destination of(Plan plan) {
        return new Destination(
                Trees.allRows(plan).stream()
                        .map(row -> new KnownRow(row.getId(), row.getText()))
                        .toList(),
                plan.getColumns().stream()
                        .map(column -> new KnownColumn(column.getTitle(), column.getKind()))
                        .toList());
    }
}
