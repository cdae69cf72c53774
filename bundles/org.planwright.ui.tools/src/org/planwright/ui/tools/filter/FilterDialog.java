package org.planwright.ui.tools.filter;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.core.filter.RowFilter;
import org.planwright.model.Column;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.text.Terms;
import org.planwright.ui.tools.text.Messages;

/** Edits the filter one column at a time. What is set for the others stays. */
final class FilterDialog extends FieldDialog {
    private final ChartSite site;
    private RowFilter filter;
    private String key;
    private @Nullable CriterionPane pane;

    FilterDialog(ChartSite site, String key) {
        super(site.shell(), Messages.get("filter.title"));
        this.site = site;
        this.key = key;
        filter = ActiveFilter.of(site).get();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Runnable createFields(Fields fields) {
        Subjects subjects = Subjects.of(site.document().plan());
        Combo column = subjects.choice(fields, Messages.get("filter.column"), key);
        Composite holder = new Composite(fields.grid(), SWT.NONE);
        holder.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(holder);
        fields.note(Messages.get("filter.help"));
        showPane(holder, subjects.chosen(column));
        holder.setFocus();
        column.addListener(SWT.Selection, event -> {
            try {
                keep();
                showPane(holder, subjects.chosen(column));
                getShell().setSize(getShell().getSize().x, getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y);
                getShell().layout(true, true);
            } catch (Refusal bad) {
                column.select(subjects.keys().indexOf(key));
                MessageDialog.openWarning(getShell(), Messages.get("filter.title"), Terms.literal(bad.getMessage()));
            }
        });
        return this::accept;
    }

    private void showPane(Composite holder, String next) {
        Column column = Subjects.column(site.chart(), next);
        Optional.ofNullable(pane).ifPresent(Composite::dispose);
        key = next;
        pane = new CriterionPane(holder, site.chart(), column, filter.on(next));
    }

    private void keep() {
        filter = filter.with(key, Objects.requireNonNull(pane).read());
    }

    private void accept() {
        keep();
        ActiveFilter.of(site).set(filter);
    }
}
