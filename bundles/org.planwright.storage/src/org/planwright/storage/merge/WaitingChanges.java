package org.planwright.storage.merge;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.change.Operation;
import org.planwright.core.document.Commit;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.model.Plan;
import org.planwright.storage.format.Lineage;
import org.planwright.storage.text.Messages;

/**
 * The changes of this document that are not yet in the file. The plan is always the file's content with these on top.
 * Only the document's thread may change them.
 */
public final class WaitingChanges {
    private final PlanDocument document;
    private final Clock clock;
    private final BiConsumer<ChangeId, Refusal> refusals;
    private final List<Waiting> waiting = Collections.synchronizedList(new ArrayList<>());

    /** The changes of others since the oldest waiting one was made. */
    private final List<Change> others = new ArrayList<>();

    private final List<String> notices = new ArrayList<>();
    private final Map<ChangeId, Refusal> refused = new LinkedHashMap<>();
    private volatile long offlineUpTo;

    /**
     * Each merge starts again from what was meant, so that it leaves no conflict with a state that has passed.
     *
     * @param applied what the change does to the plan as it is now, and so what its record will say
     * @param settled whether it was refused, and only carries its conflict to the file
     */
    private record Waiting(Change meant, @Nullable ChangeId reverts, List<Operation> applied, boolean settled) {
        ChangeId id() {
            return meant.id();
        }
    }

    public WaitingChanges(PlanDocument document, Clock clock, BiConsumer<ChangeId, Refusal> refusals) {
        this.document = document;
        this.clock = clock;
        this.refusals = refusals;
    }

    public void add(Commit commit) {
        waiting.add(
                new Waiting(commit.change(), commit.reverts(), commit.change().operations(), false));
    }

    /** Any thread may ask. */
    public int size() {
        return waiting.size();
    }

    /** The changes as they are to be written. Any thread may ask while no merge is running. */
    public List<Change> changes() {
        return List.copyOf(waiting).stream()
                .map(each -> each.meant().withOperations(each.applied()))
                .toList();
    }

    /** Nobody watches for the refusal of those that wait now, so a refusal keeps them as conflicts. From any thread. */
    public void markOffline() {
        List.copyOf(waiting).forEach(each -> offlineUpTo = each.id().counter());
    }

    /** They have reached the file in a snapshot, or are now the user's to save. */
    public void clear() {
        waiting.clear();
        others.clear();
    }

    /**
     * Takes in the next records of the file.
     *
     * @throws Refusal if one does not fit; those before it have been applied
     */
    public void receive(List<Change> changes) {
        int own = 0;
        while (own < Math.min(changes.size(), waiting.size())
                && waiting.get(own).id().equals(changes.get(own).id())) {
            own++;
        }
        waiting.subList(0, own).clear();
        if (waiting.isEmpty()) {
            others.clear();
        }
        List<Change> rest = changes.subList(own, changes.size());
        if (!rest.isEmpty()) {
            rebase(() -> rest.forEach(this::replay));
        }
    }

    /** Takes in a whole later state of the file. Elements that are in both stay the same objects. */
    public void receive(Plan plan, Lineage lineage) {
        rebase(() -> {
            waiting.removeIf(each -> lineage.covers(each.id()));
            List<Operation> difference = Comparison.between(document.plan(), plan);
            Instant now = clock.instant().truncatedTo(ChronoUnit.SECONDS);
            replay(new Change(new ChangeId(lineage.generation(), 0), "", now, "", difference));
        });
    }

    /** Takes the oldest change out of the plan again, as the file will never hold it. */
    public void refuseOldest(Refusal reason) {
        rebase(() -> refuse(waiting.remove(0).meant(), reason));
    }

    private void replay(Change change) {
        document.replay(change.operations());
        if (!waiting.isEmpty()) {
            others.add(change);
        }
    }

    private void rebase(Runnable underneath) {
        try {
            document.replayTogether(() -> {
                for (int i = waiting.size() - 1; i >= 0; i--) {
                    document.replay(Operation.inverse(waiting.get(i).applied()));
                }
                try {
                    underneath.run();
                } finally {
                    reapply();
                }
            });
        } finally {
            report();
        }
    }

    private void reapply() {
        Merger merger = new Merger(document, others);
        Map<ChangeId, List<Operation>> applied = new HashMap<>();
        for (ListIterator<Waiting> each = waiting.listIterator(); each.hasNext(); ) {
            Waiting old = each.next();
            Change meant = old.meant();
            if (applied.containsKey(old.reverts())) {
                meant = meant.withOperations(Operation.inverse(applied.get(old.reverts())));
            }
            Waiting merged = merge(merger, new Waiting(meant, old.reverts(), old.applied(), old.settled()));
            applied.put(merged.id(), merged.applied());
            document.history().amend(merged.id(), merged.applied());
            if (merged.settled() && merged.applied().isEmpty()) {
                each.remove();
            } else {
                each.set(merged);
            }
        }
    }

    private Waiting merge(Merger merger, Waiting old) {
        Change meant = old.meant();
        boolean edit = old.reverts() == null;
        if (!old.settled()) {
            try {
                Merger.Outcome outcome = edit ? merger.edit(meant) : merger.undo(meant);
                if (!outcome.complete()) {
                    notices.add(Messages.get(edit ? "merge.conflict" : "merge.partly", meant.label()));
                }
                return new Waiting(meant, old.reverts(), outcome.applied(), false);
            } catch (Refusal reason) {
                refuse(meant, reason);
            }
        }
        boolean asConflict = edit && meant.id().counter() <= offlineUpTo;
        return new Waiting(meant, old.reverts(), merger.refused(meant, asConflict), true);
    }

    private void refuse(Change change, Refusal reason) {
        refused.put(change.id(), reason);
        notices.add(Messages.get("merge.refused", change.label(), reason.getMessage()));
        document.history().amend(change.id(), List.of());
    }

    /** Only now is the plan in a state that others may look at. */
    private void report() {
        Map<ChangeId, Refusal> decided = new LinkedHashMap<>(refused);
        List<String> sentences = List.copyOf(notices);
        refused.clear();
        notices.clear();
        decided.forEach(refusals);
        sentences.forEach(document::notice);
    }
}
