package org.planwright.ui.drawing;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.planwright.chart.Chart;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.ui.drawing.text.Messages;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.editor.EditorCompanion;

/** The slider in the status line. Each step of it changes the scale by the same factor. */
public final class ZoomSlider implements EditorCompanion {
    private static final int STEPS = 100;
    private static final double NARROWEST = 0.1;
    private static final double RANGE = Math.log(TimeScale.WIDEST / NARROWEST);

    @Override
    public void install(ChartSite site) {
        Composite area = site.addStatusArea();
        Scale slider = new Scale(area, SWT.HORIZONTAL | SWT.NO_FOCUS);
        slider.setMaximum(STEPS);
        slider.setToolTipText(Messages.get("zoom.tip"));
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(slider);
        Chart chart = site.chart();
        slider.addListener(
                SWT.Selection,
                event -> chart.navigation().zoom(NARROWEST * Math.exp(RANGE * slider.getSelection() / STEPS)));
        Runnable follow = () -> {
            int step = (int) Math.max(
                    0, Math.round(STEPS * Math.log(chart.viewport().scale().dayWidth() / NARROWEST) / RANGE));
            if (!slider.isDisposed() && slider.getSelection() != step) {
                slider.setSelection(step);
            }
        };
        chart.onViewChange(follow);
        follow.run();
    }
}
