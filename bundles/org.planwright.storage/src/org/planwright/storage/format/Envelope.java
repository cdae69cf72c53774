package org.planwright.storage.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planwright.storage.secrets.Encryption;
import org.planwright.storage.secrets.Password;

/** Reads what {@link EnvelopeWriter} writes. As a stream it gives the bytes in clear. */
final class Envelope extends InputStream {
    static final byte[] CLOSING = "</encrypted>".getBytes(StandardCharsets.US_ASCII);
    static final Pattern FIRST = Pattern.compile("<\\?planwright format=\"\\d+\" generation=\"(\\w{1,64})\"\\?>");
    static final Pattern OPENING = Pattern.compile("<encrypted " + Header.SALT + " keys=\"([A-Za-z0-9+/ ]{1,999})\">");

    private final SnapshotLines source;
    private final String generation;
    private final Encryption encryption;
    private InputStream block = InputStream.nullInputStream();
    private long blocks;
    private boolean ended;

    private Envelope(SnapshotLines source, String generation, Encryption encryption) {
        this.source = source;
        this.generation = generation;
        this.encryption = encryption;
    }

    /** Reads from the line with the format's version. Empty, and still on that line, if the plan is in clear. */
    static Optional<Envelope> open(SnapshotLines source, Password password) throws IOException {
        Matcher first = FIRST.matcher(source.lines().text());
        if (!first.matches()) {
            return Optional.empty();
        }
        source.advance();
        Matcher opening = OPENING.matcher(source.lines().text());
        if (!opening.matches()) {
            throw FormatException.unknown(
                    source.lines().number(), source.lines().text());
        }
        return Optional.of(new Envelope(source, first.group(1), unlock(opening, password)));
    }

    static Encryption unlock(Matcher opening, Password password) throws FormatException {
        return Encryption.unlock(Header.salt(opening), List.of(opening.group(3).split(" ")), password)
                .orElseThrow(() -> FormatException.locked(password));
    }

    /** Ties a block to its place, so that blocks cannot be swapped or taken from another generation. */
    static byte[] context(String generation, long block) {
        return (generation + ' ' + block).getBytes(StandardCharsets.US_ASCII);
    }

    Encryption encryption() {
        return encryption;
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? block.read() : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return hasMore() ? block.read(bytes, offset, length) : -1;
    }

    private boolean hasMore() throws IOException {
        LineSplitter line = source.lines();
        while (!ended && block.available() == 0) {
            ended = !source.advance() || line.startsWith(CLOSING);
            if (!ended) {
                block = new ByteArrayInputStream(encryption
                        .key()
                        .decrypt(line.bytes(), context(generation, blocks++))
                        .orElseThrow(() -> FormatException.damaged(line.number())));
            }
        }
        return !ended;
    }
}
