package org.planwright.chart.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.planwright.core.edit.ColumnEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.totals.ColumnType;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;

/**
 * The columns as the user chooses and orders them, before any of it is in the plan. Only what was changed here is
 * applied, so a colleague's edits meanwhile stay.
 */
public final class ColumnChoice {
    private final ChartContext chart;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Entry> removed = new ArrayList<>();
    private final String firstHeaderTitle;
    private boolean reordered;

    /** One column, of the plan or new. */
    public static final class Entry {
        private final Column column;
        private final boolean added;
        private final String firstTitle;
        private String title;
        private boolean shown;

        private Entry(Column column, boolean shown) {
            this.column = column;
            this.shown = shown;
            added = column.eContainer() == null;
            firstTitle = column.getTitle();
            title = firstTitle;
        }

        public ColumnType type() {
            return ColumnType.of(column);
        }

        public String title() {
            return title;
        }

        public void setTitle(String text) {
            title = text;
        }

        public boolean isShown() {
            return shown;
        }

        public void setShown(boolean on) {
            shown = on;
        }
    }

    public ColumnChoice(ChartContext chart) {
        this.chart = chart;
        firstHeaderTitle = Table.headerTitle(chart.document().plan());
        chart.document()
                .plan()
                .getColumns()
                .forEach(column -> entries.add(
                        new Entry(column, !chart.showing().hiddenColumns().contains(column.getId()))));
    }

    public List<Entry> entries() {
        return List.copyOf(entries);
    }

    public String headerTitle() {
        return firstHeaderTitle;
    }

    /** Row numbers go first wherever they are wanted, and predecessors bring them along. Returns the new entry. */
    public Entry add(int position, String title, ColumnType type, String numberTitle) {
        Entry entry = new Entry(NewElements.column(title, type), true);
        entries.add(type.kind() == ColumnKind.ROW_NUMBER ? 0 : position, entry);
        reordered = true;
        if (type.kind() == ColumnKind.PREDECESSORS
                && entries.stream().noneMatch(each -> each.type().kind() == ColumnKind.ROW_NUMBER)) {
            entries.add(0, new Entry(NewElements.column(numberTitle, ColumnKind.ROW_NUMBER), true));
        }
        return entry;
    }

    public void remove(Entry entry) {
        entries.remove(entry);
        removed.add(entry);
    }

    /** Past its neighbour before (-1) or after (1), if it has one. */
    public void move(Entry entry, int direction) {
        int from = entries.indexOf(entry);
        if (from + direction >= 0 && from + direction < entries.size()) {
            Collections.swap(entries, from, from + direction);
            reordered = true;
        }
    }

    /** The titles of the removed columns whose cells hold something. */
    public List<String> losing() {
        return found(removed).stream()
                .filter(column -> chart.document().index().referrers(column).stream()
                        .anyMatch(each ->
                                each instanceof Cell cell && !cell.getValue().isEmpty()))
                .map(Column::getTitle)
                .toList();
    }

    /** Makes one undo step. What is shown is the user's own, and no part of it. */
    public void apply(String headerTitle) {
        List<Entry> renamed = entries.stream()
                .filter(entry -> !entry.title.equals(entry.firstTitle))
                .toList();
        List<Column> gone = found(removed.stream().filter(entry -> !entry.added).toList());
        boolean retitled = !headerTitle.equals(firstHeaderTitle);
        // Somebody who may only read can still hide columns.
        if (reordered || retitled || !gone.isEmpty() || !renamed.isEmpty()) {
            ColumnEdits.arrange(chart.document(), reordered ? found(entries) : List.of(), gone, () -> {
                renamed.forEach(entry -> find(entry).ifPresent(column -> column.setTitle(entry.title)));
                if (retitled) {
                    chart.document().plan().setHeaderTitle(headerTitle);
                }
            });
        }
        chart.showing()
                .setHiddenColumns(entries.stream()
                        .filter(entry -> !entry.shown)
                        .map(entry -> entry.column.getId())
                        .collect(Collectors.toSet()));
        chart.showing().set(Switch.COLUMNS, true);
    }

    private List<Column> found(List<Entry> some) {
        return some.stream().flatMap(entry -> find(entry).stream()).toList();
    }

    private Optional<Column> find(Entry entry) {
        return entry.added
                ? Optional.of(entry.column)
                : chart.document().index().find(entry.column.getId(), Column.class);
    }
}
