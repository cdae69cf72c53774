package org.planwright.storage.disk;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** One file, which stays the same file even if another is renamed over its name. */
public interface OpenFile extends Closeable {
    long size() throws IOException;

    /** Reads some bytes at a position, and returns their number or -1 at the end. */
    int read(long position, ByteBuffer into) throws IOException;

    /** Writes all the bytes at a position. A failure may leave some of them written. */
    void write(long position, ByteBuffer bytes) throws IOException;

    void force() throws IOException;

    /** Whether exactly these bytes stand at the position. */
    default boolean holds(long position, byte[] bytes) throws IOException {
        return Arrays.equals(bytes, input(position).readNBytes(bytes.length));
    }

    /** An unbuffered stream from a position on. It need not be closed. */
    default InputStream input(long start) {
        return new InputStream() {
            private long position = start;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = length == 0 ? 0 : OpenFile.this.read(position, ByteBuffer.wrap(bytes, offset, length));
                position += Math.max(0, count);
                return count;
            }
        };
    }

    /** An unbuffered stream from the start. Closing it leaves the file open. */
    default OutputStream output() {
        return new OutputStream() {
            private long position;

            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                OpenFile.this.write(position, ByteBuffer.wrap(bytes, offset, length));
                position += length;
            }
        };
    }
}
