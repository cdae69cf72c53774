package org.planwright.storage.format;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.planwright.core.change.ChangeId;
import org.planwright.core.change.Ids;

/**
 * Where the content of a file comes from.
 *
 * @param generation new whenever the file is written whole
 * @param ancestors the generations that this one was made from, the latest first
 * @param writers the last change of each writer that is in the content, sorted by writer
 */
public record Lineage(String generation, List<String> ancestors, SortedMap<String, Long> writers) {
    private static final int KEPT_ANCESTORS = 32;

    public static Lineage fresh() {
        return new Lineage(Ids.random(), List.of(), Collections.emptySortedMap());
    }

    public Lineage successor() {
        return new Lineage(
                Ids.random(),
                Stream.concat(Stream.of(generation), ancestors.stream())
                        .limit(KEPT_ANCESTORS)
                        .toList(),
                writers);
    }

    /** A generation that continues both. */
    public Lineage joinedWith(Lineage other) {
        List<String> both = Stream.of(List.of(generation, other.generation), ancestors, other.ancestors)
                .flatMap(List::stream)
                .distinct()
                .limit(KEPT_ANCESTORS)
                .toList();
        SortedMap<String, Long> all = new TreeMap<>(writers);
        other.writers.forEach((writer, counter) -> all.merge(writer, counter, Math::max));
        return new Lineage(Ids.random(), both, Collections.unmodifiableSortedMap(all));
    }

    public Lineage with(List<ChangeId> changes) {
        SortedMap<String, Long> more = new TreeMap<>(writers);
        changes.forEach(change -> more.merge(change.writer(), change.counter(), Math::max));
        return new Lineage(generation, ancestors, Collections.unmodifiableSortedMap(more));
    }

    public boolean covers(ChangeId change) {
        return writers.getOrDefault(change.writer(), 0L) >= change.counter();
    }

    /** Whether this content was made from the other, and lacks none of its changes. */
    public boolean continues(Lineage other) {
        return (generation.equals(other.generation) || ancestors.contains(other.generation))
                && other.writers.entrySet().stream()
                        .allMatch(writer -> covers(new ChangeId(writer.getKey(), writer.getValue())));
    }
}
