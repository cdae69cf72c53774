package org.planwright.ui.tools.filter;

import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.planwright.chart.Chart;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.filter.RowFilter;
import org.planwright.core.filter.Sorting;
import org.planwright.model.Element;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.tools.strips.Inputs;
import org.planwright.ui.tools.text.Messages;

/** Asks what to sort by, which way, and which rows. */
final class SortDialog extends FieldDialog {
    private final ChartSite site;
    private Runnable sort = () -> {};

    SortDialog(ChartSite site) {
        super(site.shell(), Messages.get("sort.title"));
        this.site = site;
    }

    static void sort(Chart chart, String key, boolean descending, List<? extends Element> parents) {
        new Sorting(Subjects.column(chart, key), descending, chart.cells(), chart.locale())
                .sort(chart.document(), parents);
    }

    @Override
    protected void createFields(Composite grid) {
        Subjects subjects = Subjects.of(site.document().plan());
        Combo column = field(
                grid,
                Messages.get("sort.by"),
                parent -> subjects.choice(parent, Subjects.current(site).orElse(RowFilter.ROW_TEXT)));
        Combo order = field(
                grid,
                Messages.get("sort.order"),
                parent -> Inputs.choice(
                        parent, List.of(Messages.get("sort.ascending"), Messages.get("sort.descending"))));
        Combo scope = field(
                grid,
                Messages.get("sort.rows"),
                parent -> Inputs.choice(
                        parent,
                        List.of(
                                Messages.get("sort.all"),
                                Messages.get("sort.siblings"),
                                Messages.get("sort.children"))));
        scope.setEnabled(!site.chart().selectedRows().isEmpty());
        note(grid, Messages.get("sort.help"));
        sort = () -> sort(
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

    @Override
    protected void accept() {
        sort.run();
    }
}
