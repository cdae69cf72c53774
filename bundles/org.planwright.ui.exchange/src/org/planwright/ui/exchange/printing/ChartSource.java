package org.planwright.ui.exchange.printing;

import java.util.Optional;
import java.util.function.Function;
import org.planwright.chart.Chart;
import org.planwright.chart.surface.Box;
import org.planwright.chart.view.Viewport;
import org.planwright.core.calendar.ProductClock;
import org.planwright.model.Plan;
import org.planwright.model.values.Timing;
import org.planwright.publish.pages.Original;
import org.planwright.publish.pages.Printable;
import org.planwright.publish.pages.ViewSnapshot;

/** The Gantt chart, as the user sees it. */
record ChartSource(Chart chart) implements PrintSource {
    @Override
    public String setUpName() {
        return "chart";
    }

    @Override
    public Function<Plan, Printable> printable(String fileName) {
        ViewSnapshot sight = ViewSnapshot.of(chart);
        return plan -> Original.of(plan, fileName, Optional.of(sight), ProductClock.INSTANCE);
    }

    @Override
    public Optional<Timing> periodOnScreen() {
        Viewport viewport = chart.viewport();
        Box canvas = viewport.canvas();
        return Optional.of(Timing.days(
                viewport.timeAt(canvas.left()).toLocalDate(),
                viewport.timeAt(Math.max(canvas.left(), canvas.right() - 1)).toLocalDate()));
    }
}
