package org.planwright.storage.format;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.storage.secrets.Key;
import org.planwright.storage.text.Messages;

/** Reads the records of a damaged file. Each is judged by the checksum that stands before it, so damage stays local. */
final class LooseRecords {
    private static final Pattern SEAL = Pattern.compile(" crc=\"([0-9a-f]{8})\"\\?>");
    private static final Pattern LABEL = Pattern.compile("author=\"([^\"]*)\" time=\"([^\"]*)\" label=\"([^\"]*)\"");

    private final @Nullable Key key;
    private final Consumer<String> losses;
    private final List<Change> changes = new ArrayList<>();
    /** The last checksum as it was computed and as it stands. Where they differ, either may be the damaged one. */
    private List<Integer> previous;

    LooseRecords(int snapshotChecksum, @Nullable Key key, Consumer<String> losses) {
        this.previous = List.of(snapshotChecksum);
        this.key = key;
        this.losses = losses;
    }

    static Optional<Integer> statedChecksum(LooseLine line) {
        return SEAL.matcher(line.text())
                .results()
                .reduce((first, last) -> last)
                .map(seal -> HexFormat.fromHexDigits(seal.group(1)));
    }

    void passSeal(LooseLine seal) {
        previous =
                Stream.concat(previous.stream(), statedChecksum(seal).stream()).toList();
    }

    void read(LooseLine line) {
        String text = line.text();
        int start = Math.min(RecordReader.OPENING.length(), text.length());
        int seal = text.lastIndexOf(" crc=");
        int end = Math.max(start, seal < 0 ? text.length() - Position.SEAL_LENGTH : seal);
        byte[] content = text.substring(start, end).getBytes(StandardCharsets.UTF_8);
        List<Integer> computed = previous.stream()
                .map(before -> RecordReader.checksum(before, ByteBuffer.wrap(content)))
                .toList();
        Optional<Integer> stated = statedChecksum(line);
        Optional<Change> change = previous.stream()
                .flatMap(before -> parse(content, before).stream())
                .findFirst();
        if (change.isEmpty()) {
            Matcher label = LABEL.matcher(text);
            losses.accept(
                    label.find()
                            ? Messages.get(
                                    "repair.recordNamed", line.number(), label.group(3), label.group(1), label.group(2))
                            : Messages.get("repair.record", line.number()));
        } else {
            changes.add(change.get());
            if (key == null && stated.filter(computed::contains).isEmpty()) {
                losses.accept(Messages.get(
                        "repair.recordUnsure",
                        line.number(),
                        change.get().label(),
                        change.get().author()));
            }
        }
        previous = Stream.concat(stated.stream(), computed.stream())
                .distinct()
                .limit(3)
                .toList();
    }

    private Optional<Change> parse(byte[] content, int before) {
        Key used = key;
        Optional<byte[]> plain = used == null
                ? Optional.of(content)
                : used.decrypt(ByteBuffer.wrap(content), RecordReader.digits(before));
        try {
            return plain.isEmpty()
                    ? Optional.empty()
                    : Optional.of(ChangeReader.change(new String(plain.get(), StandardCharsets.UTF_8)));
        } catch (FormatException unreadable) {
            return Optional.empty();
        }
    }

    List<Change> changes() {
        return changes;
    }
}
