package org.planwright.ui.properties.form;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.planwright.chart.paint.Theme;
import org.planwright.ui.canvas.Colours;

/** Text of several lines, framed like a field of one. It grows with its text, up to a limit. */
final class TextBox extends Composite {
    private final Text text;
    private final int fewest;
    private final int most;
    private int lines;

    TextBox(Grid grid, int fewest, int most) {
        super(grid.grid(), SWT.NONE);
        this.fewest = fewest;
        this.most = most;
        setBackground(grid.grid().getBackground());
        GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(this);
        text = new Text(this, SWT.MULTI | SWT.WRAP);
        text.setBackground(grid.fieldColour());
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(Grid.NARROW, SWT.DEFAULT)
                .applyTo(text);
        measure();
        Listener grow = event -> getDisplay().asyncExec(() -> {
            if (!isDisposed() && measure()) {
                Scrolling.reflow(text);
            }
        });
        text.addListener(SWT.Modify, grow);
        text.addListener(SWT.Resize, grow);
        text.addListener(SWT.FocusIn, event -> redraw());
        text.addListener(SWT.FocusOut, event -> redraw());
        addListener(SWT.MouseDown, event -> text.setFocus());
        addPaintListener(event -> paintFrame(event.gc, grid.theme()));
        addMessage(grid.theme());
    }

    /** The system shows the message of an empty field only if that has one line. */
    private void addMessage(Theme theme) {
        Label message = new Label(this, SWT.NONE);
        message.setBackground(text.getBackground());
        message.setForeground(Colours.toSwt(theme.wash(theme.ink(), 0.55)));
        GridDataFactory.swtDefaults().exclude(true).applyTo(message);
        message.moveAbove(text);
        message.setLocation(10, 6);
        message.addListener(SWT.MouseDown, event -> text.setFocus());
        text.addListener(SWT.Modify, event -> {
            message.setText(text.getMessage());
            message.pack();
            message.setVisible(text.getCharCount() == 0 && !text.getMessage().isEmpty());
        });
    }

    Text text() {
        return text;
    }

    /** True if the height has changed. */
    private boolean measure() {
        int wanted = fewest;
        if (text.getSize().x > 0 && text.getCharCount() > 0) {
            TextLayout layout = new TextLayout(getDisplay());
            layout.setFont(text.getFont());
            layout.setWidth(text.getSize().x);
            layout.setText(text.getText(0, 200 * most));
            wanted = Math.max(fewest, Math.min(most, layout.getLineCount()));
            layout.dispose();
        }
        boolean changed = wanted != lines;
        lines = wanted;
        ((GridData) text.getLayoutData()).heightHint = wanted * text.getLineHeight();
        return changed;
    }

    private void paintFrame(GC gc, Theme theme) {
        Point size = getSize();
        gc.setAntialias(SWT.ON);
        gc.setBackground(text.getBackground());
        gc.fillRoundRectangle(0, 0, size.x - 1, size.y - 1, 10, 10);
        gc.setForeground(Colours.toSwt(text.isFocusControl() ? theme.accent() : theme.wash(theme.ink(), 0.22)));
        gc.drawRoundRectangle(0, 0, size.x - 1, size.y - 1, 10, 10);
    }
}
