package org.planwright.cli;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.planwright.cli.text.Messages;
import org.planwright.core.document.Refusal;
import org.planwright.publish.pages.PrintOption;
import org.planwright.publish.pages.PrintSettings;
import org.planwright.publish.picture.PictureFormat;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Gives a command a flag for every print option. One that is on by default is switched off with {@code --no-}. */
final class PrintFlags {
    private PrintFlags() {}

    private static String flag(PrintOption<?> option) {
        return (Boolean.TRUE.equals(option.usual()) ? "--no-" : "--") + option.name();
    }

    static void addTo(CommandSpec command) {
        for (PrintOption<?> option : PrintOption.all()) {
            String key = "print." + option.name();
            String[] labelAndHelp = Messages.help().getString(key).split(": ", 2);
            OptionSpec.Builder flag = OptionSpec.builder(flag(option))
                    .description(labelAndHelp[labelAndHelp.length - 1])
                    .descriptionKey(key + ".none");
            command.addOption((option.usual() instanceof Boolean
                            ? flag.type(boolean.class)
                            : flag.type(String.class).paramLabel(labelAndHelp[0]))
                    .build());
        }
    }

    /** A picture is of the whole chart, unless a flag speaks of pages. */
    static PrintSettings settings(CommandSpec command, PictureFormat format) {
        Predicate<PrintOption<?>> given =
                option -> command.commandLine().getParseResult().hasMatchedOption(flag(option));
        PrintSettings settings = PrintSettings.USUAL.with(
                PrintOption.WHOLE,
                given.test(PrintOption.ASPECT)
                        || format != PictureFormat.PDF
                                && Stream.of(PrintOption.PAGES, PrintOption.PAPER, PrintOption.ORIENTATION)
                                        .noneMatch(given));
        for (PrintOption<?> option : PrintOption.all().stream().filter(given).toList()) {
            try {
                settings = settings.withText(
                        option,
                        option.usual() instanceof Boolean usual
                                ? String.valueOf(!usual)
                                : command.findOption(flag(option)).<String>getValue());
            } catch (Refusal bad) {
                throw new ParameterException(command.commandLine(), flag(option) + ": " + bad.getMessage(), bad);
            }
        }
        return settings;
    }
}
