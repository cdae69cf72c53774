package org.planwright.exchange.decoding;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The phrases of a file that have bytes outside ASCII, one a line. Without the keywords and numbers around them, a
 * detector sees the language of the names and not that of the format.
 *
 * @param firstLine where the first of them stands
 */
record Sample(byte[] bytes, int firstLine) {
    private static final int ENOUGH = 1 << 16;

    /** No multi-byte code page has one of these as a later byte of a character. */
    private static final String SEPARATORS = "\r\n\t,;<>\"";

    static Sample of(Path file) throws IOException {
        Collector collector = new Collector();
        byte[] buffer = new byte[ENOUGH];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0 && collector.kept.size() < ENOUGH; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    collector.accept(buffer[i]);
                }
            }
        }
        if (collector.kept.size() < ENOUGH) {
            collector.endPhrase();
        }
        return new Sample(collector.kept.toByteArray(), collector.firstLine);
    }

    /** The text, if every byte is legal in the encoding. */
    Optional<String> decode(Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static final class Collector {
        private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
        private final byte[] phrase = new byte[ENOUGH];
        private int length;
        private boolean foreign;
        private int firstLine = 1;

        void accept(byte next) {
            if (next >= 0 && next < '?' && SEPARATORS.indexOf(next) >= 0) {
                endPhrase();
                firstLine += next == '\n' && kept.size() == 0 ? 1 : 0;
            } else if (length < phrase.length) {
                phrase[length++] = next;
                foreign |= next < 0;
            }
        }

        /** A phrase that filled the buffer may end inside a character, so it is left out. */
        void endPhrase() {
            if (foreign && length < phrase.length) {
                kept.write(phrase, 0, length);
                kept.write('\n');
            }
            length = 0;
            foreign = false;
        }
    }
}
