package org.planwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.planwright.cli.text.Messages;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.exchange.FormatInfo;
import org.planwright.exchange.Formats;
import org.planwright.model.Plan;
import org.planwright.publish.pages.Original;
import org.planwright.publish.pages.PrintSettings;
import org.planwright.publish.pages.PrintedPages;
import org.planwright.publish.picture.PictureFormat;
import org.planwright.storage.Mode;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.compare.PlanCopy;
import org.planwright.storage.session.PlanFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes any readable file in any writable format. The output appears whole or not at all. */
@Command(name = "convert", sortOptions = false)
final class ConvertCommand extends HeadlessCommand {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "IN", descriptionKey = "in")
    private Path source;

    @Parameters(index = "1", paramLabel = "OUT", descriptionKey = "out")
    private Path target;

    @Mixin
    private Output output = new Output();

    @Option(names = "--format", paramLabel = "F")
    private @Nullable String format;

    @Option(names = "--automatic")
    private boolean automatic;

    @Mixin
    private Input input = new Input();

    @Mixin
    private Writing writing = new Writing();

    @Override
    protected void run(Terminal terminal, String user) throws IOException {
        String chosen = chooseFormat();
        if (Files.exists(source) && Files.exists(target) && Files.isSameFile(source, target)) {
            throw new PlanFileException(target, Messages.get("convert.sameFile"));
        }
        if (output.isEncrypted() && !chosen.equals(PlanFiles.EXTENSION)) {
            throw new ParameterException(spec.commandLine(), Messages.get("convert.encrypt"));
        }
        if (!chosen.equals(PlanFiles.EXTENSION)) {
            PlanFiles.requireClosed(target, new NullProgressMonitor());
        }
        Optional<PictureFormat> picture = Stream.of(PictureFormat.values())
                .filter(each -> each.extension().equals(chosen))
                .findFirst();
        if (picture.isPresent()) {
            print(picture.get(), terminal);
            return;
        }
        PlanCopy loaded = read(terminal);
        if (chosen.equals(PlanFiles.EXTENSION)) {
            output.write(target, loaded, terminal);
        } else {
            Formats.write(
                    target,
                    Formats.writer(chosen),
                    loaded.plan(),
                    writing.options(
                            target,
                            output.isShared() ? Mode.SHARED : loaded.mode(),
                            input.options().backslashes()),
                    new NullProgressMonitor());
        }
        input.report(terminal);
    }

    /** Nothing moves: the plan follows its links from its next edit on. */
    private PlanCopy read(Terminal terminal) throws PlanFileException {
        PlanCopy loaded =
                automatic ? input.read(source, terminal, each -> each.asProject(true)) : input.read(source, terminal);
        loaded.plan().setAutomatic(automatic || loaded.plan().isAutomatic());
        return loaded;
    }

    private void print(PictureFormat picture, Terminal terminal) throws PlanFileException {
        PrintSettings settings = PrintFlags.settings(spec, picture);
        Plan plan = EcoreUtil.copy(read(terminal).plan());
        try (PrintedPages pages = new PrintedPages(
                Original.of(plan, String.valueOf(source.getFileName()), Optional.empty(), ProductClock.INSTANCE),
                settings)) {
            picture.write(pages, target, new NullProgressMonitor());
            input.report(terminal);
            pages.warnings().forEach(terminal::tell);
        } catch (Refusal refusal) {
            throw new PlanFileException(target, refusal.getMessage(), refusal);
        }
    }

    private String chooseFormat() throws PlanFileException {
        List<String> writable = Stream.of(
                        Stream.of(PlanFiles.EXTENSION),
                        Formats.writable().stream().map(FormatInfo::id),
                        Stream.of(PictureFormat.values()).map(PictureFormat::extension))
                .flatMap(ids -> ids)
                .toList();
        String names = String.join(", ", writable);
        String named = format;
        if (named == null) {
            return Input.isNamedLikeAPlan(target)
                    ? PlanFiles.EXTENSION
                    : Formats.writableAs(target)
                            .or(() -> PictureFormat.of(target).map(PictureFormat::extension))
                            .orElseThrow(() -> new PlanFileException(target, Messages.get("convert.extension", names)));
        }
        if (!writable.contains(named)) {
            throw new ParameterException(
                    spec.commandLine(), Messages.get("convert.format", Names.quoted(named), names));
        }
        return named;
    }
}
