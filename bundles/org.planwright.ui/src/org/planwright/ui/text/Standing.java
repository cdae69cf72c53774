package org.planwright.ui.text;

import java.util.ArrayList;
import java.util.List;
import org.planwright.chart.Chart;
import org.planwright.core.totals.Due;
import org.planwright.core.totals.StatusDate;
import org.planwright.core.totals.Variance;
import org.planwright.model.Schedule;

/** How a schedule stands in its plan, in words: its slack, its deadline and its baseline. */
public final class Standing {
    private Standing() {}

    public static List<String> warnings(Schedule schedule, Chart chart) {
        List<String> lines = new ArrayList<>(chart.marks().cautions(schedule));
        if (chart.timetable().isCritical(schedule)) {
            lines.add(Messages.get("standing.critical"));
        }
        chart.lateness(schedule)
                .ifPresent(why -> lines.add(
                        why == StatusDate.Lateness.NOT_STARTED
                                ? Messages.get("standing.notStarted")
                                : Messages.get("standing.notEnded")));
        Due due = new Due(schedule, chart.today());
        if (due.isMissed()) {
            lines.add(due.isOverdue() ? Messages.get("standing.overdue") : Messages.get("standing.endsLate"));
        }
        return lines;
    }

    public static List<String> remarks(Schedule schedule, Chart chart) {
        List<String> lines = new ArrayList<>();
        chart.timetable()
                .of(schedule)
                .filter(entry -> !entry.isCritical() && !entry.finished())
                .ifPresent(entry -> lines.add(Messages.get("standing.slack", entry.totalSlack(), entry.freeSlack())));
        chart.document()
                .calendars()
                .at(schedule)
                .pausedTime(schedule)
                .ifPresent(idle ->
                        lines.add(Messages.get("standing.paused", chart.dates().range(idle))));
        Variance.of(schedule, chart.document())
                .map(Variance::end)
                .ifPresent(days -> lines.add(
                        days.signum() == 0
                                ? Messages.get("standing.asBaseline")
                                : days.signum() > 0
                                        ? Messages.get("standing.later", days)
                                        : Messages.get("standing.earlier", days.negate())));
        return lines;
    }
}
