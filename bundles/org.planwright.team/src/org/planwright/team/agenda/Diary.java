package org.planwright.team.agenda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Entries by their starts, to be searched by period. */
final class Diary {
    private static final Comparator<Entry> ORDER = (one, other) -> one.from() == other.from()
            ? one.schedule().getId().compareTo(other.schedule().getId())
            : Long.compare(one.from(), other.from());

    private final List<Entry> entries;

    /** Each reach is the latest end of that entry and all before it, so the reaches are sorted too. */
    private final long[] reaches;

    private @Nullable Diary absences;
    private @Nullable List<Entry> parked;

    Diary(List<Entry> unsorted) {
        Entry[] sorted = unsorted.toArray(new Entry[0]);
        Arrays.sort(sorted, ORDER);
        entries = Collections.unmodifiableList(Arrays.asList(sorted));
        reaches = new long[sorted.length];
        for (int i = 0; i < sorted.length; i++) {
            reaches[i] = i == 0 ? sorted[i].to() : Math.max(sorted[i].to(), reaches[i - 1]);
        }
    }

    List<Entry> entries() {
        return entries;
    }

    /** Those that reach into a period. */
    List<Entry> between(long from, long to) {
        int low = 0;
        for (int high = reaches.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (reaches[middle] <= from) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        List<Entry> found = new ArrayList<>();
        for (int i = low; i < reaches.length && entries.get(i).from() < to; i++) {
            Entry entry = entries.get(i);
            if (entry.to() > from) {
                found.add(entry);
            }
        }
        return found;
    }

    /** Sought when first asked for, like {@link #parked}. */
    Diary absences() {
        Diary known = absences;
        if (known == null) {
            known = new Diary(entries.stream().filter(Entry::isAbsence).toList());
            absences = known;
        }
        return known;
    }

    List<Entry> parked() {
        List<Entry> known = parked;
        if (known == null) {
            known = entries.stream().filter(entry -> entry.booking().isParked()).toList();
            parked = known;
        }
        return known;
    }
}
