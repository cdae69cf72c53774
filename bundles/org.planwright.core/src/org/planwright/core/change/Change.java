package org.planwright.core.change;

import java.time.Instant;
import java.util.List;

/**
 * One edit, by one person, as a difference between two states of a plan.
 *
 * <p>The operations are a set, not a script: each says how one thing was before and is after, so their order does not
 * matter, and inverting each of them inverts the change.
 */
public record Change(ChangeId id, String author, Instant time, String label, List<Operation> operations) {
    public Change {
        operations = List.copyOf(operations);
    }

    public Change withOperations(List<Operation> others) {
        return new Change(id, author, time, label, others);
    }
}
