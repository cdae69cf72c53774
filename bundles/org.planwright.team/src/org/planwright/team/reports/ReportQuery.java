package org.planwright.team.reports;

import java.time.LocalDate;
import java.util.List;
import org.planwright.core.document.Refusal;
import org.planwright.model.Row;
import org.planwright.model.values.Timing;
import org.planwright.sheets.reports.Report;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Members;
import org.planwright.team.attendance.Leave;
import org.planwright.team.text.Messages;

/**
 * Which report is wanted. It holds ids, so it serves a copy of the plan too.
 *
 * @param whoIds members or groups; none for everybody
 * @param period for a yearly report, any that starts in the leave year
 */
public record ReportQuery(
        ReportKind kind, List<String> whoIds, Timing period, LocalDate today, TimeTotals.Counting counting) {
    public static Timing period(LocalDate first, LocalDate last) {
        if (last.isBefore(first)) {
            throw new Refusal(Messages.get("report.period"));
        }
        return Timing.days(first, last);
    }

    public Report run(Agenda agenda) {
        List<Row> members = whoIds.isEmpty()
                ? agenda.members()
                : whoIds.stream()
                        .flatMap(id -> agenda.document().index().find(id, Row.class).stream())
                        .flatMap(row -> Members.under(row).stream())
                        .distinct()
                        .toList();
        AttendanceReports reports = new AttendanceReports(
                agenda,
                members.stream().filter(row -> !Members.isExclusive(row)).toList(),
                today);
        int year = Leave.yearOf(agenda.document().plan(), period.firstDay());
        return switch (kind) {
            case LEAVE -> reports.leave(year);
            case YEAR -> reports.year(year);
            case REASONS -> reports.byReasons(period);
            case LOG -> reports.log(period);
            case TOTALS -> new TimeTotals(agenda, period, counting).of(members);
        };
    }
}
