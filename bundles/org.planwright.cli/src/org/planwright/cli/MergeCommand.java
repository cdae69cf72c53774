package org.planwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.cli.text.Messages;
import org.planwright.storage.compare.FileMerge;
import org.planwright.storage.secrets.Password;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Merges two copies of a plan against their ancestor. It asks nothing of their names, so git can use it as a driver.
 */
@Command(name = "merge")
final class MergeCommand extends HeadlessCommand {
    private static final int WITH_CONFLICTS = 3;

    @Parameters(index = "0", paramLabel = "BASE", descriptionKey = "base")
    private Path base;

    @Parameters(index = "1", paramLabel = "OURS", descriptionKey = "ours")
    private Path ours;

    @Parameters(index = "2", paramLabel = "THEIRS", descriptionKey = "theirs")
    private Path theirs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            descriptionKey = "out")
    private Path out;

    private List<String> conflicts = List.of();

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        conflicts = new FileMerge(base, ours, theirs)
                .into(out, Password.of(terminal.password()), new NullProgressMonitor());
        if (!conflicts.isEmpty()) {
            terminal.tell(Messages.get("merge.conflicts", conflicts.size()));
            conflicts.forEach(conflict -> terminal.tell(Messages.get("report.item", conflict)));
        }
    }

    @Override
    int status() {
        return conflicts.isEmpty() ? super.status() : WITH_CONFLICTS;
    }
}
