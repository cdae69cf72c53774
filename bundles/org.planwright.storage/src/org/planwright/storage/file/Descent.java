package org.planwright.storage.file;

import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.Header;
import org.planwright.storage.format.History;
import org.planwright.storage.format.Lineage;

/** How a file relates to an earlier state of it, given that it forgets writers who have long been silent. */
public final class Descent {
    /** A table of fewer writers than this has never forgotten one. */
    static final int REMEMBERED = 1000;

    private Descent() {}

    /** Keeps the writers that the history names, and enough others to show that some are forgotten. */
    public static Header withFewerWriters(Header header) {
        Lineage lineage = header.lineage();
        if (lineage.writers().size() < 2 * REMEMBERED) {
            return header;
        }
        Set<String> kept = header.history().changes().stream()
                .map(change -> change.id().writer())
                .collect(Collectors.toCollection(HashSet::new));
        SortedMap<String, Long> writers = new TreeMap<>(lineage.writers());
        for (Iterator<String> each = writers.keySet().iterator(); each.hasNext() && writers.size() > REMEMBERED; ) {
            if (!kept.contains(each.next())) {
                each.remove();
            }
        }
        return new Header(
                header.mode(),
                new Lineage(lineage.generation(), lineage.ancestors(), Collections.unmodifiableSortedMap(writers)),
                header.history(),
                header.protection());
    }

    /** Whether the file is of the known generation, or was made from it. It may still lack records of it. */
    public static boolean descends(FileState file, Lineage known) {
        return file.lineage().generation().equals(known.generation())
                || file.lineage().ancestors().contains(known.generation());
    }

    /** Whether the file may have forgotten a writer since the known state, so that it cannot vouch for its changes. */
    public static boolean mayHaveForgotten(FileState file, Lineage known, String writer) {
        Lineage lineage = file.lineage();
        return lineage.writers().size() >= REMEMBERED
                && !lineage.writers().containsKey(writer)
                && !lineage.generation().equals(known.generation());
    }

    /** Whether the file's table tells for sure if it has a change that was made after the known state. */
    public static boolean canTell(FileState file, Lineage known, ChangeId change) {
        if (!mayHaveForgotten(file, known, change.writer())) {
            return true;
        }
        // No writer is forgotten while the history names it.
        List<Change> history = file.history().changes();
        return history.size() < History.KEPT || known.covers(history.get(0).id());
    }

    /** The changes in the file's history that came after the known state. */
    public static List<Change> since(FileState file, Lineage known) {
        return file.history().changes().stream()
                .filter(change -> !known.covers(change.id()))
                .toList();
    }

    /**
     * The changes that a file once had and no longer has, the oldest first.
     *
     * @return empty if they are not all known any more, or the file is not a later state of the earlier one at all
     */
    public static Optional<List<Change>> vanished(FileState file, FileState earlier) {
        if (file.lineage().continues(earlier.lineage())) {
            return Optional.of(List.of());
        }
        List<Change> history = earlier.history().changes();
        List<Change> missing = history.stream()
                .filter(change -> !file.lineage().covers(change.id())
                        && !mayHaveForgotten(
                                file, earlier.lineage(), change.id().writer()))
                .toList();
        boolean beyondHistory = missing.size() == history.size() && history.size() >= History.KEPT;
        return descends(file, earlier.lineage()) && !beyondHistory ? Optional.of(missing) : Optional.empty();
    }
}
