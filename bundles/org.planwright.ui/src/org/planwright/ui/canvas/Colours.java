package org.planwright.ui.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.planwright.chart.paint.Theme;
import org.planwright.model.values.Colour;

/** Converts between the chart's colours and SWT's. */
public final class Colours {
    private Colours() {}

    public static Color toSwt(Colour colour) {
        return new Color(colour.red(), colour.green(), colour.blue());
    }

    public static Colour of(RGB rgb) {
        return Colour.of(rgb.red, rgb.green, rgb.blue);
    }

    /** Dark where the system shows lists on a dark background. */
    public static Theme theme(Display display) {
        return of(display.getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB()).isDark() ? Theme.DARK : Theme.LIGHT;
    }
}
