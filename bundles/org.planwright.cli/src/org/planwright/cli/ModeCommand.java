package org.planwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.cli.pipe.OpenPlan;
import org.planwright.storage.Mode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Switches a plan between single and shared mode. A plan that is in that mode already is left as it is. */
@Command(name = "mode")
final class ModeCommand extends HeadlessCommand {
    @Parameters(index = "0", paramLabel = "FILE", descriptionKey = "file")
    private Path file;

    @Parameters(index = "1", paramLabel = "single|shared", descriptionKey = "mode")
    private Mode mode;

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        try (OpenPlan plan = OpenPlan.open(file, terminal.access(user))) {
            if (plan.session().mode() != mode) {
                plan.session().switchMode(mode, new NullProgressMonitor());
            }
        }
    }
}
