package org.planwright.storage.format;

import java.util.List;
import org.planwright.core.change.Change;
import org.planwright.storage.Mode;
import org.planwright.storage.secrets.Protection;

/**
 * What is known of a file that was read or written up to a position.
 *
 * @param lineage includes the records
 * @param history includes the records
 * @param snapshotBytes where the records begin
 * @param snapshot the lineage without the records, and so what the file keeps if it is cut back
 */
public record FileState(
        Mode mode,
        Lineage lineage,
        Position end,
        History history,
        Protection protection,
        long snapshotBytes,
        Lineage snapshot) {
    /** The state once these records, which follow it, are counted in. */
    public FileState after(List<ChangeRecord> records) {
        if (records.isEmpty()) {
            return this;
        }
        List<Change> changes = records.stream().map(ChangeRecord::change).toList();
        return new FileState(
                mode,
                lineage.with(changes.stream().map(Change::id).toList()),
                records.get(records.size() - 1).end(),
                history.with(changes),
                protection,
                snapshotBytes,
                snapshot);
    }

    /**
     * The header of the next generation.
     *
     * @param added the changes that its plan has and this file lacks, the oldest first
     */
    public Header successor(Mode nextMode, List<Change> added) {
        Lineage next = lineage.with(added.stream().map(Change::id).toList()).successor();
        return new Header(nextMode, next, history.with(added), protection);
    }
}
