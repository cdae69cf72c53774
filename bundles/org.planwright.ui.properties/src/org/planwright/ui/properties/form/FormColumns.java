package org.planwright.ui.properties.form;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.planwright.ui.canvas.Colours;

/** A page of an editor that has forms in three columns. */
public final class FormColumns {
    private static final int FORM_WIDTH = 300;

    private FormColumns() {}

    /** Returns the composite for the columns, as {@link Scrolling#area} does. */
    public static Composite area(Composite parent) {
        parent.setBackground(Colours.toSwt(Colours.theme(parent.getDisplay()).paper()));
        Composite columns = Scrolling.area(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(0, 8, 8, 4)
                .spacing(4, 0)
                .applyTo(columns);
        return columns;
    }

    /** @param growing whether it takes a share of spare width */
    public static Composite column(Composite columns, boolean growing) {
        Composite column = new Composite(columns, SWT.NONE);
        column.setBackground(columns.getBackground());
        GridDataFactory.fillDefaults()
                .grab(growing, false)
                .hint(FORM_WIDTH, SWT.DEFAULT)
                .applyTo(column);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
        return column;
    }

    public static <T> Form<T> form(Composite column, Subject<T> subject) {
        Form<T> form = new Form<>(column, subject);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(FORM_WIDTH, SWT.DEFAULT)
                .applyTo(form.control());
        return form;
    }
}
