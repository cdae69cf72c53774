package org.planwright.storage.conflicts;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A conflict in words.
 *
 * @param id that of the conflict
 * @param title what it is about
 * @param standing what the plan has now
 * @param lost what the conflict keeps
 */
public record Dispute(String id, String title, Side standing, Side lost) {
    /**
     * One of the two outcomes.
     *
     * @param author empty where the history no longer tells
     */
    public record Side(
            String value, String author, @Nullable Instant time) {}
}
