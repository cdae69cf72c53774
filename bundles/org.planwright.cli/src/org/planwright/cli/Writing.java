package org.planwright.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planwright.exchange.Separator;
import org.planwright.exchange.WriteOptions;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import picocli.CommandLine.Option;

/** The options for writing other formats than the plan file. */
final class Writing {
    @Option(names = "--output-encoding", paramLabel = "NAME")
    private @Nullable Charset encoding;

    @Option(names = "--separator", paramLabel = "comma|semicolon|tab")
    private @Nullable Separator separator;

    @Option(names = "--one-line")
    private boolean oneLine;

    @Option(names = "--style-sheet", paramLabel = "CSS")
    private @Nullable Path styleSheet;

    WriteOptions options(Path file, Mode mode, boolean backslashes) throws PlanFileException {
        Path style = styleSheet;
        return new WriteOptions(
                mode,
                encoding,
                Optional.ofNullable(separator).orElse(Separator.usualFor(file)),
                backslashes,
                oneLine,
                style == null ? "" : WriteOptions.readStyleSheet(style));
    }
}
