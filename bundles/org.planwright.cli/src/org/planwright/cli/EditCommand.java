package org.planwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.planwright.cli.pipe.Caller;
import org.planwright.cli.pipe.EditPipe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Applies the JSON lines of standard input to a plan, and answers each. */
@Command(name = "edit")
final class EditCommand extends HeadlessCommand {
    private static final Duration LONGEST_OUTAGE = Duration.ofSeconds(60);

    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    private Path file;

    @Option(names = "--earlier-edits", paramLabel = "report|merge|discard")
    private Caller.EarlierEdits earlierEdits = Caller.EarlierEdits.REPORT;

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        try (EditPipe pipe = new EditPipe(file, terminal.caller(user).with(earlierEdits), LONGEST_OUTAGE)) {
            pipe.run(terminal.in(), terminal.out());
        }
    }
}
