package org.planwright.exchange.decoding;

import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Names;
import org.planwright.exchange.text.Messages;

/** Writes text in a code page, and refuses a letter that it lacks rather than write a question mark. */
public final class TextOutput extends FilterWriter {
    private final CharsetEncoder encoder;

    /** Closing it leaves the stream open. */
    public TextOutput(OutputStream stream, Charset charset) {
        super(new BufferedWriter(new OutputStreamWriter(stream, writable(charset))));
        encoder = charset.newEncoder();
    }

    private static Charset writable(Charset charset) {
        if (!charset.canEncode()) {
            throw new Refusal(Messages.get("write.readOnlyEncoding", charset.name()));
        }
        return charset;
    }

    /** UTF-8 unless another is chosen. That gets a byte order mark, without which spreadsheets misread it. */
    public static TextOutput marked(OutputStream stream, @Nullable Charset chosen) throws IOException {
        TextOutput text = new TextOutput(stream, chosen == null ? StandardCharsets.UTF_8 : chosen);
        if (text.encoder.charset().equals(StandardCharsets.UTF_8)) {
            text.write('\uFEFF');
        }
        return text;
    }

    @Override
    public void write(char[] letters, int offset, int length) throws IOException {
        write(new String(letters, offset, length));
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        if (!encoder.charset().name().startsWith("UTF")) {
            text.substring(offset, offset + length)
                    .codePoints()
                    .filter(letter -> letter > 0x7F)
                    .mapToObj(Character::toString)
                    .filter(letter -> !encoder.canEncode(letter))
                    .findFirst()
                    .ifPresent(letter -> {
                        throw new Refusal(Messages.get(
                                "write.notInEncoding",
                                Names.quoted(letter),
                                encoder.charset().name()));
                    });
        }
        super.write(text, offset, length);
    }

    @Override
    public void close() throws IOException {
        flush();
    }
}
