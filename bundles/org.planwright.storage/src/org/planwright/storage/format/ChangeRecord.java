package org.planwright.storage.format;

import org.planwright.core.change.Change;

/** A change as it stands in a file, and where it ends. */
public record ChangeRecord(Change change, Position end) {}
