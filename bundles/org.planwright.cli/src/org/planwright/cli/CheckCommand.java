package org.planwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.cli.text.Messages;
import org.planwright.core.document.Trees;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.storage.PlanFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Verifies a plan's checksums and invariants, which reading it does, and says what it holds. */
@Command(name = "check")
final class CheckCommand extends HeadlessCommand {
    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    private Path file;

    @Override
    void run(Terminal terminal, String user) throws IOException {
        PlanFiles.Contents contents = PlanFiles.read(file, new NullProgressMonitor());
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
    }
}
