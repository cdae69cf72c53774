package org.planwright.sheets.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.HeadlessCommand;
import org.planwright.cli.Terminal;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.document.Contributions;
import org.planwright.exchange.decoding.TextOutput;
import org.planwright.model.Plan;
import org.planwright.sheets.reports.ReportFile;
import org.planwright.sheets.text.Messages;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.compare.PlanCopy;
import org.planwright.storage.secrets.Password;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints a report as CSV, or writes it as a table or as pages. */
@Command(name = "report", sortOptions = false)
public final class ReportCommand extends HeadlessCommand {
    private final List<ReportProvider> providers =
            Contributions.all("org.planwright.sheets.reports", "provider", ReportProvider.class);

    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE", descriptionKey = "file")
    private Path file;

    @Parameters(index = "1", paramLabel = "KIND", descriptionKey = "kind")
    private String kind;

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
    private LocalDate today = ProductClock.today();

    /** Picocli calls it before it reads the command line. */
    @Spec
    void addFlagsOfProviders(CommandSpec command) {
        spec = command;
        for (ReportProvider provider : providers) {
            command.addMixin(provider.getClass().getName(), CommandSpec.forAnnotatedObjectLenient(provider));
        }
    }

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        String wanted = kind.toLowerCase(Locale.ROOT);
        ReportProvider provider = providers.stream()
                .filter(each -> each.kinds().contains(wanted))
                .findFirst()
                .orElseThrow(this::unknownKind);
        PlanCopy copy = PlanCopy.read(file, Password.of(terminal.password()), new NullProgressMonitor());
        ReportRequest request = new ReportRequest(
                wanted,
                names.stream().map(String::strip).toList(),
                year,
                from,
                to,
                today,
                new ReportRequest.Origin(String.valueOf(file.getFileName()), copy::history, terminal.password()));
        Path target = output;
        if (target == null) {
            provider.run(copy.plan(), request).table().writeCsv(new TextOutput(terminal.out(), StandardCharsets.UTF_8));
        } else {
            write(provider, copy.plan(), request, target).forEach(terminal::tell);
        }
    }

    /** Returns warnings. */
    private static List<String> write(ReportProvider provider, Plan plan, ReportRequest request, Path target)
            throws PlanFileException {
        return new ReportFile(
                        () -> provider.run(plan, request),
                        () -> provider.pages(plan, request),
                        () -> provider.webPage(plan, request))
                .write(target, request.origin().fileName(), new NullProgressMonitor());
    }

    private List<String> kinds() {
        return providers.stream().flatMap(each -> each.kinds().stream()).toList();
    }

    private ParameterException unknownKind() {
        String known = String.join(", ", kinds()).toUpperCase(Locale.ROOT);
        return new ParameterException(spec.commandLine(), Messages.get("report.unknown", known, kind));
    }

    @Override
    protected ResourceBundle help() {
        Map<String, String> texts = new HashMap<>();
        texts.put(
                "planwright.report.kind",
                Messages.get("report.kinds", String.join(Messages.get("report.comma"), kinds())));
        Stream.concat(providers.stream().map(ReportProvider::help), Stream.of(Messages.help()))
                .forEach(each -> each.keySet().forEach(key -> texts.put(key, each.getString(key))));
        return new ListResourceBundle() {
            @Override
            protected Object[][] getContents() {
                return texts.entrySet().stream()
                        .map(text -> new Object[] {text.getKey(), text.getValue()})
                        .toArray(Object[][]::new);
            }
        };
    }
}
