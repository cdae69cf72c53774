package org.planwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.planwright.cli.pipe.OneEdit;
import org.planwright.core.clipboard.Importing;
import org.planwright.core.text.DateText;
import org.planwright.exchange.Destination;
import org.planwright.model.Plan;
import org.planwright.storage.compare.PlanCopy;
import org.planwright.storage.secrets.Password;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Adds any readable file to a plan, as one edit. */
@Command(name = "import")
final class ImportCommand extends HeadlessCommand {
    @Parameters(index = "0", paramLabel = "IN", descriptionKey = "in")
    private Path source;

    @Parameters(index = "1", paramLabel = "PLAN", descriptionKey = "plan")
    private Path file;

    @Mixin
    private Input input = new Input();

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        Plan present = PlanCopy.read(file, Password.of(terminal.password()), new NullProgressMonitor())
                .plan();
        Plan added = Input.isPlan(source)
                ? Importing.withNewIds(input.read(source, terminal).plan())
                : input.imported(source, Destination.of(present)).plan();
        OneEdit.make(
                file,
                terminal.caller(user),
                document -> Importing.add(document, added, null, new DateText(Locale.ROOT)));
        input.report(terminal);
    }
}
