package org.planwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.cli.text.Messages;
import org.planwright.model.Plan;
import org.planwright.storage.compare.Difference;
import org.planwright.storage.compare.Differences;
import org.planwright.storage.compare.PlanCopy;
import org.planwright.storage.secrets.Password;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Prints how one copy of a plan differs from another, one difference a line. */
@Command(name = "diff")
final class DiffCommand extends HeadlessCommand {
    @Parameters(index = "0", paramLabel = "A", descriptionKey = "a")
    private Path first;

    @Parameters(index = "1", paramLabel = "B", descriptionKey = "b")
    private Path second;

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        Password password = Password.of(terminal.password());
        Plan from = PlanCopy.read(first, password, new NullProgressMonitor()).plan();
        Plan to = PlanCopy.read(second, password, new NullProgressMonitor()).plan();
        for (Difference each : Differences.between(from, to)) {
            String key = switch (each.kind()) {
                case ADDED -> "diff.added";
                case REMOVED -> "diff.removed";
                case CHANGED -> "diff.changed";
                case MOVED -> "diff.moved";
            };
            terminal.result(Terminal.oneLine(
                    Messages.get(key, each.elementId(), each.subject(), each.field(), each.mine(), each.theirs())));
        }
    }
}
