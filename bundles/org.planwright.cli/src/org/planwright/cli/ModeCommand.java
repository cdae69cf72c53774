package org.planwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.cli.pipe.CommandSession;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Switches a plan between single and shared mode. Of a plan that is shared already it only mends the permissions. */
@Command(name = "mode")
final class ModeCommand extends HeadlessCommand {
    @Parameters(index = "0", paramLabel = "FILE", descriptionKey = "file")
    private Path file;

    @Parameters(index = "1", paramLabel = "single|shared", descriptionKey = "mode")
    private Mode mode;

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        try (CommandSession plan = CommandSession.open(file, terminal.caller(user))) {
            PlanSession session = plan.session();
            if (session.mode() != mode) {
                session.switchMode(mode, new NullProgressMonitor());
            }
            if (session.lockedOutColleagues().isPresent()) {
                try {
                    session.admitColleagues();
                } catch (PlanFileException lockedOut) {
                    // The mode is set, so the command only warns.
                    terminal.tell(lockedOut.getMessage());
                }
            }
        }
    }
}
