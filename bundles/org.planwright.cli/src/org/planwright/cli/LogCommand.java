package org.planwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.core.change.Change;
import org.planwright.storage.compare.PlanCopy;
import org.planwright.storage.secrets.Password;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Prints who changed what, the latest first. */
@Command(name = "log")
final class LogCommand extends HeadlessCommand {
    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    private Path file;

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        List<Change> history = PlanCopy.read(file, Password.of(terminal.password()), new NullProgressMonitor())
                .history();
        for (int i = history.size() - 1; i >= 0; i--) {
            Change change = history.get(i);
            terminal.result(String.join(
                    "\t",
                    change.time().toString(),
                    Terminal.oneLine(change.author()),
                    Terminal.oneLine(change.label())));
        }
    }
}
