package org.planwright.ui.tools.filter;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Combo;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.TextFit;
import org.planwright.core.document.Refusal;
import org.planwright.core.filter.RowFilter;
import org.planwright.core.totals.ColumnType;
import org.planwright.model.Column;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.text.Terms;
import org.planwright.ui.tools.strips.MenuSpot;
import org.planwright.ui.tools.text.Messages;

/** What can be filtered and sorted by when a dialog opens: the row text and the columns, by key. */
record Subjects(List<String> keys, List<String> titles) {
    static Subjects of(Plan plan) {
        return new Subjects(
                RowFilter.subjects(plan).stream().map(RowFilter::key).toList(),
                RowFilter.subjects(plan).stream().map(Subjects::title).toList());
    }

    static String title(@Nullable Column column) {
        return column == null
                ? Messages.get("filter.rowText")
                : column.getTitle().isBlank() ? Terms.of(ColumnType.of(column)) : TextFit.oneLine(column.getTitle());
    }

    /** Null for the row text. */
    static @Nullable Column column(Chart chart, String key) {
        return key.equals(RowFilter.ROW_TEXT)
                ? null
                : chart.document()
                        .index()
                        .find(key, Column.class)
                        .orElseThrow(() -> new Refusal(Messages.get("filter.columnGone")));
    }

    /** That of the title or cell under the context menu, or else of the selection. Empty away from the table. */
    static Optional<String> current(ChartSite site) {
        Optional<Spot> spot = MenuSpot.of(site);
        if (spot.isPresent()) {
            org.planwright.chart.view.Table table = site.chart().viewport().table();
            return spot.filter(at -> at.x() < table.width())
                    .map(at -> RowFilter.key(table.at(at.x()).column()));
        }
        return site.selection()
                .lead()
                .flatMap(lead -> lead instanceof Column
                        ? Optional.of(lead.getId())
                        : lead instanceof Row
                                ? Optional.of(RowFilter.key(site.selection().column()))
                                : Optional.empty());
    }

    Combo choice(Fields fields, String name, String chosenKey) {
        Combo combo = fields.choice(name, titles.stream());
        combo.select(Math.max(0, keys.indexOf(chosenKey)));
        return combo;
    }

    String chosen(Combo combo) {
        return keys.get(combo.getSelectionIndex());
    }
}
