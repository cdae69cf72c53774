package org.planwright.ui.drawing;

import java.util.function.Consumer;
import org.planwright.chart.Navigation;
import org.planwright.chart.gestures.Keyboard;
import org.planwright.chart.ruler.Zoom;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.SiteHandler;
import org.planwright.ui.editor.ChartSite;

/** Commands that zoom and scroll through time. */
public final class ViewHandler extends SiteHandler<ViewHandler.Member> {
    private static final double ZOOM_STEP = 1.4;

    enum Member {
        DAY,
        WEEK,
        MONTH,
        NEXT_PRESET,
        ZOOM_IN,
        ZOOM_OUT,
        FIT,
        RULER,
        TODAY,
        DATE,
        FIRST,
        LAST,
        MONTH_BACK,
        MONTH_ON,
        YEAR_BACK,
        YEAR_ON
    }

    public ViewHandler() {
        super(Member.class);
    }

    @Override
    protected ChartAction action(Member command) {
        ChartAction action = switch (command) {
            case DAY -> preset(Zoom.DAY);
            case WEEK -> preset(Zoom.WEEK);
            case MONTH -> preset(Zoom.MONTH);
            case NEXT_PRESET ->
                ChartAction.always(site -> site.chart()
                        .navigation()
                        .use(Zoom.of(site.chart().viewport().scale()).next()));
            case ZOOM_IN -> zoom(ZOOM_STEP);
            case ZOOM_OUT -> zoom(1 / ZOOM_STEP);
            case FIT -> go(Navigation::fit).only(ViewHandler::hasRows);
            case RULER ->
                ChartAction.always(site -> new RulerDialog(site).open()).editing();
            case TODAY -> go(Navigation::today);
            case DATE -> ChartAction.always(site -> new GoToDialog(site).open());
            case FIRST, LAST ->
                go(navigation -> toEnd(navigation, command == Member.FIRST)).only(ViewHandler::hasRows);
            case MONTH_BACK -> go(navigation -> navigation.byMonths(-1));
            case MONTH_ON -> go(navigation -> navigation.byMonths(1));
            case YEAR_BACK -> go(navigation -> navigation.byMonths(-12));
            case YEAR_ON -> go(navigation -> navigation.byMonths(12));
        };
        return action.inChart();
    }

    private static boolean hasRows(ChartSite site) {
        return site.chart().lanes().count() > 0;
    }

    private static ChartAction go(Consumer<Navigation> move) {
        return ChartAction.always(site -> move.accept(site.chart().navigation()));
    }

    private static ChartAction zoom(double factor) {
        return ChartAction.always(site ->
                site.chart().navigation().zoom(site.chart().viewport().scale().dayWidth() * factor));
    }

    private static ChartAction preset(Zoom zoom) {
        return ChartAction.toggle(
                site -> Zoom.of(site.chart().viewport().scale()) == zoom,
                site -> site.chart().navigation().use(zoom));
    }

    private static void toEnd(Navigation navigation, boolean first) {
        Keyboard keyboard = new Keyboard(navigation.chart());
        if (keyboard.isInTaskTable()) {
            keyboard.end(first ? -1 : 1, false);
        } else {
            navigation.toEnd(first);
        }
    }
}
