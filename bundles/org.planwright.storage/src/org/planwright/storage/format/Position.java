package org.planwright.storage.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.secrets.Key;

/**
 * The end of the snapshot or of a record. Each checksum covers the one before it, so a position names the whole content
 * of the file up to there.
 *
 * @param offset the number of bytes up to the end of the seal
 * @param key that of the records which follow, or null if they are in clear. It plays no part in equality, as a
 *     position can be verified without it.
 */
public record Position(
        long offset, long line, int checksum, @Nullable Key key) {
    static final int SEAL_LENGTH = seal(0).length;

    public Position(long offset, long line, int checksum) {
        this(offset, line, checksum, null);
    }

    /** The bytes that close the line of a snapshot's checksum, or of a record. */
    static byte[] seal(int checksum) {
        return (" crc=\"" + HexFormat.of().toHexDigits(checksum) + "\"?>").getBytes(StandardCharsets.US_ASCII);
    }

    /** Whether the file still has this content up to here, at the cost of one small read. */
    public static boolean isIn(OpenFile file, long offset, int checksum) throws IOException {
        return offset >= SEAL_LENGTH && file.holds(offset - SEAL_LENGTH, seal(checksum));
    }

    Position with(@Nullable Key other) {
        return new Position(offset, line, checksum, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Position that
                && offset == that.offset
                && line == that.line
                && checksum == that.checksum;
    }

    @Override
    public int hashCode() {
        return checksum;
    }
}
