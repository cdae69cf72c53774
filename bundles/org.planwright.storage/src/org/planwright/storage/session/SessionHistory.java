package org.planwright.storage.session;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.storage.format.History;

/** A file's history followed by changes that it lacks. Nothing is parsed until somebody looks. */
final class SessionHistory extends AbstractList<Change> implements RandomAccess {
    private final History stored;
    private final List<Change> later;
    private @Nullable List<Change> parsed;

    SessionHistory(History stored, List<Change> later) {
        this.stored = stored;
        this.later = later;
    }

    private synchronized List<Change> parsed() {
        List<Change> changes = parsed;
        if (changes == null) {
            changes = stored.changes();
            parsed = changes;
        }
        return changes;
    }

    @Override
    public Change get(int index) {
        List<Change> earlier = parsed();
        return index < earlier.size() ? earlier.get(index) : later.get(index - earlier.size());
    }

    @Override
    public int size() {
        return parsed().size() + later.size();
    }
}
