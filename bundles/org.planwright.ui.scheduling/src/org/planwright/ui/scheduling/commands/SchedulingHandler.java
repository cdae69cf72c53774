package org.planwright.ui.scheduling.commands;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.planwright.core.edit.DeadlineEdits;
import org.planwright.core.edit.Rescheduling;
import org.planwright.core.totals.Due;
import org.planwright.model.Schedule;
import org.planwright.ui.commands.ChartAction;
import org.planwright.ui.commands.SiteHandler;
import org.planwright.ui.editor.ChartSite;
import org.planwright.ui.scheduling.calendars.CalendarPage;
import org.planwright.ui.scheduling.text.Messages;

/** The commands for dependencies, calendars, baselines and the aids that are drawn over the chart. */
public final class SchedulingHandler extends SiteHandler<SchedulingHandler.Member> {
    enum Member {
        RESCHEDULE,
        AUTOMATIC,
        PIN,
        DONE,
        CALENDARS,
        BASELINES,
        PROJECT_DATES,
        UPDATE_AS_PLANNED,
        RESCHEDULE_UNFINISHED,
        LOAD_SETTINGS,
        PROGRESS_LINE_SETTINGS
    }

    public SchedulingHandler() {
        super(Member.class);
    }

    @Override
    protected ChartAction action(Member command) {
        return switch (command) {
            case RESCHEDULE ->
                ChartAction.when(site -> !site.document().plan().getLinks().isEmpty(), SchedulingHandler::reschedule)
                        .editing()
                        .inChart();
            case AUTOMATIC ->
                ChartAction.toggle(
                                site -> site.document().plan().isAutomatic(),
                                site -> Rescheduling.setAutomatic(
                                        site.document(), !site.document().plan().isAutomatic()))
                        .editing();
            case PIN -> flag(Schedule::isPinned, (site, on) -> Rescheduling.pin(site.document(), selected(site), on));
            case DONE -> flag(schedule -> new Due(schedule, LocalDate.EPOCH).isDone(), SchedulingHandler::setDone);
            case CALENDARS -> ChartAction.page(CalendarPage.ID);
            case BASELINES -> ChartAction.always(site -> new BaselinesDialog(site).open());
            case PROJECT_DATES ->
                ChartAction.always(site -> new ProjectDatesDialog(site).open()).editing();
            case UPDATE_AS_PLANNED ->
                ChartAction.always(site -> new UpdateDialog(site, false).open()).editing();
            case RESCHEDULE_UNFINISHED ->
                ChartAction.always(site -> new UpdateDialog(site, true).open()).editing();
            case LOAD_SETTINGS ->
                ChartAction.always(site -> new LoadDialog(site).open()).inChart();
            case PROGRESS_LINE_SETTINGS ->
                ChartAction.always(site -> new ProgressLineDialog(site).open()).inChart();
        };
    }

    private static void reschedule(ChartSite site) {
        long before = site.document().history().position();
        Rescheduling.all(site.document());
        if (site.document().history().position() == before) {
            site.document().notice(Messages.get("reschedule.nothing"));
        }
    }

    /** Checked while all selected schedules have the flag. Otherwise the command gives it to all. */
    private static ChartAction flag(Predicate<Schedule> has, BiConsumer<ChartSite, Boolean> edit) {
        Predicate<ChartSite> any =
                site -> site.selection().schedules().findAny().isPresent();
        Predicate<ChartSite> all = any.and(site -> site.selection().schedules().allMatch(has));
        return new ChartAction(any, site -> edit.accept(site, !all.test(site)), all)
                .editing()
                .inChart();
    }

    private static void setDone(ChartSite site, boolean done) {
        if (done) {
            DeadlineEdits.complete(site.document(), selected(site), site.today());
        } else {
            DeadlineEdits.reopen(site.document(), selected(site));
        }
    }

    private static List<Schedule> selected(ChartSite site) {
        return site.selection().schedules().toList();
    }
}
