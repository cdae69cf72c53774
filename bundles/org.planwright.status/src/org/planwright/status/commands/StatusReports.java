package org.planwright.status.commands;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.StatusDate;
import org.planwright.core.words.Names;
import org.planwright.model.Baseline;
import org.planwright.model.Plan;
import org.planwright.publish.pages.Printable;
import org.planwright.sheets.Look;
import org.planwright.sheets.command.ReportProvider;
import org.planwright.sheets.command.ReportRequest;
import org.planwright.sheets.reports.Report;
import org.planwright.status.changes.ChangeTable;
import org.planwright.status.changes.OtherStates;
import org.planwright.status.changes.PlanChanges;
import org.planwright.status.facts.FactsCopying;
import org.planwright.status.facts.PlanFacts;
import org.planwright.status.report.StatusReport;
import org.planwright.status.report.StatusWebPage;
import org.planwright.status.text.Messages;
import org.planwright.storage.PlanFileException;
import picocli.CommandLine.Option;

/** Offers {@code status} and {@code changes} to {@code report}. */
public final class StatusReports implements ReportProvider {
    private static final String STATUS = "status";

    @Option(names = "--date", paramLabel = "DATE")
    private @Nullable LocalDate date;

    @Option(names = "--baseline", paramLabel = "NAME")
    private @Nullable String baseline;

    @Option(names = "--since", paramLabel = "DATE|FILE")
    private @Nullable String since;

    @Option(names = "--returned", paramLabel = "FILE")
    private @Nullable Path returned;

    /** @param given goes before that of the plan */
    static StatusDate statusDate(Plan plan, @Nullable LocalDate given, LocalDate today) {
        if (given == null) {
            return StatusDate.of(plan, today);
        }
        Limits.checkYear(given);
        return new StatusDate(given, true);
    }

    @Override
    public List<String> kinds() {
        return List.of(STATUS, "changes");
    }

    @Override
    public Report run(Plan plan, ReportRequest request) {
        return status(plan, request)
                .map(StatusReport::table)
                .orElseGet(() -> ChangeTable.of(changes(plan, request), request.today()));
    }

    @Override
    public Optional<Printable> pages(Plan plan, ReportRequest request) {
        return status(plan, request)
                .map(report -> report.printable(request.origin().fileName()));
    }

    @Override
    public Optional<String> webPage(Plan plan, ReportRequest request) {
        return status(plan, request).map(report -> new StatusWebPage(report).html());
    }

    private Optional<StatusReport> status(Plan plan, ReportRequest request) {
        if (!request.kind().equals(STATUS)) {
            return Optional.empty();
        } else if (since != null || returned != null) {
            throw new Refusal(Messages.get("report.onlyChanges"));
        }
        return Optional.of(new StatusReport(facts(plan, request), Look.onPaper().dates()));
    }

    private PlanFacts facts(Plan plan, ReportRequest request) {
        String name = baseline;
        Baseline chosen = name == null
                ? plan.getShownBaseline()
                : plan.getBaselines().stream()
                        .filter(each ->
                                each.getName().equals(name) || each.getId().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new Refusal(Messages.get(
                                "report.noSuchBaseline",
                                Names.quoted(name),
                                plan.getBaselines().size(),
                                plan.getBaselines().stream().map(Names::of).collect(Collectors.joining(", ")))));
        return new FactsCopying(plan, new Calendars(plan), statusDate(plan, date, request.today()), chosen).finish();
    }

    private PlanChanges changes(Plan plan, ReportRequest request) {
        if (Stream.of(baseline, since, returned).filter(Objects::nonNull).count() > 1) {
            throw new Refusal(Messages.get("report.oneReference"));
        }
        PlanFacts now = facts(plan, request);
        String earlier = since;
        Path later = returned;
        if (later != null) {
            return PlanChanges.in(String.valueOf(later.getFileName()), read(later, request), now);
        } else if (earlier == null) {
            return PlanChanges.sinceBaseline(now);
        } else if (!earlier.matches("\\d{4}-\\d\\d-\\d\\d")) {
            return PlanChanges.since(
                    String.valueOf(Path.of(earlier).getFileName()), read(Path.of(earlier), request), now);
        }
        DateText dates = Look.onPaper().dates();
        LocalDate day = dates.parseWhole(earlier).date();
        return PlanChanges.since(
                dates.day(day),
                OtherStates.at(day, plan, request.origin().history().get(), new NullProgressMonitor()),
                now);
    }

    private static PlanFacts read(Path file, ReportRequest request) {
        try {
            return OtherStates.in(file, request.origin().password(), new NullProgressMonitor());
        } catch (PlanFileException failure) {
            throw new Refusal(String.valueOf(failure.getMessage()), failure);
        }
    }

    @Override
    public ResourceBundle help() {
        return Messages.help();
    }
}
