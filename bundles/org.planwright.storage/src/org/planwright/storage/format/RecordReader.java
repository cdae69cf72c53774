package org.planwright.storage.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.secrets.Key;

/** Reads the records that follow a position. An incomplete last one is not there yet, or never will be. */
public final class RecordReader {
    static final String OPENING = "<?record ";

    private static final byte[] OPENING_BYTES = OPENING.getBytes(StandardCharsets.US_ASCII);

    private final LineSplitter lines;
    private final Debris debris;
    private Position position;
    private @Nullable XmlParsers parsers;

    RecordReader(LineSplitter lines, Position position, Debris debris) {
        this.debris = debris;
        this.lines = lines;
        this.position = position;
    }

    /** The records after a position, or nothing if the file no longer has that position: it is another file. */
    public static Optional<List<ChangeRecord>> after(Position position, OpenFile file, Debris debris)
            throws IOException {
        if (!Position.isIn(file, position.offset(), position.checksum())) {
            return Optional.empty();
        }
        RecordReader reader = new RecordReader(
                new LineSplitter(file.input(position.offset()), position.offset(), position.line()), position, debris);
        List<ChangeRecord> records = new ArrayList<>();
        for (Optional<ChangeRecord> next = reader.next(); next.isPresent(); next = reader.next()) {
            records.add(next.get());
        }
        return Optional.of(records);
    }

    static int checksum(int previous, ByteBuffer content) {
        CRC32C checksum = new CRC32C();
        checksum.update(digits(previous));
        checksum.update(content);
        return (int) checksum.getValue();
    }

    /** What ties a record to the one before, in its checksum and in its encryption. */
    static byte[] digits(int checksum) {
        return HexFormat.of().toHexDigits(checksum).getBytes(StandardCharsets.US_ASCII);
    }

    Position position() {
        return position;
    }

    Optional<ChangeRecord> next() throws IOException {
        int previous = position.checksum();
        Optional<ByteBuffer> stored = nextContent();
        if (stored.isEmpty()) {
            return Optional.empty();
        }
        ByteBuffer content = stored.get();
        Key key = position.key();
        InputStream in = key == null
                ? new ByteArrayInputStream(content.array(), content.position(), content.remaining())
                : new ByteArrayInputStream(key.decrypt(content, digits(previous))
                        .orElseThrow(() -> FormatException.damaged(lines.number())));
        return Optional.of(new ChangeRecord(ChangeReader.change(parsers(), in, lines.number()), position));
    }

    /** The bytes that the next record's checksum covers, once they have been found to match it. */
    Optional<ByteBuffer> nextContent() throws IOException {
        if (!lines.advance()) {
            return Optional.empty();
        }
        int length = lines.length() - OPENING_BYTES.length - Position.SEAL_LENGTH;
        if (length > 0 && lines.startsWith(OPENING_BYTES)) {
            ByteBuffer line = lines.bytes();
            ByteBuffer content = ByteBuffer.wrap(line.array(), line.position() + OPENING_BYTES.length, length);
            int sum = checksum(position.checksum(), content.duplicate());
            if (lines.endsWith(Position.seal(sum))) {
                position = new Position(lines.endOffset(), lines.number(), sum, position.key());
                return Optional.of(content);
            }
        }
        if (isIncomplete() || debris.explains(position.offset(), lines.endOffset())) {
            return Optional.empty();
        }
        throw FormatException.damaged(lines.number());
    }

    /** A line that starts with a blank is an incomplete record that the next writer had begun to wipe out. */
    private boolean isIncomplete() {
        if (lines.isTerminated()) {
            return false;
        }
        String text = lines.text();
        return !text.contains("?>") && (text.startsWith(OPENING) || OPENING.startsWith(text) || text.startsWith(" "));
    }

    /** Most polls find nothing, and need no parser. */
    private XmlParsers parsers() {
        XmlParsers known = parsers;
        if (known == null) {
            known = new XmlParsers();
            parsers = known;
        }
        return known;
    }
}
