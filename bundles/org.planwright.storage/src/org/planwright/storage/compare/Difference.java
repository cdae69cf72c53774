package org.planwright.storage.compare;

import java.util.List;
import org.planwright.core.change.Operation;

/**
 * One thing in which another copy of a plan differs from mine, to be accepted or rejected as a whole.
 *
 * @param subject names the element, such as “Lease”
 * @param field what of it differs, such as "dates"; empty if it was added or removed
 * @param mine how my copy has it; empty if it lacks the element
 * @param theirs how the other copy has it; empty if it lacks the element
 * @param operations make my copy like the other in this respect
 */
public record Difference(
        Kind kind,
        String elementId,
        String subject,
        String field,
        String mine,
        String theirs,
        List<Operation> operations) {
    /** What the other copy has done, seen from mine. */
    public enum Kind {
        ADDED,
        REMOVED,
        CHANGED,
        MOVED
    }

    public Difference {
        operations = List.copyOf(operations);
    }
}
