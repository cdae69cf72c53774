package org.planwright.storage.lock;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.format.Position;

/** The name under which a holder keeps the bytes that it is about to write: where, and after which checksum. */
record Promise(long offset, int checksum) {
    private static final Pattern NAME = Pattern.compile("write-(\\d{1,18})-([0-9a-f]{8})");

    static Optional<Promise> of(Path file) {
        Matcher parts = NAME.matcher(file.getFileName().toString());
        return parts.matches()
                ? Optional.of(new Promise(Long.parseLong(parts.group(1)), HexFormat.fromHexDigits(parts.group(2))))
                : Optional.empty();
    }

    String name() {
        return "write-" + offset + '-' + HexFormat.of().toHexDigits(checksum);
    }

    /** Whether the plan has the content that the bytes are to follow. */
    boolean fits(OpenFile plan) throws IOException {
        return Position.isIn(plan, offset, checksum);
    }
}
