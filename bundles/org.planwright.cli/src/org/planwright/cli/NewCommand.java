package org.planwright.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.text.Messages;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.Limits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.ProjectEdits;
import org.planwright.exchange.Formats;
import org.planwright.model.Plan;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.compare.PlanCopy;
import org.planwright.storage.disk.Failures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Creates an empty plan, never over another file. */
@Command(name = "new")
final class NewCommand extends HeadlessCommand {
    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    private Path file;

    @Mixin
    private Output output = new Output();

    @Option(names = "--title", paramLabel = "T")
    private @Nullable String title;

    @Option(names = "--project")
    private boolean project;

    @Option(names = "--start", paramLabel = "DATE", descriptionKey = "projectStart")
    private @Nullable LocalDate start;

    @Spec
    private CommandSpec spec;

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        String chosen = title;
        Plan plan = NewElements.plan(chosen == null ? Formats.titleOf(file) : chosen);
        if (project) {
            LocalDate first = Objects.requireNonNullElseGet(
                    start, () -> WorkingTime.STANDARD.workingDayFrom(ProductClock.today()));
            Limits.checkYear(first);
            ProjectEdits.setUp(plan, first, true);
        } else if (start != null) {
            throw new ParameterException(spec.commandLine(), Messages.get("new.startAlone"));
        }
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
