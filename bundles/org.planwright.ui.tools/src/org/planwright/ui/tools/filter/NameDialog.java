package org.planwright.ui.tools.filter;

import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.planwright.core.document.Refusal;
import org.planwright.core.filter.RowFilter;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.tools.text.Messages;

/** Saves the active filter under a name, or deletes a saved one. */
final class NameDialog extends FieldDialog {
    private static final int LONGEST = 80;

    private final ActiveFilter active;
    private final boolean deleting;
    private Supplier<String> name = () -> "";

    NameDialog(ChartSite site, boolean deleting) {
        super(site.shell(), deleting ? Messages.get("saved.deleteTitle") : Messages.get("saved.title"));
        this.deleting = deleting;
        active = ActiveFilter.of(site);
    }

    @Override
    protected void createFields(Composite grid) {
        Combo names = field(
                grid,
                Messages.get("saved.name"),
                parent -> new Combo(parent, deleting ? SWT.READ_ONLY : SWT.DROP_DOWN));
        names.setItems(active.store().saved().keySet().toArray(String[]::new));
        if (deleting) {
            names.select(0);
        } else {
            names.setTextLimit(LONGEST);
            note(grid, Messages.get("saved.help"));
        }
        name = () -> names.getText().strip();
    }

    @Override
    protected void accept() {
        if (name.get().isEmpty()) {
            throw new Refusal(Messages.get("saved.noName"));
        }
        active.store().put(name.get(), deleting ? RowFilter.NONE : active.get());
    }
}
