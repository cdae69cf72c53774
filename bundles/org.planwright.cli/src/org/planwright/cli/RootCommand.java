package org.planwright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.text.Messages;
import org.planwright.core.words.Names;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.Profile;
import org.planwright.storage.disk.RealFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** {@code planwright} without a command opens the workbench. It also holds what all commands share. */
@Command(
        name = "planwright",
        version = "Planwright 0.2.0",
        sortOptions = false,
        subcommands = {
            NewCommand.class,
            ModeCommand.class,
            ConvertCommand.class,
            ImportCommand.class,
            DumpCommand.class,
            EditCommand.class,
            CheckCommand.class,
            LogCommand.class,
            DiffCommand.class,
            MergeCommand.class,
            ScheduleCommand.class,
            HolidaysCommand.class
        })
final class RootCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final ToIntFunction<WorkbenchRequest> workbench;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", descriptionKey = "files")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--date", paramLabel = "DATE")
    private @Nullable LocalDate date;

    @Option(names = "--user", paramLabel = "NAME", scope = ScopeType.INHERIT)
    private @Nullable String user;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT)
    private boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true)
    private boolean version;

    RootCommand(Terminal terminal, ToIntFunction<WorkbenchRequest> workbench) {
        this.terminal = terminal;
        this.workbench = workbench;
    }

    Terminal terminal() {
        return terminal;
    }

    String user() {
        String named = user;
        return named == null || named.isBlank() ? Profile.login() : named;
    }

    /** A command would pass over the workbench's arguments in silence. */
    void requireNoWorkbenchArguments() {
        if (date != null || !files.isEmpty()) {
            throw new ParameterException(spec.commandLine(), Messages.get("usage.beforeCommand"));
        }
    }

    @Override
    public Integer call() throws PlanFileException {
        if (!files.isEmpty()
                && !Files.exists(files.get(0))
                && files.get(0).toString().matches("[\\w-]+")) {
            throw new ParameterException(
                    spec.commandLine(),
                    Messages.get(
                            "usage.unknownCommand",
                            Names.quoted(files.get(0).toString()),
                            String.join(", ", spec.subcommands().keySet())));
        }
        for (Path file : files) {
            if (!RealFiles.isFile(file)) {
                throw new PlanFileException(file, Messages.get("workbench.noFile"));
            }
        }
        return workbench.applyAsInt(
                new WorkbenchRequest(files.stream().map(Path::toAbsolutePath).toList(), date, user()));
    }
}
