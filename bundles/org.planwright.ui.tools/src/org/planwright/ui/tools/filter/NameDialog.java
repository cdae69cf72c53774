package org.planwright.ui.tools.filter;

import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.planwright.core.document.Refusal;
import org.planwright.core.filter.RowFilter;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.fields.FieldDialog;
import org.planwright.ui.fields.Fields;
import org.planwright.ui.tools.text.Messages;

/** Saves the active filter under a name, or deletes a saved one. */
final class NameDialog extends FieldDialog {
    private static final int LONGEST = 80;

    private final ActiveFilter active;
    private final boolean deleting;

    NameDialog(ChartSite site, boolean deleting) {
        super(site.shell(), deleting ? Messages.get("saved.deleteTitle") : Messages.get("saved.title"));
        this.deleting = deleting;
        active = ActiveFilter.of(site);
    }

    @Override
    protected Runnable createFields(Fields fields) {
        String label = Messages.get("saved.name");
        Stream<String> saved = active.store().saved().keySet().stream();
        Combo names = deleting ? fields.choice(label, saved) : fields.proposing(label, saved);
        if (!deleting) {
            names.setTextLimit(LONGEST);
            fields.note(Messages.get("saved.help"));
        }
        return () -> accept(names.getText().strip());
    }

    private void accept(String name) {
        if (name.isEmpty()) {
            throw new Refusal(Messages.get("saved.noName"));
        }
        active.store().put(name, deleting ? RowFilter.NONE : active.get());
    }
}
