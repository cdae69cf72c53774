package org.planwright.ui.properties;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.planwright.chart.paint.Theme;
import org.planwright.ui.canvas.Colours;
import org.planwright.ui.text.Terms;

/** The line under a field that says why its value was refused. It takes no room while there is nothing to say. */
final class Problem {
    private final Label label;

    Problem(Composite grid, Theme theme) {
        label = new Label(grid, SWT.WRAP);
        label.setBackground(grid.getBackground());
        label.setForeground(Colours.toSwt(theme.sunday()));
        label.setVisible(false);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(60, SWT.DEFAULT)
                .exclude(true)
                .applyTo(label);
    }

    void show(String message) {
        label.setText(Terms.literal(message));
        setShown(true);
    }

    void clear() {
        if (label.getVisible()) {
            setShown(false);
        }
    }

    private void setShown(boolean shown) {
        label.setVisible(shown);
        ((GridData) label.getLayoutData()).exclude = !shown;
        label.requestLayout();
    }
}
