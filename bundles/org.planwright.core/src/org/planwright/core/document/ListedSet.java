package org.planwright.core.document;

import java.util.AbstractSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A list of distinct things as a set. It is hashed only once it is searched, which most readers of a change never do.
 */
final class ListedSet<T> extends AbstractSet<T> {
    private final List<T> list;
    private @Nullable Set<T> hashed;

    ListedSet(List<T> list) {
        this.list = Collections.unmodifiableList(list);
    }

    @Override
    public Iterator<T> iterator() {
        return list.iterator();
    }

    @Override
    public int size() {
        return list.size();
    }

    @Override
    public boolean contains(@Nullable Object thing) {
        Set<T> known = hashed;
        if (known == null) {
            known = new HashSet<>(list);
            hashed = known;
        }
        return known.contains(thing);
    }
}
