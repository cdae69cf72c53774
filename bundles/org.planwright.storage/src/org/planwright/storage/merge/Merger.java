package org.planwright.storage.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.change.Field;
import org.planwright.core.change.Ids;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Place;
import org.planwright.core.document.Fit;
import org.planwright.core.document.Objection;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.model.Conflict;
import org.planwright.model.ConflictKind;
import org.planwright.model.PlanPackage;

/** Applies changes of this document once more, after changes of others that they did not know of. */
final class Merger {
    private final PlanDocument document;
    private final Graveyard graveyard;
    private final Map<Subject, Change> lastEditors = new HashMap<>();

    /** One field of an element; without a feature, its place or the element as a whole. */
    private record Subject(String elementId, @Nullable EStructuralFeature feature) {
        static Subject of(Operation operation) {
            return new Subject(
                    operation.elementId(), operation instanceof Operation.Update update ? update.feature() : null);
        }
    }

    /**
     * What became of a change.
     *
     * @param applied all that it did to the plan, the creation of conflicts included
     * @param complete false if any of it was left out, or it displaced an edit of somebody else
     */
    record Outcome(List<Operation> applied, boolean complete) {}

    Merger(PlanDocument document, List<Change> others) {
        this.document = document;
        this.graveyard = new Graveyard(document.index());
        for (Change change : others) {
            graveyard.buryDeleted(change.operations());
            for (Operation operation : change.operations()) {
                lastEditors.put(Subject.of(operation), change);
            }
        }
    }

    /** @throws Refusal if the result would break a rule; the plan is then as it was */
    Outcome edit(Change change) {
        Fit fit = Fit.overriding(change.operations(), document.index());
        List<Operation> applied = new ArrayList<>(document.replayChecked(fit.operations()));
        List<Loss> losses = new ArrayList<>();
        for (Operation restoring : fit.overwritten()) {
            losses.add(new Loss(ConflictKind.OVERWRITTEN, editor(restoring, change), restoring, List.of(restoring)));
        }
        graveyard.buryDeleted(applied);
        losses.addAll(buriedWork(change, applied));
        if (!fit.dropped().isEmpty()) {
            losses.add(new Loss(ConflictKind.DELETED, change, fit.dropped().get(0), graveyard.absorb(fit.dropped())));
        }
        try {
            applied.addAll(keep(losses, change.id()));
        } catch (Refusal full) {
            document.replay(Operation.inverse(applied));
            throw full;
        }
        return new Outcome(applied, losses.isEmpty());
    }

    /** Applies the lesser form of a refused edit, if the rule knows one and that holds. */
    Optional<Outcome> lessened(Change change, Refusal reason) {
        try {
            return reason instanceof Objection objection
                    ? Optional.of(edit(change.withOperations(objection.lessened(change.operations()))))
                    : Optional.empty();
        } catch (Refusal again) {
            return Optional.empty();
        }
    }

    /** @throws Refusal if the result would break a rule; the plan is then as it was */
    Outcome undo(Change change) {
        Fit fit = Fit.yielding(change.operations(), document.index());
        List<Operation> applied = document.replayChecked(fit.operations());
        graveyard.absorb(fit.dropped().stream()
                .filter(Operation.Create.class::isInstance)
                .toList());
        return new Outcome(applied, fit.dropped().isEmpty());
    }

    /**
     * Remembers a refused change, for those that built on it.
     *
     * @return the operations that keep it as a conflict, if that is wanted and possible
     */
    List<Operation> refused(Change change, boolean asConflict) {
        List<Operation> operations = change.operations();
        graveyard.absorb(
                operations.stream().filter(Operation.Create.class::isInstance).toList());
        if (!asConflict || operations.isEmpty()) {
            return List.of();
        }
        try {
            return keep(List.of(new Loss(ConflictKind.REFUSED, change, operations.get(0), operations)), change.id());
        } catch (Refusal full) {
            return List.of();
        }
    }

    /** What a deletion took with it that its author had not seen: one loss for each change that had made it. */
    private List<Loss> buriedWork(Change change, List<Operation> applied) {
        Map<Subject, Operation> meant = new HashMap<>();
        change.operations().forEach(operation -> meant.put(Subject.of(operation), operation));
        Map<ChangeId, List<Operation>> unseen = new LinkedHashMap<>();
        for (Operation operation : applied) {
            if (isUnseen(operation, meant)) {
                unseen.computeIfAbsent(editor(operation, change).id(), id -> new ArrayList<>())
                        .add(operation);
            }
        }
        // What nobody touched has mostly come along inside something that was moved, and is restored with that.
        List<Operation> untouched = new ArrayList<>(unseen.getOrDefault(change.id(), List.of()));
        unseen.remove(change.id());
        List<Loss> losses = new ArrayList<>();
        unseen.values().forEach(operations -> losses.add(buried(operations, change)));
        Set<Subject> restorable = new HashSet<>();
        losses.forEach(loss -> loss.restoring().forEach(operation -> restorable.add(Subject.of(operation))));
        untouched.removeIf(operation -> restorable.contains(Subject.of(operation)));
        if (!untouched.isEmpty()) {
            losses.add(buried(untouched, change));
        }
        return losses;
    }

    private Loss buried(List<Operation> unseen, Change deletion) {
        Operation first = unseen.get(0);
        return new Loss(
                ConflictKind.DELETED, editor(first, deletion), first, graveyard.absorb(Operation.inverse(unseen)));
    }

    private static boolean isUnseen(Operation operation, Map<Subject, Operation> meant) {
        Subject subject = Subject.of(operation);
        if (operation instanceof Operation.Delete now) {
            return !(meant.get(subject) instanceof Operation.Delete seen
                    && seen.fields().equals(now.fields())
                    && seen.place().parentId().equals(now.place().parentId()));
        }
        // A reference that let go of a deleted element, unless it is the field of an element that two created.
        return operation instanceof Operation.Update
                && !meant.containsKey(subject)
                && !(meant.get(new Subject(operation.elementId(), null)) instanceof Operation.Create);
    }

    /** The last change of others to what the operation concerns. */
    private Change editor(Operation operation, Change otherwise) {
        Stream<Subject> subjects = operation instanceof Operation.Delete delete
                ? delete.type().getEAllStructuralFeatures().stream().map(each -> new Subject(delete.elementId(), each))
                : Stream.of(Subject.of(operation));
        return Stream.concat(subjects, Stream.of(new Subject(operation.elementId(), null)))
                .filter(lastEditors::containsKey)
                .map(lastEditors::get)
                .findFirst()
                .orElse(otherwise);
    }

    private List<Operation> keep(List<Loss> losses, ChangeId merged) {
        if (losses.isEmpty()) {
            return List.of();
        }
        List<Conflict> known = document.plan().getConflicts();
        String afterId = known.isEmpty() ? null : known.get(known.size() - 1).getId();
        List<Operation> creations = new ArrayList<>();
        for (Loss loss : losses) {
            Conflict conflict = loss.toConflict(merged);
            // A record that vanished and is written again brings the conflicts of its first merge along.
            while (document.index().find(conflict.getId()).isPresent()) {
                conflict.setId(Ids.asGuid(conflict.getId() + " again").toString());
            }
            Place place = new Place(
                    document.plan().getId(),
                    PlanPackage.Literals.PLAN__CONFLICTS,
                    afterId,
                    known.size() + creations.size());
            creations.add(new Operation.Create(
                    conflict.getId(), conflict.eClass(), place, Field.allOf(conflict, conflict::eGet)));
            afterId = conflict.getId();
        }
        return document.replayChecked(creations);
    }
}
