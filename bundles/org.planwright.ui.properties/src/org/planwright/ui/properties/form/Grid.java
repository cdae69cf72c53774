package org.planwright.ui.properties.form;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.planwright.chart.paint.Theme;
import org.planwright.ui.canvas.Colours;

/** The two columns of a form: names on the left, and fields that take the rest. */
record Grid(Composite area, Theme theme) {
    /** Fields ask for little, so that a narrow view never has to scroll sideways. */
    static final int NARROW = 60;

    private static final int NAME_WIDTH = 76;
    /** It counts only where a dialog asks how large it should be. */
    private static final int SENTENCE_WIDTH = 420;

    static Grid in(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        area.setBackground(parent.getBackground());
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(11, 6)
                .spacing(6, 5)
                .applyTo(area);
        return new Grid(area, Colours.theme(parent.getDisplay()));
    }

    Color fieldColour() {
        return area.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
    }

    Label name(String text) {
        Label label = quiet(text, SWT.NONE);
        GridDataFactory.swtDefaults()
                .hint(Math.max(NAME_WIDTH, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    Label sentence(String text) {
        Label label = across(quiet(text, SWT.WRAP));
        ((GridData) label.getLayoutData()).widthHint = SENTENCE_WIDTH;
        return label;
    }

    Label heading(String text) {
        boolean first = area.getChildren().length == 0;
        Label label = sentence(text);
        label.setForeground(Colours.toSwt(theme.ink()));
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        ((GridData) label.getLayoutData()).verticalIndent = first ? 0 : 8;
        return label;
    }

    Label quiet(String text, int style) {
        Label label = new Label(area, style);
        label.setText(text);
        label.setBackground(area.getBackground());
        label.setForeground(Colours.toSwt(theme.quietInk()));
        return label;
    }

    static <C extends Control> C beside(C control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(NARROW, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    static <C extends Control> C across(C control) {
        ((GridData) beside(control).getLayoutData()).horizontalSpan = 2;
        return control;
    }

    static void setShown(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
    }

    /** Has screen readers say the name, which they would not find for a field inside a frame. */
    static void announce(Control control, String name) {
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
    }
}
