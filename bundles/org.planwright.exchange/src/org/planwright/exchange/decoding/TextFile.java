package org.planwright.exchange.decoding;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.text.Messages;

/**
 * A text file whose encoding is settled.
 *
 * @param markLength the bytes of its byte order mark
 * @param guessed whether the encoding is neither Unicode nor one that the file or the user named
 */
public record TextFile(Path file, Charset charset, int markLength, boolean guessed) {
    /** A record is a few texts, each within the limit. */
    public static final int LONGEST_LINE = 4 * Limits.TEXT_BYTES;

    private static final int FIRST_LINE_BYTES = 512;

    /**
     * Believes a byte order mark, then the user, then the bytes, and last what the file says of itself.
     *
     * @param declaration finds the code page that the file names, given its start
     * @throws Refusal if the bytes fit no code page well enough
     */
    public static TextFile of(Path file, @Nullable Charset chosen, Function<String, Charset> declaration)
            throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(FIRST_LINE_BYTES);
        }
        Optional<ByteOrderMark> mark = ByteOrderMark.of(start);
        if (mark.isPresent()) {
            return new TextFile(file, mark.get().charset(), mark.get().length(), false);
        }
        if (chosen != null) {
            return new TextFile(file, chosen, 0, false);
        }
        Charset declared = declaration.apply(new String(start, StandardCharsets.ISO_8859_1));
        Charset found = CodePages.choose(Sample.of(file), declared);
        return new TextFile(file, found, 0, !found.equals(declared) && !found.equals(StandardCharsets.UTF_8));
    }

    /** Tells the user if the code page is one that nobody named. */
    public List<String> warnings() {
        return guessed ? List.of(Messages.get("text.guessedEncoding", charset.name())) : List.of();
    }

    /** The bytes after the mark. Reading them throws {@link OperationCanceledException} once the monitor asks. */
    public InputStream bytes(IProgressMonitor monitor) throws IOException {
        InputStream in = Files.newInputStream(file);
        in.skipNBytes(markLength);
        return new FilterInputStream(in) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                if (monitor.isCanceled()) {
                    throw new OperationCanceledException();
                }
                return super.read(buffer, offset, length);
            }
        };
    }

    /** The text. Reading throws a {@link Refusal} at bytes that are not of this encoding, or at too long a line. */
    public Reader text(int longestLine, IProgressMonitor monitor) throws IOException {
        return new StrictReader(bytes(monitor), charset, longestLine);
    }

    /** All of the text, for a file that is known to be small. */
    public String whole(IProgressMonitor monitor) throws IOException {
        StringWriter text = new StringWriter();
        try (Reader in = text(LONGEST_LINE, monitor)) {
            in.transferTo(text);
        }
        return text.toString();
    }
}
