package org.planwright.ui.canvas;

import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Mouse;
import org.planwright.chart.gestures.Pointer;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.Viewport;
import org.planwright.ui.text.Terms;

/** Passes SWT's mouse events to the chart's gestures, and shows what the pointer is over. */
final class MouseInput {
    private static final int SCROLL_MILLIS = 30;
    private static final double WHEEL_PIXELS = 32;
    private static final double WHEEL_ZOOM = 1.08;

    private final ChartCanvas canvas;
    private final Chart chart;
    private final Mouse mouse;
    private final Runnable edgeScroll = this::scrollAtEdge;

    MouseInput(ChartCanvas canvas, Mouse mouse) {
        this.canvas = canvas;
        this.mouse = mouse;
        chart = canvas.chart();
        canvas.addListener(SWT.MouseDown, this::down);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, event -> canvas.attempt(near(event), () -> mouse.release(pointer(event))));
        canvas.addListener(SWT.MouseExit, event -> chart.setHovered(null));
        canvas.addListener(SWT.MouseVerticalWheel, event -> wheel(event, (event.stateMask & SWT.SHIFT) != 0));
        canvas.addListener(SWT.MouseHorizontalWheel, event -> wheel(event, true));
        // The right button pans, so its menu waits until it comes up without having moved.
        canvas.addListener(SWT.MenuDetect, event -> event.doit = event.detail == SWT.MENU_KEYBOARD);
    }

    private static Pointer pointer(Event event) {
        return new Pointer(
                new Spot(event.x, event.y),
                (event.stateMask & SWT.SHIFT) != 0,
                (event.stateMask & SWT.MOD1) != 0,
                (event.stateMask & SWT.ALT) != 0);
    }

    private static Box near(Event event) {
        return Box.around(new Spot(event.x, event.y), 12);
    }

    private void down(Event event) {
        if (!canvas.prompts().finish()) {
            return;
        }
        canvas.forceFocus();
        canvas.setToolTipText(null);
        if (event.button == 1) {
            canvas.attempt(near(event), () -> mouse.press(pointer(event), event.count));
        } else {
            Menu menu = event.button == 3 ? canvas.menuAt(pointer(event).spot()) : null;
            mouse.pressOther(pointer(event), () -> {
                if (menu != null) {
                    menu.setVisible(true);
                }
            });
        }
    }

    private void move(Event event) {
        boolean wasDragging = mouse.isDragging();
        // Only the release ends a drag: a move can be reported without the button that is down.
        mouse.move(pointer(event));
        if (!mouse.isDragging()) {
            describe(pointer(event).spot());
        } else if (!wasDragging) {
            canvas.getDisplay().timerExec(SCROLL_MILLIS, edgeScroll);
        }
    }

    private void scrollAtEdge() {
        if (!canvas.isDisposed() && mouse.isDragging()) {
            mouse.scrollAtEdge();
            canvas.getDisplay().timerExec(SCROLL_MILLIS, edgeScroll);
        }
    }

    private void describe(Spot spot) {
        canvas.setCursor(canvas.getDisplay()
                .getSystemCursor(
                        switch (mouse.shapeAt(spot)) {
                            case ARROW -> SWT.CURSOR_ARROW;
                            case HAND -> SWT.CURSOR_HAND;
                            case MOVE -> SWT.CURSOR_SIZEALL;
                            case CROSS -> SWT.CURSOR_CROSS;
                            case SIDEWAYS -> SWT.CURSOR_SIZEWE;
                            case UP_AND_DOWN -> SWT.CURSOR_SIZENS;
                            case CORNER -> SWT.CURSOR_SIZESE;
                        }));
        String tip = new Tooltips(chart).at(spot).map(Terms::literal).orElse(null);
        if (!Objects.equals(tip, canvas.getToolTipText())) {
            canvas.setToolTipText(tip);
        }
    }

    private void wheel(Event event, boolean sideways) {
        event.doit = false;
        Viewport viewport = chart.viewport();
        double pixels = -event.count * WHEEL_PIXELS;
        if ((event.stateMask & SWT.MOD1) != 0) {
            viewport.zoom(viewport.scale().dayWidth() * Math.pow(WHEEL_ZOOM, event.count), event.x);
        } else if (!sideways && viewport.loadStrip().contains(new Spot(event.x, event.y))) {
            chart.loads().scrollBy(-Integer.signum(event.count));
        } else if (!sideways) {
            viewport.scrollBy(0, pixels);
        } else if (event.x < viewport.table().width()) {
            viewport.scrollTableBy(pixels);
        } else {
            viewport.scrollBy(pixels, 0);
        }
        mouse.refresh();
    }
}
