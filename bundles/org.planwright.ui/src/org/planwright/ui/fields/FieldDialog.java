package org.planwright.ui.fields;

import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.text.Terms;

/** A dialog of labelled fields. What {@link #accept} refuses is explained under them, and the dialog stays open. */
public abstract class FieldDialog extends Dialog {
    private static final int WIDTH = 360;

    private final String title;
    private @Nullable Label problem;

    protected FieldDialog(Shell parent, String title) {
        super(parent);
        this.title = title;
    }

    /** The grid has two columns: names and fields. */
    protected abstract void createFields(Composite grid);

    /** Takes the values, or throws a {@link Refusal}. */
    protected abstract void accept();

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected final Control createDialogArea(Composite parent) {
        Composite grid = (Composite) super.createDialogArea(parent);
        ((GridLayout) grid.getLayout()).numColumns = 2;
        createFields(grid);
        Label line = note(grid, "");
        line.setForeground(Colours.toSwt(Colours.theme(grid.getDisplay()).sunday()));
        problem = line;
        return grid;
    }

    /** Adds a name, and after it the control that the function makes. */
    protected static <C extends Control> C field(Composite grid, String name, Function<Composite, C> maker) {
        new Label(grid, SWT.NONE).setText(name);
        C control = maker.apply(grid);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(control);
        return control;
    }

    /** A sentence across both columns. */
    protected static Label note(Composite grid, String text) {
        Label label = new Label(grid, SWT.WRAP);
        label.setText(Terms.literal(text));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    @Override
    protected final void okPressed() {
        try {
            accept();
            super.okPressed();
        } catch (Refusal refusal) {
            Objects.requireNonNull(problem).setText(Terms.literal(refusal.getMessage()));
            Point size = getShell().getSize();
            getShell().setSize(size.x, Math.max(size.y, getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y));
            getShell().layout(true, true);
        }
    }
}
