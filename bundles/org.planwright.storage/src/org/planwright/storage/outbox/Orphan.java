package org.planwright.storage.outbox;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.storage.Mode;
import org.planwright.storage.Pending;
import org.planwright.storage.file.Descent;
import org.planwright.storage.format.FileState;
import org.planwright.storage.format.Lineage;
import org.planwright.storage.merge.Intent;

/** An outbox whose session has ended. It belongs to this process until it is deleted or released. */
public final class Orphan {
    private final OutboxFile file;
    private final OutboxEntry.Base base;
    private final Optional<Path> formerFile;
    private final Map<ChangeId, Intent> changes = new LinkedHashMap<>();
    private final Set<ChangeId> written = new HashSet<>();

    /** @param formerFile where the plan was, if that is not where it is */
    Orphan(OutboxFile file, List<OutboxEntry> entries, Optional<Path> formerFile) {
        this.formerFile = formerFile;
        this.file = file;
        // Without its first line it descends from nothing, and so the user is asked.
        OutboxEntry.Base first = new OutboxEntry.Base(Mode.SHARED, Lineage.fresh());
        for (OutboxEntry entry : entries) {
            if (entry instanceof OutboxEntry.Base known) {
                first = known;
            } else if (entry instanceof OutboxEntry.Made made) {
                changes.put(made.intent().id(), made.intent());
            } else if (entry instanceof OutboxEntry.Written seen) {
                written.add(seen.id());
            } else if (entry instanceof OutboxEntry.Dropped dropped) {
                changes.remove(dropped.id());
            }
        }
        this.base = first;
    }

    /** What there is to ask about these, of which the latest comes last. */
    public static Optional<Pending> pending(List<Orphan> orphans, FileState state) {
        List<Change> missing = orphans.stream()
                .flatMap(orphan -> orphan.missingFrom(state).stream())
                .map(Intent::change)
                .distinct()
                .toList();
        return missing.stream().map(Change::time).max(Comparator.naturalOrder()).map(last -> {
            Orphan latest = orphans.get(orphans.size() - 1);
            return new Pending(latest.kind(), missing.size(), last, latest.formerFile);
        });
    }

    private Pending.Kind kind() {
        return base.mode() == Mode.SINGLE ? Pending.Kind.CRASH : Pending.Kind.DIVERGED;
    }

    Instant lastEdit() {
        return changes.values().stream()
                .map(each -> each.change().time())
                .max(Comparator.naturalOrder())
                .orElse(Instant.MIN);
    }

    /** Its changes that the file lacks, the oldest first. */
    public List<Intent> missingFrom(FileState state) {
        return changes.values().stream().filter(each -> !isIn(state, each.id())).toList();
    }

    private boolean isIn(FileState state, ChangeId change) {
        return state.lineage().covers(change)
                || written.contains(change)
                        && Descent.descends(state, base.known())
                        && !Descent.canTell(state, base.known(), change);
    }

    /** Its changes that the file has, but only as records, which could yet vanish. */
    public List<Intent> recordedIn(FileState state) {
        return changes.values().stream()
                .filter(each ->
                        state.lineage().covers(each.id()) && !state.snapshot().covers(each.id()))
                .toList();
    }

    /**
     * Whether what is missing can be merged without asking. Not if the file has lost a change that it had: while nobody
     * watches, that cannot be told from somebody going back to an older copy on purpose. Nor under another name, where
     * this may be only a copy.
     */
    public boolean fits(FileState state) {
        List<Intent> missing = missingFrom(state);
        return missing.isEmpty()
                || formerFile.isEmpty()
                        && base.mode() == Mode.SHARED
                        && state.mode() == Mode.SHARED
                        && Descent.descends(state, base.known())
                        && missing.stream()
                                .map(Intent::id)
                                .allMatch(id -> !written.contains(id) && Descent.canTell(state, base.known(), id));
    }

    /** The changes in the file that its own may not have known of. */
    public List<Change> unseenIn(FileState state) {
        return Descent.since(state, base.known());
    }

    Lineage known() {
        return base.known();
    }

    public void delete() {
        file.delete();
    }

    public void release() {
        file.release();
    }
}
