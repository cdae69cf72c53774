package org.planwright.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.text.Messages;
import org.planwright.exchange.Formats;
import org.planwright.exchange.Imported;
import org.planwright.exchange.ReadOptions;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.PlanFiles;
import org.planwright.storage.compare.PlanCopy;
import org.planwright.storage.secrets.Password;
import picocli.CommandLine.Option;

/** Reads a file of any readable format, with the options that commands have for that. */
final class Input {
    @Option(names = "--encoding", paramLabel = "NAME")
    private @Nullable Charset encoding;

    private final List<String> report = new ArrayList<>();

    @Nullable
    Charset encoding() {
        return encoding;
    }

    /** A foreign file counts as being in single mode. */
    PlanCopy read(Path file, Terminal terminal) throws PlanFileException {
        // Storage has the better words for a plan whose start is damaged.
        if (PlanFiles.isPlan(file) || isNamedLikeAPlan(file) && !Formats.recognises(file)) {
            return PlanCopy.read(file, Password.of(terminal.password()), new NullProgressMonitor());
        }
        Imported imported = Formats.read(file, new ReadOptions(encoding), new NullProgressMonitor());
        report.add(Messages.get("import.summary", file, imported.report().summary()));
        imported.report().losses().forEach(loss -> report.add(Messages.get("report.item", loss)));
        return PlanCopy.of(imported.plan());
    }

    /** Says what an import kept and lost. It comes last, so that a failed command prints only its error. */
    void report(Terminal terminal) {
        report.forEach(terminal::tell);
    }

    static boolean isNamedLikeAPlan(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + PlanFiles.EXTENSION);
    }
}
