package org.planwright.storage.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.planwright.storage.text.Messages;

/** The lines that the snapshot's checksum covers. As a stream it gives those of the plan, from the current one on. */
final class SnapshotLines extends InputStream {
    static final String SEAL_OPENING = "<?snapshot";
    static final byte[] HISTORY_OPENING = "<?history ".getBytes(StandardCharsets.US_ASCII);
    static final byte[] HISTORY_CLOSING = "?>".getBytes(StandardCharsets.US_ASCII);

    private static final byte[] SEAL = SEAL_OPENING.getBytes(StandardCharsets.US_ASCII);
    private static final byte[] NOTHING = {};

    private final LineSplitter lines;
    private final CRC32C checksum = new CRC32C();
    private final List<HistoryEntry> history = new ArrayList<>();
    private ByteBuffer unread = ByteBuffer.wrap(NOTHING);
    private long streamedLine = 1;
    private boolean sealed;

    SnapshotLines(LineSplitter lines) {
        this.lines = lines;
    }

    LineSplitter lines() {
        return lines;
    }

    /** What has been passed of it. */
    History history() {
        return History.of(history);
    }

    /** False once the seal is reached. */
    boolean advance() throws IOException {
        return advance(NOTHING);
    }

    boolean advance(byte[] ignoredPrefix) throws IOException {
        if (sealed) {
            return false;
        }
        if (!lines.advance()) {
            throw new FormatException(Messages.get("format.cut"));
        }
        lines.skip(ignoredPrefix);
        sealed = lines.startsWith(SEAL);
        unread = sealed ? ByteBuffer.wrap(NOTHING) : lines.bytes();
        if (!sealed) {
            checksum.update(unread.array(), unread.position(), unread.remaining());
            checksum.update('\n');
        }
        return !sealed;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && (unread.hasRemaining() || advancePastHistory())) {
            if (streamedLine < lines.number()) {
                // The parser then counts lines as the file does.
                bytes[offset + count++] = '\n';
                if (++streamedLine == lines.number()) {
                    requireTag();
                }
            } else {
                int part = Math.min(length - count, unread.remaining());
                unread.get(bytes, offset + count, part);
                count += part;
            }
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    private boolean advancePastHistory() throws IOException {
        while (advance() && lines.startsWith(HISTORY_OPENING) && lines.endsWith(HISTORY_CLOSING)) {
            history.add(new HistoryEntry(Arrays.copyOfRange(
                    unread.array(),
                    unread.position() + HISTORY_OPENING.length,
                    unread.limit() - HISTORY_CLOSING.length)));
            if (history.size() > 2 * History.KEPT) {
                history.subList(0, History.KEPT).clear();
            }
        }
        return !sealed;
    }

    /** A value or a comment that ran over many lines would escape the limit on their length. */
    private void requireTag() throws FormatException {
        byte[] line = unread.array();
        int last = unread.limit() - 1;
        int i = unread.position();
        while (i < last && line[i] == ' ') {
            i++;
        }
        boolean plain = line[i] == '<';
        for (; plain && i < last; i++) {
            plain = line[i] != '<' || line[i + 1] != '!' && line[i + 1] != '?';
        }
        if (!plain) {
            throw FormatException.damaged(lines.number());
        }
    }

    /** Reads on to the seal. The result is empty if the lines do not match it. */
    Optional<Position> finish() throws IOException {
        boolean more = true;
        while (more) {
            more = advance();
        }
        int sum = (int) checksum.getValue();
        if (lines.length() == SEAL.length + Position.SEAL_LENGTH && lines.endsWith(Position.seal(sum))) {
            return Optional.of(new Position(lines.endOffset(), lines.number(), sum));
        }
        if (!lines.isTerminated() && lines.length() < SEAL.length + Position.SEAL_LENGTH) {
            throw new FormatException(Messages.get("format.cut"));
        }
        return Optional.empty();
    }
}
