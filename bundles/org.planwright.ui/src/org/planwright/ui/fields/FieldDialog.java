package org.planwright.ui.fields;

import java.util.Objects;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.ui.text.Terms;

/** A dialog of labelled fields. What OK refuses is explained under them, and the dialog stays open. */
public abstract class FieldDialog extends Dialog {

    private final String title;
    private @Nullable Label problem;
    private Runnable accepting = () -> {};

    protected FieldDialog(Shell parent, String title) {
        super(parent);
        this.title = title;
    }

    /** Returns what OK does, which may throw a {@link Refusal}. */
    protected abstract Runnable createFields(Fields fields);

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected final Control createDialogArea(Composite parent) {
        Composite grid = (Composite) super.createDialogArea(parent);
        ((GridLayout) grid.getLayout()).numColumns = 2;
        Fields fields = new Fields(grid);
        accepting = createFields(fields);
        problem = fields.warning();
        return grid;
    }

    @Override
    protected final void okPressed() {
        try {
            accepting.run();
            super.okPressed();
        } catch (Refusal refusal) {
            Objects.requireNonNull(problem).setText(Terms.literal(refusal.getMessage()));
            Point size = getShell().getSize();
            getShell().setSize(size.x, Math.max(size.y, getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y));
            getShell().layout(true, true);
        }
    }
}
