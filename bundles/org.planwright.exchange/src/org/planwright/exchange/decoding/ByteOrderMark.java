package org.planwright.exchange.decoding;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The bytes with which a text file says which form of Unicode it is in. */
public record ByteOrderMark(Charset charset, int length) {
    // UTF-32LE comes before UTF-16LE, whose mark is the start of its own.
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    /** The bytes that {@link #of} needs to see. */
    public static final int LONGEST = 4;

    /** UTF-16 that starts with two ASCII characters shows itself without a mark; the length is then 0. */
    public static Optional<ByteOrderMark> of(byte[] start) {
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (start.length >= mark.length && Arrays.equals(start, 0, mark.length, mark, 0, mark.length)) {
                return Optional.of(new ByteOrderMark(charset, mark.length));
            }
        }
        if (isAsciiInUtf16(start, 0)) {
            return Optional.of(new ByteOrderMark(StandardCharsets.UTF_16LE, 0));
        }
        return isAsciiInUtf16(start, 1)
                ? Optional.of(new ByteOrderMark(StandardCharsets.UTF_16BE, 0))
                : Optional.empty();
    }

    private static boolean isAsciiInUtf16(byte[] start, int low) {
        return start.length >= LONGEST
                && start[low] > 0
                && start[low + 2] > 0
                && start[1 - low] == 0
                && start[3 - low] == 0;
    }
}
