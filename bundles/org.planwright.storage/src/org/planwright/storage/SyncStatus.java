package org.planwright.storage;

import org.jspecify.annotations.Nullable;

/**
 * How a shared plan stands with its file.
 *
 * @param waiting edits made here that are not yet durable in the file
 * @param problem a sentence that says why the file cannot be reached, or null while it can
 */
public record SyncStatus(int waiting, @Nullable String problem) {
    public static final SyncStatus SAVED = new SyncStatus(0, null);
}
