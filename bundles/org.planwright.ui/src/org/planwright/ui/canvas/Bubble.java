package org.planwright.ui.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.model.values.Colour;
import org.planwright.ui.text.Terms;

/** Says, at the place concerned, why something was refused, or tells news. It goes with the next click or key. */
public final class Bubble {
    private static final int WIDEST = 380;

    private final Composite frame;
    private final Label label;
    private final Theme theme;
    private Colour colour;

    public Bubble(Composite canvas, Theme theme) {
        frame = new Composite(canvas, SWT.NO_FOCUS);
        frame.setVisible(false);
        FillLayout layout = new FillLayout();
        layout.marginWidth = 10;
        layout.marginHeight = 6;
        frame.setLayout(layout);
        label = new Label(frame, SWT.WRAP);
        this.theme = theme;
        colour = theme.sunday();
        label.setForeground(Colours.toSwt(theme.ink()));
        frame.addPaintListener(event -> {
            event.gc.setForeground(Colours.toSwt(colour));
            event.gc.drawRectangle(0, 0, frame.getSize().x - 1, frame.getSize().y - 1);
        });
        label.addListener(SWT.MouseDown, event -> hide());
    }

    /** A refusal. It stands below the box where there is room, else above it. */
    public void show(String message, Box near) {
        show(message, near, theme.sunday());
    }

    /** What is no fault. */
    public void tell(String message, Box near) {
        show(message, near, theme.accent());
    }

    private void show(String message, Box near, Colour tone) {
        colour = tone;
        frame.setBackground(Colours.toSwt(theme.wash(tone, 0.14)));
        label.setBackground(frame.getBackground());
        label.setText(Terms.literal(message));
        Point size = frame.computeSize(Math.min(WIDEST, frame.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT);
        Rectangle room = frame.getParent().getClientArea();
        Rectangle place = SwtSurface.pixels(near);
        int below = place.y + place.height + 4;
        int top = below + size.y <= room.height ? below : Math.min(place.y, room.height) - 4 - size.y;
        frame.setBounds(Math.max(0, Math.min(place.x, room.width - size.x)), Math.max(0, top), size.x, size.y);
        frame.layout();
        frame.setVisible(true);
        frame.moveAbove(null);
    }

    public void hide() {
        frame.setVisible(false);
    }
}
