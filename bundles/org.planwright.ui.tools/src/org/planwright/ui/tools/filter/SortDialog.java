package org.planwright.ui.tools.filter;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.planwright.chart.Chart;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.filter.RowFilter;
import org.planwright.core.filter.Sorting;
import org.planwright.model.Element;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.tools.text.Messages;

/** Asks what to sort by, which way, and which rows. */
final class SortDialog extends FieldDialog {
    private final ChartSite site;

    SortDialog(ChartSite site) {
        super(site.shell(), Messages.get("sort.title"));
        this.site = site;
    }

    static void sort(Chart chart, String key, boolean descending, List<? extends Element> parents) {
        new Sorting(Subjects.column(chart, key), descending, chart.cells(), chart.locale())
                .sort(chart.document(), parents);
    }

    @Override
    protected Runnable createFields(Fields fields) {
        Subjects subjects = Subjects.of(site.document().plan());
        Combo column = subjects.choice(
                fields, Messages.get("sort.by"), Subjects.current(site).orElse(RowFilter.ROW_TEXT));
        Combo order = fields.choice(
                Messages.get("sort.order"), Stream.of(Messages.get("sort.ascending"), Messages.get("sort.descending")));
        Combo scope = fields.choice(
                Messages.get("sort.rows"),
                Stream.of(Messages.get("sort.all"), Messages.get("sort.siblings"), Messages.get("sort.children")));
        scope.setEnabled(!site.chart().selectedRows().isEmpty());
        fields.note(Messages.get("sort.help"));
        return () -> sort(
                site.chart(),
                subjects.chosen(column),
                order.getSelectionIndex() == 1,
                parents(scope.getSelectionIndex()));
    }

    private List<? extends Element> parents(int scope) {
        return switch (scope) {
            case 0 -> Sorting.allParents(site.document().plan());
            case 1 ->
                site.chart().selectedRows().stream()
                        .map(RowEdits::parentOf)
                        .distinct()
                        .toList();
            default -> site.chart().selectedRows();
        };
    }
}
