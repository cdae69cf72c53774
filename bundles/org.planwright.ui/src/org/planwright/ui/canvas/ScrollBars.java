package org.planwright.ui.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.surface.Box;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.Delta;
import org.planwright.core.totals.Summaries;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Plan;
import org.planwright.model.values.Timing;

/**
 * Keeps a canvas's scroll bars and its viewport in step. Without a display period time has no ends, so that bar's range
 * grows as the user goes.
 */
final class ScrollBars {
    private static final int STEP = 32;

    private final Plan plan;
    private final Viewport viewport;
    private final ScrollBar across;
    private final ScrollBar down;
    private double firstMinute;
    private double lastMinute;
    private @Nullable Timing period;
    private double dayWidth;

    ScrollBars(Canvas canvas, Chart chart) {
        plan = chart.document().plan();
        viewport = chart.viewport();
        across = canvas.getHorizontalBar();
        down = canvas.getVerticalBar();
        period = Summaries.period(chart.document().plan()).orElse(null);
        across.addListener(
                SWT.Selection,
                event -> viewport.setScale(new TimeScale(firstMinute, dayWidth).scrolled(across.getSelection())));
        down.addListener(SWT.Selection, event -> viewport.setScrollTop(down.getSelection()));
    }

    /** Widens the range for new and moved items. It never narrows while the plan is open. */
    void include(Delta delta) {
        for (Element element : delta.edited()) {
            if (element instanceof Item item) {
                period = Summaries.union(period, item.getTiming());
            }
        }
    }

    void update() {
        Box canvas = viewport.canvas();
        set(down, viewport.scrollTop(), canvas.height(), viewport.contentHeight());

        TimeScale scale = viewport.scale();
        double left = scale.origin();
        double right = scale.minutesAt(canvas.width());
        double margin = (right - left) / 2;
        if (dayWidth != scale.dayWidth()) {
            dayWidth = scale.dayWidth();
            firstMinute = left - margin;
            lastMinute = right + margin;
        }
        Timing known = period;
        firstMinute =
                Math.min(Math.min(firstMinute, left), known == null ? left : TimeScale.minutes(known.start()) - margin);
        lastMinute = Math.max(
                Math.max(lastMinute, right), known == null ? right : TimeScale.minutes(known.finish()) + margin);
        if (plan.getDisplayStart() != null) {
            firstMinute = TimeScale.minutes(plan.getDisplayStart().atStartOfDay());
        }
        if (plan.getDisplayEnd() != null) {
            lastMinute = TimeScale.minutes(plan.getDisplayEnd().plusDays(1).atStartOfDay());
        }
        double perMinute = dayWidth / TimeScale.DAY;
        set(across, (left - firstMinute) * perMinute, canvas.width(), (lastMinute - firstMinute) * perMinute);
    }

    /** Setting a bar makes the system lay it out again, so it is left alone where nothing differs. */
    private static void set(ScrollBar bar, double position, double visible, double whole) {
        int thumb = (int) Math.max(1, visible);
        int maximum = (int) Math.max(thumb, whole);
        int selection = (int) Math.round(position);
        if (bar.getThumb() != thumb || bar.getMaximum() != maximum) {
            bar.setValues(selection, 0, maximum, thumb, STEP, Math.max(STEP, thumb - STEP));
        } else if (bar.getSelection() != selection) {
            bar.setSelection(selection);
        }
    }
}
