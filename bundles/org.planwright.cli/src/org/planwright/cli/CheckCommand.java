package org.planwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.pipe.Caller;
import org.planwright.cli.text.Messages;
import org.planwright.core.document.Trees;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.storage.compare.PlanCopy;
import org.planwright.storage.repair.Repair;
import org.planwright.storage.secrets.Password;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Verifies a plan's checksums and invariants, which reading it does, and says what it holds. Or repairs it. */
@Command(name = "check")
final class CheckCommand extends HeadlessCommand {
    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    private Path file;

    @Option(names = "--repair", paramLabel = "OUT")
    private @Nullable Path repaired;

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        Path out = repaired;
        if (out == null) {
            verify(terminal, terminal.caller(user));
            return;
        }
        Repair.Report report = Repair.repair(file, out, terminal.password(), new NullProgressMonitor());
        terminal.result(Messages.get(
                "check.repaired", out, report.summary(), report.losses().size()));
        for (String loss : report.losses()) {
            terminal.result(Messages.get("report.item", Terminal.oneLine(loss)));
        }
    }

    private void verify(Terminal terminal, Caller caller) throws IOException {
        PlanCopy contents = PlanCopy.read(file, Password.of(terminal.password()), new NullProgressMonitor());
        Plan plan = contents.plan();
        List<Element> all = new ArrayList<>();
        Trees.walk(plan, all::add);
        terminal.result(Messages.get(
                "check.sound",
                file,
                contents.mode().name().toLowerCase(Locale.ROOT),
                all.stream().filter(Row.class::isInstance).count(),
                all.stream().filter(Schedule.class::isInstance).count(),
                plan.getLinks().size(),
                plan.getConflicts().size()));
        contents.pendingIn(caller.access().profile(), file)
                .ifPresent(pending -> caller.report(file, contents.mode(), pending));
    }
}
