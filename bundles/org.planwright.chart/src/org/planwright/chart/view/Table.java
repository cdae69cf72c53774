package org.planwright.chart.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.lanes.Lanes;
import org.planwright.model.Column;
import org.planwright.model.Plan;

/**
 * Where the row headers and the columns are. A table that would crowd out the chart is cut off, and scrolls sideways.
 *
 * @param columns the row headers, then those of the plan's columns that are shown
 */
public record Table(List<TableColumn> columns, double width) {
    public static final int PADDING = 8;

    private static final int NARROWEST_LEAF = 112;
    private static final double LARGEST_SHARE = 0.6;

    static Table of(Plan plan, Lanes lanes, Showing showing, double viewWidth, double scroll) {
        double headers =
                Math.max(plan.getHeaderWidth(), lanes.nestedWidth() == 0 ? 0 : lanes.nestedWidth() + NARROWEST_LEAF);
        List<Column> all = showing.isOn(Switch.COLUMNS) ? plan.getColumns() : List.of();
        Predicate<Column> shown = column -> !showing.hiddenColumns().contains(column.getId());
        double whole =
                headers + all.stream().filter(shown).mapToInt(Column::getWidth).sum();
        double width = Math.min(whole, Math.floor(viewWidth * LARGEST_SHARE));
        double left = -Math.max(0, Math.min(scroll, whole - width));
        List<TableColumn> columns = new ArrayList<>(List.of(new TableColumn(null, left, headers, new ArrayList<>())));
        for (Column column : all) {
            TableColumn before = columns.get(columns.size() - 1);
            if (shown.test(column)) {
                columns.add(new TableColumn(column, before.right(), column.getWidth(), new ArrayList<>()));
            } else {
                before.hiddenAfter().add(column);
            }
        }
        return new Table(columns, width);
    }

    public TableColumn headers() {
        return columns.get(0);
    }

    /** The row headers where the column is null or not shown. */
    public TableColumn find(@Nullable Column column) {
        return columns.stream()
                .filter(each -> each.column() == column)
                .findFirst()
                .orElse(headers());
    }

    public int indexOf(@Nullable Column column) {
        return columns.indexOf(find(column));
    }

    public TableColumn at(double x) {
        return columns.stream().filter(each -> x < each.right()).findFirst().orElse(columns.get(columns.size() - 1));
    }
}
