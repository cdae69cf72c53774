package org.planwright.storage.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planwright.storage.disk.CheckedLines;
import org.planwright.storage.disk.Disk;
import org.planwright.storage.disk.OpenFile;
import org.planwright.storage.format.ChangeRecord;
import org.planwright.storage.format.Debris;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.Lineage;
import org.planwright.storage.format.Position;
import org.planwright.storage.format.RecordReader;
import org.planwright.storage.lock.HiddenFolder;

/**
 * What a compaction leaves for those who follow the file, so that they need not read the new one: the last records of
 * the old generation, and where the snapshot of the new one ends. Readers do without it when it is missing.
 *
 * @param records those that the reader had yet to see
 * @param next the state of the new file before its first record
 */
public record Handover(List<ChangeRecord> records, FileState next) {
    private static final String NAME = "handover";
    private static final int TAIL = 256 << 10;
    private static final int LINE = 512;
    private static final Pattern NOTE =
            Pattern.compile("(\\w+) (\\d{1,18}) ([0-9a-f]{8}) (\\w+) (\\d{1,18}) (\\d{1,18}) ([0-9a-f]{8})");

    /** The end of a file's content, as it is: the records of an encrypted plan stay encrypted. */
    static byte[] tailOf(OpenFile file, Position end) throws IOException {
        int length = (int) Math.min(TAIL, end.offset());
        return file.input(end.offset() - length).readNBytes(length);
    }

    static void write(Path plan, Disk disk, FileState old, byte[] tail, FileState next) throws IOException {
        HexFormat hex = HexFormat.of();
        byte[] line = CheckedLines.of(old.lineage().generation()
                + ' '
                + old.end().offset()
                + ' '
                + hex.toHexDigits(old.end().checksum())
                + ' '
                + next.lineage().generation()
                + ' '
                + next.end().offset()
                + ' '
                + next.end().line()
                + ' '
                + hex.toHexDigits(next.end().checksum()));
        ByteBuffer note = ByteBuffer.allocate(LINE + tail.length).put(0, line).put(LINE, tail);
        // The last one may be somebody else's, from before the plan was opened to this user.
        remove(plan, disk);
        disk.overwrite(new HiddenFolder(plan, disk).resolve(NAME), plan, note.array());
    }

    /** Also so that nothing stays in clear beside a plan that gets a password. */
    static void remove(Path plan, Disk disk) throws IOException {
        disk.delete(new HiddenFolder(plan, disk).resolve(NAME));
    }

    /** The way from a known state to the next generation. The caller has to see that the file really is that one. */
    static Optional<Handover> read(Path plan, Disk disk, FileState known) {
        try (OpenFile file = disk.read(new HiddenFolder(plan, disk).resolve(NAME))) {
            Matcher note = NOTE.matcher(
                    CheckedLines.first(file.input(0).readNBytes(LINE)).orElse(""));
            if (!note.matches() || !note.group(1).equals(known.lineage().generation())) {
                return Optional.empty();
            }
            long end = Long.parseLong(note.group(2));
            return RecordReader.after(known.end(), new Tail(file, end - Math.min(TAIL, end), end), Debris.NONE)
                    .flatMap(records -> across(note, known.after(records)).map(next -> new Handover(records, next)));
        } catch (IOException missingOrHalfWritten) {
            return Optional.empty();
        }
    }

    private static Optional<FileState> across(Matcher note, FileState last) {
        if (last.end().checksum() != HexFormat.fromHexDigits(note.group(3))) {
            return Optional.empty();
        }
        Lineage next = last.lineage().successor();
        Lineage named = new Lineage(note.group(4), next.ancestors(), next.writers());
        Position end = new Position(
                Long.parseLong(note.group(5)),
                Long.parseLong(note.group(6)),
                HexFormat.fromHexDigits(note.group(7)),
                last.end().key());
        return Optional.of(new Header(last.mode(), named, last.history(), last.protection()).at(end));
    }

    /** The copied bytes, at the offsets that they had in the old file. */
    private record Tail(OpenFile note, long start, long size) implements OpenFile {
        @Override
        public int read(long position, ByteBuffer into) throws IOException {
            if (position < start || position >= size) {
                return -1;
            }
            into.limit(into.position() + (int) Math.min(into.remaining(), size - position));
            return note.read(LINE + position - start, into);
        }

        @Override
        public void write(long position, ByteBuffer bytes) {
            throw new NonWritableChannelException();
        }

        @Override
        public void force() {
            throw new NonWritableChannelException();
        }

        @Override
        public void close() throws IOException {
            note.close();
        }
    }
}
