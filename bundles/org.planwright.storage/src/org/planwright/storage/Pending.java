package org.planwright.storage;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;

/**
 * Edits that this user made earlier, that the file lacks, and that are applied only if the user says so.
 *
 * @param last when the latest of them was made
 * @param formerFile the name under which they were made, if the plan has since been renamed or moved
 */
public record Pending(Kind kind, int edits, Instant last, Optional<Path> formerFile) {
    public Pending(Kind kind, int edits, Instant last) {
        this(kind, edits, last, Optional.empty());
    }

    /** Why the edits are not in the file. */
    public enum Kind {
        /** They were unsaved in single mode, and the plan was never closed. */
        CRASH,
        /** They were made in shared mode, and the file is no longer the one that they were made for. */
        DIVERGED
    }
}
