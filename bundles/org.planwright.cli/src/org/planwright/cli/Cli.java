package org.planwright.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.ResourceBundle;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.planwright.cli.script.Additions;
import org.planwright.cli.text.Messages;
import org.planwright.core.document.Contributions;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.exchange.decoding.CodePages;
import org.planwright.storage.Mode;
import org.planwright.storage.PasswordException;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.repair.Repair;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** Reads the command line, runs a headless command or the workbench, and turns any failure into one line. */
public final class Cli {
    private static final int REFUSED = 1;

    private Cli() {}

    /** Returns the exit status. The workbench, if asked for, runs on the calling thread. */
    public static int run(String[] arguments, ToIntFunction<WorkbenchRequest> workbench) {
        return run(arguments, workbench, Terminal.system());
    }

    public static int run(String[] arguments, ToIntFunction<WorkbenchRequest> workbench, Terminal terminal) {
        CommandLine parser = new CommandLine(new RootCommand(terminal, workbench));
        List<HeadlessCommand> added = Contributions.all(Additions.POINT, "command", HeadlessCommand.class);
        added.forEach(parser::addSubcommand);
        parser.setCaseInsensitiveEnumValuesAllowed(true)
                .setResourceBundle(help(added))
                .setExpandAtFiles(false)
                .setAllowSubcommandsAsOptionParameters(true)
                .registerConverter(LocalDate.class, Cli::date)
                .registerConverter(Charset.class, Cli::encoding)
                .registerConverter(Mode.class, Cli::mode)
                .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8))
                .setParameterExceptionHandler((wrong, all) -> wrongUsage(wrong, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, parsed, terminal));

        PrintFlags.addTo(parser.getSubcommands().get("convert").getCommandSpec());
        try {
            return parser.execute(arguments);
        } catch (OutOfMemoryError e) {
            terminal.tell(Messages.get("error.line", Messages.get("error.outOfMemory")));
            return REFUSED;
        }
    }

    /** All in one, because picocli cannot load the descriptions of one bundle from another. */
    private static ResourceBundle help(List<HeadlessCommand> added) {
        return new ListResourceBundle() {
            @Override
            protected Object[][] getContents() {
                return Stream.concat(added.stream().map(HeadlessCommand::help), Stream.of(Messages.help()))
                        .flatMap(each -> each.keySet().stream().map(key -> new Object[] {key, each.getString(key)}))
                        .toArray(Object[][]::new);
            }
        };
    }

    /** What a workbench that finds no display throws, to be reported like any other error. */
    public static Refusal noDisplay() {
        return new Refusal(Messages.get("workbench.noDisplay"));
    }

    private static int wrongUsage(ParameterException wrong, Terminal terminal) {
        String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
        terminal.tell(Messages.get("error.usage", wrong.getMessage().replaceFirst("(?<![.?])$", "."), command));
        return ExitCode.USAGE;
    }

    private static int failed(Exception failure, ParseResult parsed, Terminal terminal) throws Exception {
        String problem;
        if (failure instanceof PasswordException locked && !locked.wrong()) {
            problem = Messages.get("error.password", failure.getMessage());
        } else if (failure instanceof PlanFileException damaged && Repair.mayHelp(damaged)) {
            problem = Messages.get("error.repair", failure.getMessage());
        } else if (failure instanceof PlanFileException || failure instanceof Refusal) {
            problem = failure.getMessage();
        } else if (failure instanceof IOException) {
            problem = Messages.get("error.stream", failure.getMessage());
        } else if (parsed.hasSubcommand()) {
            problem = Messages.get(
                    "error.internal",
                    failure,
                    Arrays.stream(failure.getStackTrace())
                            .findFirst()
                            .map(String::valueOf)
                            .orElse(""));
        } else {
            // No script waits for the workbench, and whoever reports its crash needs the whole trace.
            throw failure;
        }
        terminal.tell(Messages.get("error.line", problem));
        return REFUSED;
    }

    private static LocalDate date(String text) {
        try {
            LocalDate date = LocalDate.parse(text);
            Limits.checkYear(date);
            return date;
        } catch (DateTimeParseException | Refusal e) {
            throw new TypeConversionException(Messages.get("usage.date", Names.quoted(text)));
        }
    }

    private static Charset encoding(String name) {
        return CodePages.named(name)
                .orElseThrow(() -> new TypeConversionException(Messages.get("usage.encoding", Names.quoted(name))));
    }

    private static Mode mode(String name) {
        return Arrays.stream(Mode.values())
                .filter(mode -> mode.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException(Messages.get("usage.mode", Names.quoted(name))));
    }
}
