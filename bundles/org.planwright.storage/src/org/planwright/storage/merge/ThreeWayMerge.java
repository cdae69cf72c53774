package org.planwright.storage.merge;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.change.Ids;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Place;
import org.planwright.core.change.Value;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.storage.text.Messages;

/** Merges two copies of a plan against their ancestor, as if ours had been offline while theirs was edited. */
public final class ThreeWayMerge {
    private final PlanDocument document;
    private final Merger merger;
    private final Authorship ourAuthors;
    /** The elements that steps yet to be decided will create. */
    private final Set<String> promised = new HashSet<>();

    private final String writer = Ids.random();
    private long counter;

    /** A plan, and the changes that led to it, which give conflicts their authors and times. */
    public record Copy(Plan plan, List<Change> history) {}

    private ThreeWayMerge(PlanDocument document, List<Change> theirs, Authorship ourAuthors) {
        this.document = document;
        this.merger = new Merger(document, theirs);
        this.ourAuthors = ourAuthors;
    }

    /**
     * Returns a new plan, with a conflict for each edit that does not stand. The three plans are only read.
     *
     * @throws Refusal if they are not copies of one plan
     */
    public static Plan merge(Plan base, Copy ours, Copy theirs, Clock clock) {
        if (!base.getId().equals(ours.plan().getId())
                || !base.getId().equals(theirs.plan().getId())) {
            throw new Refusal(Messages.get("compare.unrelated"));
        }
        PlanDocument document = new PlanDocument(EcoreUtil.copy(theirs.plan()), "", clock);
        List<Change> theirChanges = new Authorship(theirs.history(), unknown("compare.theirs", clock))
                .attribute(Comparison.between(base, theirs.plan()));
        ThreeWayMerge merge = new ThreeWayMerge(
                document, theirChanges, new Authorship(ours.history(), unknown("compare.ours", clock)));
        List<Operation> difference = Comparison.between(base, ours.plan()).stream()
                .flatMap(merge::withoutCommonCreation)
                .toList();
        difference.stream()
                .filter(Operation.Create.class::isInstance)
                .forEach(each -> merge.promised.add(each.elementId()));
        merge.decide(MergeSteps.of(difference, ours.plan()));
        return document.release();
    }

    private static Change unknown(String labelKey, Clock clock) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.SECONDS);
        return new Change(new ChangeId(Ids.random(), 0), "", now, Messages.get(labelKey), List.of());
    }

    /** Both copies may have got an element from a third. Each has then edited it, starting from its defaults. */
    private Stream<Operation> withoutCommonCreation(Operation operation) {
        if (operation instanceof Operation.Create create && isThere(create)) {
            return create.fields().stream()
                    .map(field ->
                            new Operation.Update(create.elementId(), field.feature(), Value.DEFAULT, field.value()));
        }
        return Stream.of(operation);
    }

    private boolean isThere(Operation.Create create) {
        return document.index()
                .find(create.elementId())
                .filter(existing -> existing.eClass() == create.type()
                        && existing.eContainer() instanceof Element parent
                        && parent.getId().equals(create.place().parentId()))
                .isPresent();
    }

    private void decide(List<List<Operation>> steps) {
        List<List<Operation>> open = steps;
        for (int before = 0; before != open.size(); ) {
            before = open.size();
            open = leftAfterTrying(open);
        }
        // Some steps hold only together, such as two links that swap their ends.
        if (open.isEmpty() || tryToApply(open.stream().flatMap(List::stream).toList())) {
            return;
        }
        for (List<Operation> step : open) {
            try {
                merger.edit(change(step));
            } catch (Refusal reason) {
                if (merger.lessened(change(step), reason).isEmpty()
                        && merger.refused(change(step), true).isEmpty()) {
                    throw new Refusal(Messages.get("compare.full"), reason);
                }
            }
        }
    }

    private List<List<Operation>> leftAfterTrying(List<List<Operation>> steps) {
        List<List<Operation>> left = new ArrayList<>();
        Set<String> unplaced = new HashSet<>();
        for (List<Operation> step : steps) {
            Set<String> own = step.stream().map(Operation::elementId).collect(Collectors.toSet());
            boolean early = step.get(0) instanceof Operation.Delete
                    ? !left.isEmpty()
                    : MergeSteps.needs(step).anyMatch(id -> promised.contains(id) && !own.contains(id));
            Optional<Place> place = MergeSteps.place(step);
            if (early || place.map(Place::afterId).filter(unplaced::contains).isPresent() || !tryToApply(step)) {
                left.add(step);
                place.ifPresent(missed -> unplaced.add(step.get(0).elementId()));
            } else {
                promised.removeAll(own);
            }
        }
        return left;
    }

    private boolean tryToApply(List<Operation> step) {
        try {
            merger.edit(change(step));
            return true;
        } catch (Refusal breaksARule) {
            return false;
        }
    }

    private Change change(List<Operation> step) {
        Change made = ourAuthors.of(step.get(0));
        return new Change(new ChangeId(writer, ++counter), made.author(), made.time(), made.label(), step);
    }
}
