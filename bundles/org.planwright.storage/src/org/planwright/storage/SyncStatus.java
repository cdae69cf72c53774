package org.planwright.storage;

import org.jspecify.annotations.Nullable;

/**
 * How a shared plan stands with its file.
 *
 * @param waiting edits made here that are not yet durable in the file
 * @param problem a sentence that says why the file cannot be followed, or null while it can
 * @param unreachable whether the problem is that the file does not answer, which passes by itself; otherwise it is what
 *     the file holds
 */
public record SyncStatus(int waiting, @Nullable String problem, boolean unreachable) {
    public static final SyncStatus SAVED = new SyncStatus(0, null, false);
}
