package org.planwright.chart.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.lanes.Lanes;
import org.planwright.chart.surface.Box;
import org.planwright.chart.text.Messages;
import org.planwright.core.query.Projects;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Plan;

/**
 * Where the row headers and the columns are. A table that would crowd out the chart is cut off, and its columns scroll
 * sideways under the headers.
 *
 * @param columns those that are shown, from left to right, with the row headers among them
 * @param fixed the width of what stays put; 0 if that would leave no room, and all scrolls
 * @param scroll by how much the rest is moved left
 * @param whole the width that would show all
 */
public record Table(List<TableColumn> columns, double width, double fixed, double scroll, double whole) {
    public static final int PADDING = 8;
    private static final int NARROWEST_LEAF = 112;
    private static final int LEAST_SCROLLING = 100;
    private static final int LEAST_CHART = 120;
    private static final double USUAL_SHARE = 0.6;
    private static final double PROJECT_SHARE = 0.7;

    static Table of(Plan plan, Lanes lanes, Showing showing, double viewWidth, double wantedScroll) {
        List<Column> all = showing.isOn(Switch.COLUMNS) ? plan.getColumns() : List.of();
        Predicate<Column> shown = column -> !showing.hiddenColumns().contains(column.getId());
        List<Column> leading = all.stream()
                .limit(1)
                .filter(first ->
                        Projects.isProject(plan) && first.getKind() == ColumnKind.ROW_NUMBER && shown.test(first))
                .toList();
        List<Column> others = all.subList(leading.size(), all.size());
        double number = leading.stream().mapToInt(Column::getWidth).sum();
        double rest = others.stream().filter(shown).mapToInt(Column::getWidth).sum();
        double least = lanes.nestedWidth() + NARROWEST_LEAF;
        double headers = Math.max(plan.getHeaderWidth(), lanes.nestedWidth() == 0 ? 0 : least);
        double width = Math.min(number + headers + rest, room(plan, showing, viewWidth));
        // Wide headers give way before they would cover every column.
        double spare = width - number - Math.min(rest, LEAST_SCROLLING);
        boolean staying = spare >= Math.min(headers, least);
        headers = staying ? Math.min(headers, spare) : headers;
        double whole = number + headers + rest;
        if (Projects.isProject(plan) && showing.tableWidth() <= 0 && !showing.isOnPaper()) {
            width = atColumnEdge(
                    width, number + headers, others.stream().filter(shown).toList());
        }
        double scroll = showing.isOnPaper() ? 0 : Math.max(0, Math.min(wantedScroll, whole - width));
        double start = staying ? 0 : -scroll;
        List<TableColumn> columns = new ArrayList<>();
        leading.forEach(column -> columns.add(new TableColumn(column, start, number, List.of())));
        columns.add(new TableColumn(null, start + number, headers, new ArrayList<>()));
        double left = number + headers - scroll;
        for (Column column : others) {
            if (shown.test(column)) {
                columns.add(new TableColumn(column, left, column.getWidth(), new ArrayList<>()));
                left += column.getWidth();
            } else {
                columns.get(columns.size() - 1).hiddenAfter().add(column);
            }
        }
        return new Table(columns, width, staying ? number + headers : 0, scroll, whole);
    }

    /** A number that is cut through would read as another. */
    private static double atColumnEdge(double width, double first, List<Column> columns) {
        double edge = first;
        for (Column column : columns) {
            if (edge + column.getWidth() > width) {
                return edge - first >= LEAST_SCROLLING ? edge : width;
            }
            edge += column.getWidth();
        }
        return width;
    }

    private static double room(Plan plan, Showing showing, double viewWidth) {
        if (showing.tableWidth() > 0 && !showing.isOnPaper()) {
            return Math.floor(Math.max(NARROWEST_LEAF, Math.min(showing.tableWidth(), viewWidth - LEAST_CHART)));
        }
        return Math.floor(viewWidth * (Projects.isProject(plan) ? PROJECT_SHARE : USUAL_SHARE));
    }

    /** What stands above the row headers. */
    public static String headerTitle(Plan plan) {
        return plan.getHeaderTitle().isBlank() ? Messages.get("table.headers") : plan.getHeaderTitle();
    }

    public TableColumn headers() {
        return columns.get(columns.get(0).column() == null ? 0 : 1);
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

    /** Whether these are the numbers left of the row headers. */
    public boolean isLeading(TableColumn column) {
        return column.column() != null && column.column() == columns.get(0).column();
    }

    public boolean staysPut(TableColumn column) {
        return fixed > 0 && (column.column() == null || isLeading(column));
    }

    /** The part of a column that can be seen, at the height of the strip. It may have no width. */
    public Box visible(TableColumn column, Box strip) {
        return strip.across(Math.max(column.left(), staysPut(column) ? 0 : fixed), Math.min(column.right(), width));
    }

    public boolean showsEdge(TableColumn column) {
        return column.right() <= width && (staysPut(column) || column.right() > fixed);
    }

    public boolean scrolls() {
        return whole > width;
    }

    public boolean hasTotals() {
        return columns.stream().anyMatch(TableColumn::isSummed);
    }
}
