package org.planwright.publish.pages;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Concealment;
import org.planwright.chart.view.ChartOptions;
import org.planwright.chart.view.ProgressLine;
import org.planwright.chart.view.Showing;
import org.planwright.chart.view.ViewState;
import org.planwright.model.ColourRule;

/**
 * What a user has in view of a plan: folding, hidden rows and columns, switches, and the filter.
 *
 * @param leftOut the ids of the rows that a filter leaves out
 */
public record ViewSnapshot(
        ViewState state,
        Set<String> leftOut,
        ChartOptions options,
        ProgressLine progressLine,
        List<ColourRule> legend) {
    /** A copy, which another thread may use. */
    public static ViewSnapshot of(Chart chart) {
        Showing showing = chart.showing();
        return new ViewSnapshot(
                chart.state(),
                Set.copyOf(chart.lanes().ids(Concealment.FILTERED)),
                showing.options(),
                showing.progressLine(),
                List.copyOf(EcoreUtil.copyAll(showing.legend())));
    }

    void applyTo(Chart chart) {
        chart.restore(state);
        chart.setFilter(leftOut, Set.of());
        chart.showing().setOptions(options);
        chart.showing().setProgressLine(progressLine);
        chart.showing().setLegend(legend);
    }
}
