package org.planwright.storage.format;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32C;
import org.planwright.core.document.Limits;

/** Writes the lines that a snapshot's checksum covers, and then that checksum. */
final class LineWriter {
    private final OutputStream out;
    private final CRC32C checksum = new CRC32C();
    private long offset;
    private long lines;

    LineWriter(OutputStream out) {
        this.out = new BufferedOutputStream(out, 1 << 16);
    }

    void line(String text) throws IOException {
        line(text.getBytes(StandardCharsets.UTF_8));
    }

    void line(byte[]... parts) throws IOException {
        for (byte[] part : parts) {
            checksum.update(part);
            emit(part);
        }
        checksum.update('\n');
        out.write('\n');
        offset++;
        lines++;
    }

    private void emit(byte[] bytes) throws IOException {
        offset += bytes.length;
        if (offset >= Limits.FILE_BYTES) {
            throw FormatException.tooLarge();
        }
        out.write(bytes);
    }

    Position seal() throws IOException {
        int sum = (int) checksum.getValue();
        emit(SnapshotLines.SEAL_OPENING.getBytes(StandardCharsets.US_ASCII));
        emit(Position.seal(sum));
        out.write('\n');
        out.flush();
        return new Position(offset, lines + 1, sum);
    }
}
