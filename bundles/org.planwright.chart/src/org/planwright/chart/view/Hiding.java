package org.planwright.chart.view;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.planwright.chart.lanes.Concealment;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.RowEdits;
import org.planwright.model.Column;
import org.planwright.model.Element;
import org.planwright.model.Row;

/** Hides the selected rows or columns from one view, and shows them again. */
public record Hiding(ChartContext chart) {
    public boolean canHide() {
        return chart.selection().stream(Element.class).anyMatch(each -> each instanceof Row || each instanceof Column);
    }

    public void hide() {
        Set<String> columns = new HashSet<>(chart.showing().hiddenColumns());
        chart.selection().stream(Column.class).map(Column::getId).forEach(columns::add);
        chart.lanes()
                .set(
                        Concealment.HIDDEN,
                        chart.selection().stream(Row.class).map(Row::getId).toList(),
                        true);
        chart.showing().setHiddenColumns(columns);
        chart.selection().clear();
    }

    /** The row or column just before (-1) or after (1) the current one, if that is hidden. */
    public List<Element> beside(int direction) {
        Element lead = chart.selection().lead().orElse(null);
        if (lead instanceof Column column) {
            List<Column> columns = chart.document().plan().getColumns();
            int position = columns.indexOf(column) + direction;
            return position >= 0
                            && position < columns.size()
                            && chart.showing()
                                    .hiddenColumns()
                                    .contains(columns.get(position).getId())
                    ? List.of(columns.get(position))
                    : List.of();
        }
        return lead instanceof Row row && hasRows() ? hidden(RowEdits.neighbour(row, direction).stream()) : List.of();
    }

    /** The hidden rows under the current one in the tree. */
    public List<Element> below() {
        return hasRows()
                ? hidden(chart.selection().lead().filter(Row.class::isInstance).stream()
                        .flatMap(row -> Trees.allRows(row).stream()))
                : List.of();
    }

    public boolean hasAny() {
        return Stream.concat(chart.lanes().ids(Concealment.HIDDEN).stream(), chart.showing().hiddenColumns().stream())
                .anyMatch(id -> chart.document().index().find(id).isPresent());
    }

    public void show(List<? extends Element> elements) {
        List<String> ids = elements.stream().map(Element::getId).toList();
        Set<String> columns = new HashSet<>(chart.showing().hiddenColumns());
        ids.forEach(columns::remove);
        chart.lanes().set(Concealment.HIDDEN, ids, false);
        chart.showing().setHiddenColumns(columns);
    }

    public void showAll() {
        chart.lanes().replace(Concealment.HIDDEN, Set.of());
        chart.showing().setHiddenColumns(Set.of());
    }

    private boolean hasRows() {
        return chart.lanes().hasAny(Concealment.HIDDEN);
    }

    private List<Element> hidden(Stream<Row> rows) {
        return rows.filter(row -> chart.lanes().is(Concealment.HIDDEN, row))
                .map(Element.class::cast)
                .toList();
    }
}
