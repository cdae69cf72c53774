package org.planwright.storage;

import java.time.Instant;

/**
 * Edits that this user made earlier, that the file lacks, and that are applied only if the user says so.
 *
 * @param last when the latest of them was made
 */
public record Pending(Kind kind, int edits, Instant last) {
    /** Why the edits are not in the file. */
    public enum Kind {
        /** They were unsaved in single mode, and the plan was never closed. */
        CRASH,
        /** They were made in shared mode, and the file is no longer the one that they were made for. */
        DIVERGED
    }
}
