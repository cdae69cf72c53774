package org.planwright.ui.drawing;

import java.util.function.Consumer;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.planwright.chart.Chart;
import org.planwright.chart.ruler.Zoom;
import org.planwright.core.totals.Summaries;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.ChartHandler;
import org.planwright.ui.editor.Views;

/** The View menu. Nothing here changes the plan. */
public final class ViewHandler extends ChartHandler<ViewHandler.Member> {
    private static final double ZOOM_STEP = 1.4;

    enum Member {
        DAY,
        WEEK,
        MONTH,
        ZOOM_IN,
        ZOOM_OUT,
        FIT,
        TODAY,
        FOLD_ALL,
        UNFOLD_ALL,
        PROPERTIES
    }

    public ViewHandler() {
        super(Member.class);
    }

    @Override
    protected ChartAction action(Member command) {
        return switch (command) {
            case DAY -> preset(Zoom.DAY);
            case WEEK -> preset(Zoom.WEEK);
            case MONTH -> preset(Zoom.MONTH);
            case ZOOM_IN -> onChart(chart -> chart.zoom(chart.viewport().scale().dayWidth() * ZOOM_STEP));
            case ZOOM_OUT ->
                onChart(chart -> chart.zoom(chart.viewport().scale().dayWidth() / ZOOM_STEP));
            case FIT ->
                onChart(chart -> Summaries.period(chart.document().plan()).ifPresent(chart.viewport()::fit));
            case TODAY -> onChart(chart -> chart.viewport().goTo(chart.today()));
            case FOLD_ALL -> onChart(chart -> chart.setAllFolded(true));
            case UNFOLD_ALL -> onChart(chart -> chart.setAllFolded(false));
            case PROPERTIES ->
                ChartAction.always(site -> Views.show(
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
                        IPageLayout.ID_PROP_SHEET));
        };
    }

    private static ChartAction onChart(Consumer<Chart> action) {
        return ChartAction.always(site -> action.accept(site.chart()));
    }

    private static ChartAction preset(Zoom zoom) {
        return ChartAction.toggle(
                site -> Zoom.of(site.chart().viewport().scale()) == zoom,
                site -> site.chart().zoom(zoom.dayWidth()));
    }
}
