package org.planwright.core.totals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.planwright.core.document.Contributions;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;

/**
 * What a column shows: one of the plan's own kinds, or what a feature computes.
 *
 * @param computation the id of a {@link ComputedColumn}; empty for all other kinds
 */
public record ColumnType(ColumnKind kind, String computation) {
    /** A class of its own, so that no feature is started for a plan without such columns. */
    private static final class Installed {
        static final Map<String, ComputedColumn> BY_ID = Contributions.declared("org.planwright.core.aspects", "column")
                .collect(Collectors.toMap(
                        each -> each.getAttribute("id"),
                        each -> Contributions.create(each, ComputedColumn.class),
                        (first, second) -> first,
                        TreeMap::new));
    }

    public static ColumnType of(Column column) {
        return column.getKind() == ColumnKind.COMPUTED ? computed(column.getComputation()) : of(column.getKind());
    }

    public static ColumnType of(ColumnKind kind) {
        return new ColumnType(kind, "");
    }

    public static ColumnType computed(String id) {
        return new ColumnType(ColumnKind.COMPUTED, id);
    }

    /** Those of the plan itself. */
    public static List<ColumnType> own() {
        return ColumnKind.VALUES.stream()
                .filter(kind -> kind != ColumnKind.COMPUTED)
                .map(ColumnType::of)
                .toList();
    }

    /** Those of the installed features. */
    public static List<ColumnType> contributed() {
        return Installed.BY_ID.keySet().stream().map(ColumnType::computed).toList();
    }

    /** Empty for one of the plan's own, and where the feature is not installed. Its cells are then empty. */
    public Optional<ComputedColumn> computer() {
        return kind == ColumnKind.COMPUTED ? Optional.ofNullable(Installed.BY_ID.get(computation)) : Optional.empty();
    }

    public boolean isNumeric() {
        return ColumnKinds.isNumeric(kind) || gives(ComputedColumn.Values.NUMBER);
    }

    public boolean isDate() {
        return ColumnKinds.isDate(kind) || gives(ComputedColumn.Values.DATE);
    }

    private boolean gives(ComputedColumn.Values values) {
        return computer().filter(each -> each.values() == values).isPresent();
    }

    /** Within an edit, or on a new column. */
    public void applyTo(Column column) {
        column.setKind(kind);
        column.setComputation(computation);
    }
}
