package org.planwright.storage.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.planwright.core.document.Limits;
import org.planwright.storage.text.Messages;

/** Splits bytes into lines of any style. Blank lines, and blanks at the end of a line, do not count as content. */
final class LineSplitter {
    /** Bounds the memory that one element or one record can take. */
    static final int LONGEST = 64 << 20;

    private final InputStream in;
    private byte[] buffer = new byte[1 << 13];
    private long bufferOffset;
    private int filled;
    private int next;
    private int start;
    private int end;
    private long number;
    private long nextNumber;
    private boolean afterReturn;
    private boolean terminated;

    /** The stream starts at this offset of the file, within the line of this number. */
    LineSplitter(InputStream in, long offset, long number) {
        this.in = in;
        this.bufferOffset = offset;
        this.nextNumber = number;
    }

    /** Moves to the next line with content. False at the end. */
    boolean advance() throws IOException {
        do {
            split();
        } while (start == end && terminated);
        return start < end;
    }

    private void split() throws IOException {
        start = next;
        if (afterReturn && (next < filled || fill()) && buffer[next] == '\n') {
            start = ++next;
        }
        number = nextNumber++;
        do {
            next = lineEnd(buffer, next, filled);
            terminated = next < filled;
        } while (!terminated && fill());
        end = next;
        afterReturn = terminated && buffer[next++] == '\r';
        // A crash can leave zeros where the end of the file should be.
        while (end > start
                && (buffer[end - 1] == ' ' || buffer[end - 1] == '\t' || !terminated && buffer[end - 1] == 0)) {
            end--;
        }
    }

    private static int lineEnd(byte[] bytes, int from, int to) {
        int i = from;
        while (i < to && bytes[i] != '\n' && bytes[i] != '\r') {
            i++;
        }
        return i;
    }

    private boolean fill() throws IOException {
        int kept = filled - start;
        if (kept > LONGEST) {
            throw FormatException.pastLimit(number, Messages.get("limit.line", LONGEST >> 20));
        }
        if (bufferOffset + filled > Limits.FILE_BYTES) {
            throw FormatException.tooLarge();
        }
        if (filled == buffer.length) {
            byte[] target = kept > buffer.length / 2 ? new byte[Math.min(2 * buffer.length, LONGEST + 1)] : buffer;
            System.arraycopy(buffer, start, target, 0, kept);
            buffer = target;
            bufferOffset += start;
            next -= start;
            filled = kept;
            start = 0;
        }
        int count = in.read(buffer, filled, Math.min(buffer.length - filled, 1 << 20));
        filled += Math.max(0, count);
        return count > 0;
    }

    long number() {
        return number;
    }

    int length() {
        return end - start;
    }

    /** The offset in the file just after the content of this line. */
    long endOffset() {
        return bufferOffset + end;
    }

    /** False for a last line that has no line end. */
    boolean isTerminated() {
        return terminated;
    }

    boolean startsWith(byte[] prefix) {
        return length() >= prefix.length
                && Arrays.equals(buffer, start, start + prefix.length, prefix, 0, prefix.length);
    }

    boolean endsWith(byte[] suffix) {
        return length() >= suffix.length && Arrays.equals(buffer, end - suffix.length, end, suffix, 0, suffix.length);
    }

    void skip(byte[] prefix) {
        if (startsWith(prefix)) {
            start += prefix.length;
        }
    }

    /** A view of the content, valid until the next line is read. */
    ByteBuffer bytes() {
        return ByteBuffer.wrap(buffer, start, length());
    }

    String text() {
        return new String(buffer, start, length(), StandardCharsets.UTF_8);
    }
}
