package org.planwright.team.commands;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.model.Plan;
import org.planwright.sheets.command.ReportProvider;
import org.planwright.sheets.command.ReportRequest;
import org.planwright.sheets.reports.Report;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Members;
import org.planwright.team.attendance.Leave;
import org.planwright.team.reports.ReportKind;
import org.planwright.team.reports.ReportQuery;
import org.planwright.team.reports.TimeTotals;
import org.planwright.team.text.Messages;
import picocli.CommandLine.Option;

/**
 * Offers the reports on attendance, leave and booked time to {@code report}. Their period is a leave year by default.
 */
public final class TeamReports implements ReportProvider {
    @Option(names = "--by-text")
    private boolean byText;

    @Option(names = "--window", paramLabel = "HOURS")
    private String window = "";

    @Option(names = "--no-tentative")
    private boolean confirmedOnly;

    @Option(names = "--overlaps-once")
    private boolean overlapsOnce;

    @Override
    public List<String> kinds() {
        return Stream.of(ReportKind.values())
                .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    @Override
    public Report run(Plan plan, ReportRequest request) {
        ReportKind kind = ReportKind.valueOf(request.kind().toUpperCase(Locale.ROOT));
        Integer given = request.year();
        int year = given == null
                ? Leave.yearOf(plan, Objects.requireNonNullElse(request.from(), request.today()))
                : given.intValue();
        Limits.checkYear(LocalDate.EPOCH.withYear(Math.max(0, Math.min(9999, year))));
        LocalDate first = Objects.requireNonNullElse(request.from(), Leave.start(plan, year));
        LocalDate last = Objects.requireNonNullElse(
                request.to(), Leave.start(plan, year + 1).minusDays(1));
        if (kind == ReportKind.YEAR && request.members().size() != 1) {
            throw new Refusal(Messages.get("report.onePerson"));
        }
        ReportQuery query = new ReportQuery(
                kind,
                request.members().stream()
                        .map(name -> Members.named(plan, name).getId())
                        .toList(),
                ReportQuery.period(first, last),
                request.today(),
                new TimeTotals.Counting(byText, CalendarEdits.hours(window), !confirmedOnly, overlapsOnce));
        return query.run(Agenda.of(plan));
    }

    @Override
    public ResourceBundle help() {
        return Messages.help();
    }
}
