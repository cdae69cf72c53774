package org.planwright.ui.tools.strips;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.planwright.chart.surface.Spot;
import org.planwright.ui.canvas.ChartCanvas;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.EditorCompanion;

/** Knows where in the chart the mouse opened the context menu, until the chosen command has run. */
public final class MenuSpot implements EditorCompanion {
    private Optional<Spot> pressed = Optional.empty();
    private Optional<Spot> open = Optional.empty();

    public static Optional<Spot> of(ChartSite site) {
        return site.companion(MenuSpot.class).open;
    }

    @Override
    public void install(ChartSite site) {
        ChartCanvas canvas = site.canvas();
        canvas.addListener(SWT.MouseDown, event -> pressed = Optional.of(new Spot(event.x, event.y)));
        canvas.addListener(SWT.MenuDetect, event -> {
            if (event.detail == SWT.MENU_KEYBOARD) {
                pressed = Optional.empty();
            }
        });
        Display display = canvas.getDisplay();
        // The canvas has no menu yet. One is hidden before its entry is told that it was chosen.
        Listener watcher = event -> {
            if (event.widget == canvas.getMenu() && event.type == SWT.Show) {
                open = pressed;
            } else if (event.widget == canvas.getMenu()) {
                display.asyncExec(() -> open = Optional.empty());
            }
        };
        display.addFilter(SWT.Show, watcher);
        display.addFilter(SWT.Hide, watcher);
        canvas.addDisposeListener(event -> {
            display.removeFilter(SWT.Show, watcher);
            display.removeFilter(SWT.Hide, watcher);
        });
    }
}
