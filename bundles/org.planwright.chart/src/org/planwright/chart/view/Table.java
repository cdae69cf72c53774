package org.planwright.chart.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.surface.Box;
import org.planwright.model.Column;
import org.planwright.model.Plan;

/**
 * Where the row headers and the columns are. A table that would crowd out the chart is cut off, and scrolls sideways.
 *
 * @param columns the row headers, then the plan's columns
 */
public record Table(List<TableColumn> columns, double width) {
    public static final int PADDING = 8;
    private static final int INDENT = 16;
    private static final int TWISTIE = 22;
    private static final double LARGEST_SHARE = 0.6;

    static Table of(Plan plan, double viewWidth, double scroll) {
        double whole = plan.getHeaderWidth()
                + plan.getColumns().stream().mapToInt(Column::getWidth).sum();
        double width = Math.min(whole, Math.floor(viewWidth * LARGEST_SHARE));
        double left = -Math.max(0, Math.min(scroll, whole - width));
        List<TableColumn> columns = new ArrayList<>(List.of(new TableColumn(null, left, plan.getHeaderWidth())));
        for (Column column : plan.getColumns()) {
            columns.add(new TableColumn(column, columns.get(columns.size() - 1).right(), column.getWidth()));
        }
        return new Table(columns, width);
    }

    public TableColumn headers() {
        return columns.get(0);
    }

    /** The row headers where the column is null or not in the plan. */
    public TableColumn find(@Nullable Column column) {
        return columns.stream()
                .filter(each -> each.column() == column)
                .findFirst()
                .orElse(headers());
    }

    public TableColumn at(double x) {
        return columns.stream().filter(each -> x < each.right()).findFirst().orElse(columns.get(columns.size() - 1));
    }

    /** Where the text of a row at this depth starts. Its fold mark lies just before. */
    public double textLeft(int depth) {
        return headers().left()
                + Math.min(
                        PADDING + TWISTIE + depth * INDENT,
                        Math.max(TWISTIE, headers().width() - 2 * TWISTIE));
    }

    /** Where a click folds the row of the given strip. */
    public Box twistie(Box strip, int depth) {
        return strip.across(textLeft(depth) - TWISTIE, textLeft(depth));
    }
}
