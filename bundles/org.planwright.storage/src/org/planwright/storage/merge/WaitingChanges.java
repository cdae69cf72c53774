package org.planwright.storage.merge;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.change.Operation;
import org.planwright.core.document.Objection;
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

    /** Nobody watches for the refusal of these, so a refusal keeps them as conflicts. */
    private final Set<ChangeId> offline = ConcurrentHashMap.newKeySet();

    private final List<Change> arrived = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private final Map<ChangeId, Refusal> refused = new LinkedHashMap<>();

    /**
     * Each merge starts again from what was meant, so that it leaves no conflict with a state that has passed.
     *
     * @param applied what the change does to the plan as it is now, and so what its record will say
     */
    private record Waiting(Intent meant, List<Operation> applied) {
        ChangeId id() {
            return meant.id();
        }

        boolean isWrittenAs(Change written) {
            return id().equals(written.id()) && applied.equals(written.operations());
        }
    }

    public WaitingChanges(PlanDocument document, Clock clock, BiConsumer<ChangeId, Refusal> refusals) {
        this.document = document;
        this.clock = clock;
        this.refusals = refusals;
    }

    /** A change that has just been made in the document. */
    public void add(Intent made) {
        waiting.add(new Waiting(made, made.change().operations()));
    }

    /** Any thread may ask. */
    public int size() {
        return waiting.size();
    }

    public boolean has(ChangeId change) {
        return waiting.stream().anyMatch(each -> each.id().equals(change));
    }

    /** The changes as they are to be written. Any thread may ask while no merge is running. */
    public List<Change> changes() {
        return List.copyOf(waiting).stream()
                .map(each -> each.meant().change().withOperations(each.applied()))
                .toList();
    }

    /** Says that nobody watches for the refusal of those that wait now. From any thread. */
    public void markOffline() {
        List.copyOf(waiting).forEach(each -> offline.add(each.id()));
    }

    /** They have reached the file in a snapshot. */
    public void clear() {
        waiting.clear();
        others.clear();
        offline.clear();
    }

    /**
     * Merges changes from an earlier opening into the plan, where they wait like any other.
     *
     * @param unseen the changes in the file that they may not have known of
     */
    public void adopt(List<Intent> earlier, List<Change> unseen) {
        Set<ChangeId> known = waiting.stream().map(Waiting::id).collect(Collectors.toCollection(HashSet::new));
        List<Waiting> added = unapplied(earlier.stream().filter(each -> known.add(each.id())));
        others.addAll(0, unseen);
        together(() -> waiting.addAll(reapply(added)));
    }

    private List<Waiting> unapplied(Stream<Intent> changes) {
        List<Waiting> unapplied =
                changes.map(each -> new Waiting(each, List.of())).toList();
        unapplied.forEach(each -> offline.add(each.id()));
        return unapplied;
    }

    /**
     * Takes in the next records of the file.
     *
     * @throws Refusal if one does not fit; those before it have been applied
     */
    public void receive(List<Change> changes) {
        int own = 0;
        while (own < Math.min(changes.size(), waiting.size())
                && waiting.get(own).isWrittenAs(changes.get(own))) {
            own++;
        }
        waiting.subList(0, own).clear();
        if (waiting.isEmpty()) {
            clear();
        }
        List<Change> rest = changes.subList(own, changes.size());
        if (!rest.isEmpty()) {
            Set<String> writers =
                    waiting.stream().map(each -> each.id().writer()).collect(Collectors.toSet());
            rebase(() -> rest.forEach(change -> {
                document.replay(change.operations());
                // Changes that were adopted, or had vanished, can be written by somebody else as well.
                if (!(writers.contains(change.id().writer()) && removeUpTo(change.id()))) {
                    remember(change);
                }
            }));
        }
    }

    private boolean removeUpTo(ChangeId last) {
        return waiting.removeIf(
                each -> each.id().writer().equals(last.writer()) && each.id().counter() <= last.counter());
    }

    /**
     * Takes in a whole other state of the file. Elements that are in both stay the same objects.
     *
     * @param missed the changes that led there, as far as they are known; they tell whose work a conflict holds
     * @param vanished changes that the file had before and now lacks; they wait again
     */
    public void receive(Plan plan, Lineage lineage, List<Change> missed, List<Change> vanished) {
        Set<ChangeId> own = waiting.stream().map(Waiting::id).collect(Collectors.toSet());
        rebase(() -> {
            List<Operation> difference = Comparison.between(document.plan(), plan);
            document.replay(difference);
            waiting.removeIf(each -> lineage.covers(each.id()));
            waiting.addAll(0, unapplied(vanished.stream().map(change -> new Intent(change, null, false))));
            Instant now = clock.instant().truncatedTo(ChronoUnit.SECONDS);
            others.add(new Change(new ChangeId(lineage.generation(), 0), "", now, "", difference));
            missed.stream().filter(change -> !own.contains(change.id())).forEach(this::remember);
        });
    }

    /** Takes the oldest change out of the plan again, as the file will never hold it. */
    public void refuseOldest(Refusal reason) {
        rebase(() -> refuse(waiting.remove(0).meant().change(), reason));
    }

    private void remember(Change change) {
        others.add(change);
        if (!change.id().writer().equals(document.lastChange().writer())) {
            arrived.add(change);
        }
    }

    private void rebase(Runnable underneath) {
        together(() -> {
            for (int i = waiting.size() - 1; i >= 0; i--) {
                document.replay(Operation.inverse(waiting.get(i).applied()));
            }
            try {
                underneath.run();
            } finally {
                List<Waiting> merged = reapply(waiting);
                // In one step for those who count them.
                synchronized (waiting) {
                    waiting.clear();
                    waiting.addAll(merged);
                }
            }
        });
    }

    private void together(Runnable replays) {
        try {
            document.replayTogether(replays);
        } finally {
            if (waiting.isEmpty()) {
                clear();
            }
            report();
        }
    }

    private List<Waiting> reapply(List<Waiting> changes) {
        Merger merger = new Merger(document, changes.isEmpty() ? List.of() : others);
        Map<ChangeId, List<Operation>> applied = new HashMap<>();
        List<Waiting> standing = new ArrayList<>();
        for (Waiting old : changes) {
            Intent meant = old.meant();
            if (applied.containsKey(meant.reverts())) {
                Change inverse = meant.change().withOperations(Operation.inverse(applied.get(meant.reverts())));
                meant = new Intent(inverse, meant.reverts(), meant.refused());
            }
            Waiting merged = merge(merger, meant);
            applied.put(merged.id(), merged.applied());
            document.history().amend(merged.id(), merged.applied());
            if (!merged.meant().refused() || !merged.applied().isEmpty()) {
                standing.add(merged);
            }
        }
        return standing;
    }

    private Waiting merge(Merger merger, Intent meant) {
        Change change = meant.change();
        boolean edit = meant.reverts() == null;
        if (!meant.refused()) {
            try {
                Merger.Outcome outcome = edit ? merger.edit(change) : merger.undo(change);
                if (!outcome.complete()) {
                    notices.add(Messages.get(edit ? "merge.conflict" : "merge.partly", change.label()));
                }
                return new Waiting(meant, outcome.applied());
            } catch (Refusal reason) {
                Optional<Merger.Outcome> lesser =
                        edit && offline.contains(change.id()) ? merger.lessened(change, reason) : Optional.empty();
                if (lesser.isPresent() && reason instanceof Objection objection) {
                    notices.add(
                            Messages.get("merge.lessened", change.label(), reason.getMessage(), objection.outcome()));
                    return new Waiting(meant, lesser.get().applied());
                }
                refuse(change, reason);
            }
        }
        return new Waiting(meant.asRefused(), merger.refused(change, edit && offline.contains(change.id())));
    }

    private void refuse(Change change, Refusal reason) {
        refused.put(change.id(), reason);
        notices.add(Messages.get("merge.refused", change.label(), reason.getMessage()));
        document.history().amend(change.id(), List.of());
    }

    /** Only now is the plan in a state that others may look at. */
    private void report() {
        Map<ChangeId, Refusal> decided = new LinkedHashMap<>(refused);
        List<Change> news = List.copyOf(arrived);
        List<String> sentences = List.copyOf(notices);
        refused.clear();
        arrived.clear();
        notices.clear();
        decided.forEach(refusals);
        news.forEach(document::announce);
        sentences.forEach(document::notice);
    }
}
