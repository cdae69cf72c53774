package org.planwright.exchange.decoding;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import org.planwright.core.document.Refusal;
import org.planwright.exchange.text.Messages;

/** Decodes, and names the line of a fault, which a decoder's own exception cannot. */
final class StrictReader extends InputStreamReader {
    /** A code point that Unicode keeps out of all text. */
    private static final char UNDECODABLE = '\uFFFF';

    private final Charset charset;
    private final int longestLine;
    private int line = 1;
    private int column;
    private char previous;

    StrictReader(InputStream in, Charset charset, int longestLine) {
        super(
                in,
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(UNDECODABLE)));
        this.charset = charset;
        this.longestLine = longestLine;
    }

    @Override
    public int read() throws IOException {
        char[] one = new char[1];
        return read(one, 0, 1) < 0 ? -1 : one[0];
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        for (int i = 0; i < count; i++) {
            char next = buffer[offset + i];
            if (next == UNDECODABLE) {
                throw new Refusal(Messages.get("text.notOfEncoding", line, charset.name()));
            } else if (next == '\r' || next == '\n') {
                line += next == '\n' && previous == '\r' ? 0 : 1;
                column = 0;
            } else if (++column > longestLine) {
                throw new Refusal(Messages.get("text.lineTooLong", line));
            }
            previous = next;
        }
        return count;
    }
}
