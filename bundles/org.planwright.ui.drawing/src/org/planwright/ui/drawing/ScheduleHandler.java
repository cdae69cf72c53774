package org.planwright.ui.drawing;

import java.util.stream.Stream;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.ScheduleEdits;
import org.planwright.core.edit.Stacking;
import org.planwright.model.EndMark;
import org.planwright.model.Linkable;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.SpanShape;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.SiteHandler;
import org.planwright.ui.editor.ChartSite;

/** Commands that change the selected schedules. */
public final class ScheduleHandler extends SiteHandler<ScheduleHandler.Member> {
    enum Member {
        LINK,
        STACK,
        AS_PLANNED,
        TO_POINT,
        TO_SPAN
    }

    public ScheduleHandler() {
        super(Member.class);
    }

    @Override
    protected ChartAction action(Member command) {
        ChartAction action = switch (command) {
            case LINK ->
                ChartAction.when(
                        site -> site.selection().stream(Linkable.class)
                                .skip(1)
                                .findAny()
                                .isPresent(),
                        site -> ItemEdits.chain(
                                site.document(), site.selection().elements(Linkable.class)));
            case STACK ->
                ChartAction.when(
                        site -> crowdedRows(site).findAny().isPresent(),
                        site -> new Stacking(TimeScale.DAY
                                        / site.chart().viewport().scale().dayWidth())
                                .stack(
                                        site.document(),
                                        crowdedRows(site).distinct().toList()));
            case AS_PLANNED ->
                ChartAction.when(
                        site -> site.selection().schedules().findAny().isPresent(),
                        site -> ScheduleEdits.asPlanned(
                                site.document(), site.selection().schedules().toList()));
            case TO_POINT ->
                ChartAction.when(
                        site -> selected(site, false).findAny().isPresent(),
                        site -> ScheduleEdits.makePoints(
                                site.document(),
                                selected(site, false).toList(),
                                site.canvas().insertions().palette().shape()));
            case TO_SPAN ->
                ChartAction.when(
                        site -> selected(site, true).findAny().isPresent(),
                        site -> ScheduleEdits.makeSpans(
                                site.document(),
                                selected(site, true).toList(),
                                SpanShape.BAR,
                                EndMark.NONE,
                                EndMark.NONE));
        };
        return action.editing().inChart();
    }

    /** The selected points, or the selected spans. */
    static Stream<Schedule> selected(ChartSite site, boolean points) {
        return site.selection()
                .schedules()
                .filter(schedule -> schedule.getTiming().isPoint() == points);
    }

    /** The selected rows, and those of the selected items, that hold more than one item. */
    private static Stream<Row> crowdedRows(ChartSite site) {
        return site.selection().stream(Linkable.class)
                .flatMap(each -> Trees.rowOf(each).stream())
                .filter(row -> row.getSchedules().size()
                                + (row.eIsSet(PlanPackage.Literals.ROW__MEMOS)
                                        ? row.getMemos().size()
                                        : 0)
                        > 1);
    }
}
