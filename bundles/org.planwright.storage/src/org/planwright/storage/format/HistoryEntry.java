package org.planwright.storage.format;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.storage.text.Messages;

/** One change of the history, as the bytes that a file has for it. It is parsed only when somebody looks. */
final class HistoryEntry {
    private static final int LARGEST = 1 << 20;
    /** No operation is shorter, so a change can be known to be too large without writing it. */
    private static final int SHORTEST_OPERATION = 32;

    private static final int LONGEST_TEXT = 200;

    private final byte[] bytes;
    private volatile @Nullable Change parsed;

    HistoryEntry(byte[] bytes) {
        this.bytes = bytes;
    }

    static HistoryEntry of(Change change) {
        if (change.operations().size() <= LARGEST / SHORTEST_OPERATION) {
            byte[] whole = ChangeWriter.write(change).getBytes(StandardCharsets.UTF_8);
            if (whole.length <= LARGEST) {
                return new HistoryEntry(whole);
            }
        }
        return labelOf(change);
    }

    private static HistoryEntry labelOf(Change change) {
        Change bare = new Change(change.id(), cut(change.author()), change.time(), cut(change.label()), List.of());
        return new HistoryEntry(ChangeWriter.write(bare).getBytes(StandardCharsets.UTF_8));
    }

    private static String cut(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
    }

    byte[] bytes() {
        return bytes;
    }

    HistoryEntry withoutOperations(XmlParsers parsers) {
        return labelOf(label(parsers));
    }

    Change change(XmlParsers parsers) {
        Change known = parsed;
        if (known == null) {
            try {
                known = ChangeReader.change(parsers, new ByteArrayInputStream(bytes), 1);
            } catch (FormatException ofAnExtensionThatIsGone) {
                known = label(parsers);
            }
            parsed = known;
        }
        return known;
    }

    private Change label(XmlParsers parsers) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        try {
            return ChangeReader.change(parsers, text.substring(0, text.indexOf('>') + 1) + "</change>");
        } catch (FormatException unreadable) {
            return new Change(new ChangeId("", 0), "", Instant.EPOCH, Messages.get("history.unreadable"), List.of());
        }
    }
}
