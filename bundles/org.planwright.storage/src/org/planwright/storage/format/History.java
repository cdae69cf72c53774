package org.planwright.storage.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;

/** The latest changes of a plan. It is immutable, and adding to it costs only what is added. */
public final class History {
    public static final History EMPTY = new History(null);

    /** So many changes are written with a snapshot. */
    public static final int KEPT = 10_000;

    /** A change of at most these bytes always keeps its operations. */
    private static final int SMALL = 2 << 10;

    /** The larger ones share these bytes, the latest first. */
    private static final long FOR_LARGE = 4 << 20;

    private final @Nullable Node last;

    /** Not a record, whose generated methods would recurse through the whole chain. */
    private static final class Node {
        final @Nullable Node previous;
        final HistoryEntry entry;
        final int count;
        final long largeBytes;

        Node(@Nullable Node previous, HistoryEntry entry) {
            int length = entry.bytes().length;
            this.previous = previous;
            this.entry = entry;
            this.count = 1 + (previous == null ? 0 : previous.count);
            this.largeBytes = (length > SMALL ? length : 0) + (previous == null ? 0 : previous.largeBytes);
        }
    }

    private History(@Nullable Node last) {
        this.last = last;
    }

    static History of(List<HistoryEntry> entries) {
        Node node = null;
        for (HistoryEntry entry : entries) {
            node = new Node(node, entry);
        }
        return new History(node);
    }

    /** This history followed by later changes. */
    public History with(List<Change> changes) {
        History longer = this;
        for (Change change : changes) {
            Node node = new Node(longer.last, HistoryEntry.of(change));
            longer = new History(node);
            if (node.count > 2 * KEPT || node.largeBytes > 2 * FOR_LARGE) {
                longer = of(longer.kept());
            }
        }
        return longer;
    }

    /** This history followed by what only the other has. */
    public History joinedWith(History other) {
        Set<ChangeId> known = changes().stream().map(Change::id).collect(Collectors.toSet());
        XmlParsers parsers = new XmlParsers();
        List<HistoryEntry> joined = entries();
        other.entries().stream()
                .filter(entry -> !known.contains(entry.change(parsers).id()))
                .forEach(joined::add);
        return of(joined);
    }

    /**
     * The oldest first. A change that was too large to keep, or needs an extension that is not installed, has no
     * operations. The first call parses them all, so make it off the UI thread.
     */
    public List<Change> changes() {
        XmlParsers parsers = new XmlParsers();
        return entries().stream().map(entry -> entry.change(parsers)).toList();
    }

    private List<HistoryEntry> entries() {
        List<HistoryEntry> entries = new ArrayList<>();
        for (Node node = last; node != null; node = node.previous) {
            entries.add(node.entry);
        }
        Collections.reverse(entries);
        return entries;
    }

    /** What a snapshot keeps, the oldest first. */
    List<HistoryEntry> kept() {
        XmlParsers parsers = new XmlParsers();
        List<HistoryEntry> all = entries();
        List<HistoryEntry> kept = all.subList(Math.max(0, all.size() - KEPT), all.size());
        long largeBytes = 0;
        for (int i = kept.size() - 1; i >= 0; i--) {
            int length = kept.get(i).bytes().length;
            if (length > SMALL) {
                largeBytes += length;
                if (largeBytes > FOR_LARGE) {
                    kept.set(i, kept.get(i).withoutOperations(parsers));
                }
            }
        }
        return kept;
    }
}
