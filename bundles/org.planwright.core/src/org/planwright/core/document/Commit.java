package org.planwright.core.document;

import org.planwright.core.change.Change;

/** A change that was made in this document, by an edit, an undo or a redo. */
public record Commit(Change change, Kind kind) {
    /** How the change came about. */
    public enum Kind {
        EDIT,
        UNDO,
        REDO
    }
}
