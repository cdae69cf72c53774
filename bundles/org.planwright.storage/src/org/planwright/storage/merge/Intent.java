package org.planwright.storage.merge;

import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;

/**
 * A change as its author meant it, with all that is needed to merge it later.
 *
 * @param reverts the change that an undo or a redo takes back; null for an edit
 * @param refused whether it has been taken back, and is only to be kept as a conflict
 */
public record Intent(Change change, @Nullable ChangeId reverts, boolean refused) {
    public ChangeId id() {
        return change.id();
    }

    public Intent asRefused() {
        return new Intent(change, reverts, true);
    }
}
