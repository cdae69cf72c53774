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
import org.planwright.ui.fields.Fields;

/** Fields as they look in a view or on a page: quiet names, and controls that fit a narrow column. */
final class Grid extends Fields {
    /** Fields ask for little, so that a narrow view never has to scroll sideways. */
    static final int NARROW = 60;

    private static final int NAME_WIDTH = 76;
    /** It counts only where a dialog asks how large it should be. */
    private static final int SENTENCE_WIDTH = 420;

    private final Theme theme;

    Grid(Composite parent) {
        super(new Composite(parent, SWT.NONE));
        theme = Colours.theme(parent.getDisplay());
        grid().setBackground(parent.getBackground());
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(11, 6)
                .spacing(6, 5)
                .applyTo(grid());
    }

    Theme theme() {
        return theme;
    }

    Color fieldColour() {
        return grid().getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
    }

    @Override
    public Label name(String text) {
        Label label = quiet(super.name(text));
        GridDataFactory.swtDefaults()
                .hint(Math.max(NAME_WIDTH, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    @Override
    public Label note(String text) {
        Label label = quiet(super.note(text));
        ((GridData) label.getLayoutData()).widthHint = SENTENCE_WIDTH;
        return label;
    }

    Label heading(String text) {
        boolean first = grid().getChildren().length == 0;
        Label label = note(text);
        label.setForeground(Colours.toSwt(theme.ink()));
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        ((GridData) label.getLayoutData()).verticalIndent = first ? 0 : 8;
        return label;
    }

    Label quiet(Label label) {
        label.setBackground(grid().getBackground());
        label.setForeground(Colours.toSwt(theme.quietInk()));
        return label;
    }

    @Override
    protected GridDataFactory cell() {
        return super.cell().hint(NARROW, SWT.DEFAULT);
    }

    /** Has screen readers say the name, which they would not find for a field inside a frame. */
    static void announce(Control control, String name) {
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
    }
}
