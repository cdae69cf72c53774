package org.planwright.team.commands;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ResourceBundle;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.HeadlessCommand;
import org.planwright.cli.Terminal;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.exchange.FileType;
import org.planwright.exchange.decoding.TextOutput;
import org.planwright.model.Plan;
import org.planwright.publish.pages.PrintSettings;
import org.planwright.publish.pages.PrintedPages;
import org.planwright.publish.picture.PictureFormat;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.session.PlanFiles;
import org.planwright.team.agenda.Agenda;
import org.planwright.team.agenda.Members;
import org.planwright.team.attendance.Leave;
import org.planwright.team.boards.SheetPrint;
import org.planwright.team.reports.ReportKind;
import org.planwright.team.reports.ReportQuery;
import org.planwright.team.reports.TimeTotals;
import org.planwright.team.text.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a report as CSV, or writes it as a table or as pages. */
@Command(name = "report", sortOptions = false)
public final class ReportCommand extends HeadlessCommand {
    @Parameters(index = "0", paramLabel = "FILE", descriptionKey = "file")
    private Path file;

    @Parameters(index = "1", paramLabel = "KIND", descriptionKey = "kind")
    private ReportKind kind;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT")
    private @Nullable Path output;

    @Option(names = "--members", paramLabel = "NAME", split = ",")
    private List<String> names = new ArrayList<>();

    @Option(names = "--year", paramLabel = "YEAR")
    private @Nullable Integer year;

    @Option(names = "--from", paramLabel = "DATE")
    private @Nullable LocalDate from;

    @Option(names = "--to", paramLabel = "DATE")
    private @Nullable LocalDate to;

    @Option(names = "--today", paramLabel = "DATE")
    private LocalDate today = LocalDate.now();

    @Option(names = "--by-text")
    private boolean byText;

    @Option(names = "--window", paramLabel = "HOURS")
    private String window = "";

    @Option(names = "--no-tentative")
    private boolean confirmedOnly;

    @Option(names = "--overlaps-once")
    private boolean overlapsOnce;

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        Plan plan = PlanFiles.read(file, terminal.password(), new NullProgressMonitor())
                .plan();
        ReportQuery query = query(plan);
        Path target = output;
        if (target == null) {
            query.run(Agenda.of(plan)).table().writeCsv(new TextOutput(terminal.out(), StandardCharsets.UTF_8));
        } else if (PictureFormat.of(target).isPresent()) {
            try (PrintedPages pages = new PrintedPages(
                    SheetPrint.of(plan, String.valueOf(file.getFileName()), query), PrintSettings.USUAL)) {
                PictureFormat.of(target).orElseThrow().write(pages, target, new NullProgressMonitor());
                pages.warnings().forEach(terminal::tell);
            }
        } else if (new FileType("", List.of("csv", "xlsx")).names(target)) {
            query.run(Agenda.of(plan)).table().write(target);
        } else {
            throw new PlanFileException(target, Messages.get("report.extension"));
        }
    }

    private ReportQuery query(Plan plan) {
        Integer given = year;
        int chosen = given == null ? Leave.yearOf(plan, Objects.requireNonNullElse(from, today)) : given.intValue();
        Limits.checkYear(LocalDate.EPOCH.withYear(Math.max(0, Math.min(9999, chosen))));
        LocalDate first = Objects.requireNonNullElse(from, Leave.start(plan, chosen));
        LocalDate last =
                Objects.requireNonNullElse(to, Leave.start(plan, chosen + 1).minusDays(1));
        if (kind == ReportKind.YEAR && names.size() != 1) {
            throw new Refusal(Messages.get("report.onePerson"));
        }
        return new ReportQuery(
                kind,
                names.stream()
                        .map(name -> Members.named(plan, name.strip()).getId())
                        .toList(),
                ReportQuery.period(first, last),
                today,
                new TimeTotals.Counting(byText, CalendarEdits.hours(window), !confirmedOnly, overlapsOnce));
    }

    @Override
    protected ResourceBundle help() {
        return Messages.help();
    }
}
