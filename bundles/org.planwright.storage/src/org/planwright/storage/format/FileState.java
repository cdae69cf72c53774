package org.planwright.storage.format;

import java.util.List;
import org.planwright.storage.Mode;

/** What is known of a file that was read or written up to a position. */
public record FileState(Mode mode, Lineage lineage, Position end) {
    /** The state once these records, which follow it, are counted in. */
    public FileState after(List<ChangeRecord> records) {
        if (records.isEmpty()) {
            return this;
        }
        return new FileState(
                mode,
                lineage.with(records.stream().map(each -> each.change().id()).toList()),
                records.get(records.size() - 1).end());
    }
}
