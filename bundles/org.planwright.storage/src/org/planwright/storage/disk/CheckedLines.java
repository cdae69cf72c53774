package org.planwright.storage.disk;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;

/** Lines that each start with their checksum, for small files that may be read or cut off in the middle of a write. */
public final class CheckedLines {
    private static final int PREFIX = 9;

    private CheckedLines() {}

    /** The content must have no line feed. */
    public static byte[] of(byte[] content) {
        return ByteBuffer.allocate(PREFIX + content.length + 1)
                .put(prefix(content))
                .put(content)
                .put((byte) '\n')
                .array();
    }

    public static byte[] of(String content) {
        return of(content.getBytes(StandardCharsets.UTF_8));
    }

    /** The content of each line that is whole. */
    public static List<byte[]> read(byte[] bytes) {
        List<byte[]> lines = new ArrayList<>();
        int start = 0;
        for (int end = 0; end < bytes.length; end++) {
            if (bytes[end] == '\n') {
                if (end - start >= PREFIX) {
                    byte[] content = Arrays.copyOfRange(bytes, start + PREFIX, end);
                    if (Arrays.equals(bytes, start, start + PREFIX, prefix(content), 0, PREFIX)) {
                        lines.add(content);
                    }
                }
                start = end + 1;
            }
        }
        return lines;
    }

    public static Optional<String> first(byte[] bytes) {
        return read(bytes).stream().findFirst().map(line -> new String(line, StandardCharsets.UTF_8));
    }

    private static byte[] prefix(byte[] content) {
        CRC32C checksum = new CRC32C();
        checksum.update(content);
        return (HexFormat.of().toHexDigits((int) checksum.getValue()) + ' ').getBytes(StandardCharsets.US_ASCII);
    }
}
