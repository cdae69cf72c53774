package org.planwright.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.planwright.storage.Profile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads the command line, and runs a headless command or the workbench. */
@Command(name = "planwright", mixinStandardHelpOptions = true, version = "Planwright 0.1.0")
public final class Cli implements Callable<Integer> {
    private final ToIntFunction<WorkbenchRequest> workbench;

    @Option(names = "--date")
    private @Nullable LocalDate date;

    @Option(names = "--user")
    private String user = Profile.login();

    @Parameters(paramLabel = "FILE")
    private List<Path> files = new ArrayList<>();

    private Cli(ToIntFunction<WorkbenchRequest> workbench) {
        this.workbench = workbench;
    }

    /** Returns the exit status. The workbench, if asked for, runs on the calling thread. */
    public static int run(String[] arguments, ToIntFunction<WorkbenchRequest> workbench) {
        return new CommandLine(new Cli(workbench)).execute(arguments);
    }

    @Override
    public Integer call() {
        return workbench.applyAsInt(
                new WorkbenchRequest(files.stream().map(Path::toAbsolutePath).toList(), date, user));
    }
}
