package org.planwright.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.text.Messages;
import org.planwright.core.edit.NewElements;
import org.planwright.exchange.Formats;
import org.planwright.model.Plan;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.compare.PlanCopy;
import org.planwright.storage.disk.Failures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Creates an empty plan, never over another file. */
@Command(name = "new")
final class NewCommand extends HeadlessCommand {
    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    private Path file;

    @Mixin
    private Output output = new Output();

    @Option(names = "--title", paramLabel = "T")
    private @Nullable String title;

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        String chosen = title;
        Plan plan = NewElements.plan(chosen == null ? Formats.titleOf(file) : chosen);
        claimName();
        try {
            output.write(file, PlanCopy.of(plan), terminal);
        } catch (PlanFileException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    /** Of several commands at once, only one can create the file. Looking first would let them all through. */
    private void claimName() throws PlanFileException {
        try {
            Files.createFile(file);
        } catch (FileAlreadyExistsException e) {
            throw new PlanFileException(file, Messages.get("new.exists"), e);
        } catch (AccessDeniedException e) {
            throw Failures.writing(file, e);
        } catch (IOException e) {
            throw new PlanFileException(file, Messages.get("new.cannotCreate"), e);
        }
    }
}
