package org.planwright.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.text.Messages;
import org.planwright.core.words.Names;
import org.planwright.exchange.Destination;
import org.planwright.exchange.Formats;
import org.planwright.exchange.Imported;
import org.planwright.exchange.ReadOptions;
import org.planwright.exchange.decoding.DateOrder;
import org.planwright.model.Plan;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.compare.PlanCopy;
import org.planwright.storage.secrets.Password;
import org.planwright.storage.session.PlanFiles;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Reads a file of any readable format, with the options that commands have for that. */
public final class Input {
    @Option(names = "--encoding", paramLabel = "NAME")
    private @Nullable Charset encoding;

    @Option(names = "--date-order", paramLabel = "dmy|mdy|ymd")
    private @Nullable DateOrder order;

    @Option(names = "--start", paramLabel = "DATE")
    private @Nullable LocalDate start;

    @Option(names = "--sheet", paramLabel = "NAME")
    private @Nullable String sheet;

    @Option(names = "--input-format", paramLabel = "F", converter = ReadableFormat.class)
    private @Nullable String format;

    @Option(names = "--backslashes")
    private boolean backslashes;

    private final List<String> report = new ArrayList<>();

    /** Takes the id of a format that can be read. */
    static final class ReadableFormat implements ITypeConverter<String> {
        @Override
        public String convert(String id) {
            if (!Formats.readableIds().contains(id)) {
                throw new TypeConversionException(
                        Messages.get("input.format", Names.quoted(id), String.join(", ", Formats.readableIds())));
            }
            return id;
        }
    }

    void setFormat(String id) {
        format = id;
    }

    ReadOptions options() {
        return new ReadOptions(format, encoding, order, start, sheet, null, backslashes, Destination.NEW_PLAN);
    }

    /** A foreign file counts as being in single mode. */
    PlanCopy read(Path file, Terminal terminal) throws PlanFileException {
        return read(file, terminal, Imported::plan);
    }

    /** @param foreign makes the plan of another program's file */
    public PlanCopy read(Path file, Terminal terminal, Function<Imported, Plan> foreign) throws PlanFileException {
        return isPlan(file)
                ? PlanCopy.read(file, Password.of(terminal.password()), new NullProgressMonitor())
                : PlanCopy.ofChecked(foreign.apply(imported(file, Destination.NEW_PLAN)));
    }

    /** Storage has the better words for a plan whose start is damaged. */
    static boolean isPlan(Path file) {
        return PlanFiles.isPlan(file) || isNamedLikeAPlan(file) && !Formats.recognises(file);
    }

    Imported imported(Path file, Destination destination) throws PlanFileException {
        Imported imported = Formats.read(file, options().into(destination), new NullProgressMonitor());
        report.add(Messages.get("import.summary", file, imported.report().summary()));
        imported.report().losses().forEach(loss -> report.add(Messages.get("report.item", loss)));
        return imported;
    }

    /** Says what an import kept and lost. It comes last, so that a failed command prints only its error. */
    public void report(Terminal terminal) {
        report.forEach(terminal::tell);
    }

    static boolean isNamedLikeAPlan(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + PlanFiles.EXTENSION);
    }
}
