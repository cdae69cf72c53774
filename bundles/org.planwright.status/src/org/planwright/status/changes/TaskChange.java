package org.planwright.status.changes;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.planwright.model.values.Timing;

/**
 * How one task differs between two states of a project.
 *
 * @param id of the task in the plan at hand; empty where it is not in that
 * @param shift the working days by which it ends later
 * @param others a sentence for each other value that differs
 */
public record TaskChange(
        String id,
        String name,
        Optional<Timing> before,
        Optional<Timing> after,
        BigDecimal shift,
        List<String> others) {

    /** In the order in which they are listed. */
    public enum Kind {
        ADDED,
        REMOVED,
        MOVED,
        CHANGED
    }

    static TaskChange added(String id, String name, Timing timing) {
        return new TaskChange(id, name, Optional.empty(), Optional.of(timing), BigDecimal.ZERO, List.of());
    }

    static TaskChange removed(String id, String name, Timing timing) {
        return new TaskChange(id, name, Optional.of(timing), Optional.empty(), BigDecimal.ZERO, List.of());
    }

    public Kind kind() {
        if (before.isEmpty() || after.isEmpty()) {
            return before.isEmpty() ? Kind.ADDED : Kind.REMOVED;
        }
        return isMove(before.get(), after.get()) ? Kind.MOVED : Kind.CHANGED;
    }

    /** Another program may write the same days with their hours. */
    static boolean isMove(Timing one, Timing other) {
        return one.timed() && other.timed()
                ? !one.equals(other)
                : !one.firstDay().equals(other.firstDay()) || !one.lastDay().equals(other.lastDay());
    }
}
