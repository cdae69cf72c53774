package org.planwright.core.document;

import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;

/**
 * A change that was made in this document, by an edit, an undo or a redo.
 *
 * @param reverts the change that an undo or a redo takes back; null for an edit
 */
public record Commit(Change change, Kind kind, @Nullable ChangeId reverts) {
    /** How the change came about. */
    public enum Kind {
        EDIT,
        UNDO,
        REDO
    }
}
