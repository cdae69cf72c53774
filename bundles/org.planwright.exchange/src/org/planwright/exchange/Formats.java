package org.planwright.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.decoding.ByteOrderMark;
import org.planwright.exchange.table.TaskTable;
import org.planwright.exchange.text.Messages;
import org.planwright.model.Plan;
import org.planwright.storage.PlanFileException;
import org.planwright.storage.disk.AtomicFile;
import org.planwright.storage.disk.RealFiles;

/** The formats of other programs that are installed. Plan files themselves are the business of storage. */
public final class Formats {
    private static final int SIGNATURE_BYTES = 8192;
    private static final String TEXT_TABLE = "csv";
    private static final Pattern SEPARATED = Pattern.compile("(?!\\s*<)(?=[^,;\\t]*+[,;\\t])[^\\x00]*+");

    private Formats() {}

    /** The kinds of file that {@link #read} takes. */
    public static List<FileType> readable() {
        return Format.all().filter(Format::isReadable).map(Format::type).toList();
    }

    /** The ids of the formats that can be read. */
    public static List<String> readableIds() {
        return Format.all().filter(Format::isReadable).map(Format::id).toList();
    }

    public static List<FormatInfo> writable() {
        return Format.all().filter(Format::isWritable).map(Format::info).toList();
    }

    /** The id of the writable format that a file's extension asks for. */
    public static Optional<String> writableAs(Path file) {
        return writable().stream()
                .filter(format -> format.type().names(file))
                .map(FormatInfo::id)
                .findFirst();
    }

    /** The writer of one of the {@link #writable} formats. */
    public static PlanWriter writer(String id) {
        return Format.withId(id).writer();
    }

    /** The file appears whole or not at all. */
    public static void write(Path file, PlanWriter writer, Plan plan, WriteOptions options, IProgressMonitor monitor)
            throws PlanFileException {
        try {
            AtomicFile.write(
                    file,
                    out -> Libraries.call(() -> {
                        writer.write(plan, options, out, monitor);
                        return file;
                    }));
        } catch (Refusal e) {
            throw new PlanFileException(file, e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            throw new PlanFileException(file, Messages.get("write.outOfMemory"), e);
        }
    }

    /**
     * Reads a file in the format that its content shows, or else its extension.
     *
     * @throws OperationCanceledException if the monitor asks for that
     */
    public static Imported read(Path file, IProgressMonitor monitor) throws PlanFileException {
        return read(file, ReadOptions.DETECT, monitor);
    }

    public static Imported read(Path file, ReadOptions options, IProgressMonitor monitor) throws PlanFileException {
        Format format = choose(file, options);
        return explained(file, format, () -> format.reader().read(file, options, monitor));
    }

    /** The format in which {@link #read} would take the file. */
    public static FormatInfo of(Path file) throws PlanFileException {
        return choose(file, ReadOptions.DETECT).info();
    }

    /** The lines of a file and what their columns are taken for; empty unless it is a table of tasks. */
    public static Optional<TaskTable> table(Path file, ReadOptions options, IProgressMonitor monitor)
            throws PlanFileException {
        Format format = choose(file, options);
        return format.reader() instanceof TableSource reader
                ? Optional.of(explained(file, format, () -> reader.table(file, options, monitor)))
                : Optional.empty();
    }

    private static <T> T explained(Path file, Format format, Libraries.Call<T> reading) throws PlanFileException {
        try {
            return Libraries.call(reading);
        } catch (OperationCanceledException e) {
            throw e;
        } catch (Refusal e) {
            throw new PlanFileException(file, e.getMessage(), e);
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw new PlanFileException(
                    file, Messages.get("file.damaged", format.type().name()), e);
        } catch (OutOfMemoryError e) {
            // Only the reader held what filled the memory, so the program can go on.
            throw new PlanFileException(file, Messages.get("file.outOfMemory"), e);
        }
    }

    /** Whether the file's content shows a known format, whatever its name. */
    public static boolean recognises(Path file) {
        try {
            String start = start(file);
            return Format.all().anyMatch(format -> format.recognises(start));
        } catch (PlanFileException unreadable) {
            return false;
        }
    }

    /** The title of a plan that has none of its own: the name of its file, without the extension. */
    public static String titleOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private static Format choose(Path file, ReadOptions options) throws PlanFileException {
        String start = start(file);
        String id = options.format();
        Format format = id != null ? Format.withId(id) : detect(file, start);
        if (!format.isReadable()) {
            throw new PlanFileException(
                    file,
                    Messages.get("file.unsupported", format.type().name(), format.advice())
                            .strip());
        }
        return format;
    }

    /** Text with separators passes for a table, unless its name says otherwise. */
    private static Format detect(Path file, String start) throws PlanFileException {
        Optional<Format> recognised =
                Format.all().filter(format -> format.recognises(start)).findFirst();
        if (recognised.isPresent()) {
            return recognised.get();
        }
        Format named = Format.all()
                .filter(format -> format.type().names(file))
                .min(Comparator.comparing(Format::hasSignature))
                .or(() -> Optional.of(Format.withId(TEXT_TABLE))
                        .filter(table -> SEPARATED.matcher(start).matches()))
                .orElseThrow(() -> new PlanFileException(file, Messages.get("file.unknown")));
        if (named.hasSignature()) {
            throw new PlanFileException(
                    file, Messages.get("file.misnamed", named.type().name()));
        }
        return named;
    }

    /** The first bytes as text: Unicode where they say so, and otherwise one character for each byte. */
    private static String start(Path file) throws PlanFileException {
        byte[] bytes = firstBytes(file);
        if (bytes.length == 0) {
            throw new PlanFileException(file, Messages.get("file.empty"));
        }
        ByteOrderMark mark = ByteOrderMark.of(bytes).orElse(new ByteOrderMark(StandardCharsets.ISO_8859_1, 0));
        return new String(bytes, mark.length(), bytes.length - mark.length(), mark.charset());
    }

    private static byte[] firstBytes(Path file) throws PlanFileException {
        if (!RealFiles.isFile(file)) {
            throw new PlanFileException(
                    file, Files.exists(file) ? Messages.get("file.notAFile") : Messages.get("file.missing"));
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) <= Limits.FILE_BYTES) {
                return in.readNBytes(SIGNATURE_BYTES);
            }
        } catch (IOException e) {
            throw new PlanFileException(file, Messages.get("file.unreadable"), e);
        }
        throw new PlanFileException(file, Messages.get("file.tooLarge", Limits.FILE_BYTES >> 20));
    }
}
