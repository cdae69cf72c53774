package org.planwright.ui.properties.form;

import org.eclipse.swt.widgets.Label;
import org.planwright.core.document.Refusal;
import org.planwright.ui.fields.Controls;
import org.planwright.ui.text.Terms;

/** The line under a field that says why its value was refused. It takes no room while there is nothing to say. */
final class Problem {
    private final Label label;

    Problem(Grid grid) {
        label = grid.warning();
        label.setData(this);
        Controls.setShown(label, false);
    }

    /** False if the edit was refused, which is then explained. The edit may outlive the field. */
    boolean attempt(Runnable edit) {
        try {
            edit.run();
            clear();
            return true;
        } catch (Refusal refusal) {
            if (!label.isDisposed()) {
                label.setText(Terms.literal(refusal.getMessage()));
                Controls.setShown(label, true);
                Scrolling.reflow(label);
                Scrolling.reveal(label);
            }
            return false;
        }
    }

    void clear() {
        if (!label.isDisposed() && label.getVisible()) {
            Controls.setShown(label, false);
            Scrolling.reflow(label);
        }
    }
}
