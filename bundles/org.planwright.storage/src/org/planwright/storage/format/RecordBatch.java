package org.planwright.storage.format;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.planwright.core.change.Change;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.storage.secrets.Key;
import org.planwright.storage.text.Messages;

/**
 * The bytes that add records to a file.
 *
 * @param bytes to be written at the position that the batch follows
 * @param records those of the changes that fit, from the first on
 */
public record RecordBatch(byte[] bytes, List<ChangeRecord> records) {
    /** More changes join a batch only while it is smaller, so that the lock is never held for long. */
    private static final int ENOUGH = 1 << 20;

    /**
     * Whatever follows the position is an incomplete record or debris, and is covered with blanks. Truncating would be
     * simpler, but would destroy later records if its writer were paused first.
     *
     * @throws Refusal if the first change is past a limit
     */
    public static RecordBatch of(List<Change> changes, String planId, Position after, long fileSize) {
        List<byte[]> contents = new ArrayList<>();
        long length = 1;
        for (int i = 0; i < changes.size() && length < ENOUGH; i++) {
            byte[] content = ChangeWriter.record(changes.get(i), planId).getBytes(StandardCharsets.UTF_8);
            long stored = after.key() == null ? content.length : Key.encryptedLength(content.length);
            long more = RecordReader.OPENING.length() + stored + Position.SEAL_LENGTH + 1;
            if (more >= LineSplitter.LONGEST || after.offset() + length + more >= Limits.FILE_BYTES) {
                if (i > 0) {
                    break;
                }
                throw new Refusal(
                        more >= LineSplitter.LONGEST
                                ? Messages.get("limit.line", LineSplitter.LONGEST >> 20)
                                : Messages.get("limit.file", Limits.FILE_BYTES >> 20));
            }
            contents.add(content);
            length += more;
        }
        return seal(changes, contents, after, (int) Math.max(0, fileSize - after.offset() - length));
    }

    /** No records, only blanks over all that follows the position. */
    public static RecordBatch blanks(Position after, long fileSize) {
        return seal(List.of(), List.of(), after, (int) Math.max(1, fileSize - after.offset() - 2));
    }

    /** Whether bytes that were once a batch are neither cut off nor partly zeroed. */
    public static boolean isWhole(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        return (text.endsWith("?>\n") || text.endsWith(" \n") && text.isBlank()) && text.indexOf(0) < 0;
    }

    private static RecordBatch seal(List<Change> changes, List<byte[]> contents, Position after, int padding) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        long line = after.line();
        if (padding > 0) {
            out.writeBytes(("\n" + " ".repeat(padding)).getBytes(StandardCharsets.US_ASCII));
            line++;
        }
        List<ChangeRecord> records = new ArrayList<>();
        int checksum = after.checksum();
        Key key = after.key();
        for (byte[] plain : contents) {
            byte[] content = key == null ? plain : key.encrypt(plain, RecordReader.digits(checksum));
            checksum = RecordReader.checksum(checksum, ByteBuffer.wrap(content));
            out.writeBytes(("\n" + RecordReader.OPENING).getBytes(StandardCharsets.US_ASCII));
            out.writeBytes(content);
            out.writeBytes(Position.seal(checksum));
            records.add(new ChangeRecord(
                    changes.get(records.size()), new Position(after.offset() + out.size(), ++line, checksum, key)));
        }
        out.write('\n');
        return new RecordBatch(out.toByteArray(), records);
    }
}
