package org.planwright.storage.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.planwright.storage.secrets.Encryption;
import org.planwright.storage.secrets.Key;

/** Writes the snapshot of an encrypted plan: the bytes that a plan in clear would have, in blocks of one line each. */
final class EnvelopeWriter extends OutputStream {
    static final int BLOCK_BYTES = 48 << 10;

    private final LineWriter out;
    private final Key key;
    private final String generation;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES);
    private long blocks;

    EnvelopeWriter(OutputStream file, Encryption encryption, String generation) throws IOException {
        this.out = new LineWriter(file);
        this.key = encryption.key();
        this.generation = generation;
        out.line(FileSignature.DECLARATION);
        out.line(FileSignature.OPENING + FileSignature.VERSION + "\" generation=\"" + generation + "\"?>");
        out.line("<encrypted " + Header.text(encryption.salt()) + " keys=\""
                + String.join(" ", encryption.wrappedKeys()) + "\">");
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            if (!block.hasRemaining()) {
                endBlock();
            }
            int part = Math.min(length - done, block.remaining());
            block.put(bytes, offset + done, part);
            done += part;
        }
    }

    private void endBlock() throws IOException {
        byte[] plain = Arrays.copyOf(block.array(), block.position());
        out.line(key.encrypt(plain, Envelope.context(generation, blocks++)));
        block.clear();
    }

    Position seal() throws IOException {
        endBlock();
        out.line(Envelope.CLOSING);
        return out.seal().with(key);
    }
}
