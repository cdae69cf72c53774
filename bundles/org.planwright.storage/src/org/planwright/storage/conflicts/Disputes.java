package org.planwright.storage.conflicts;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.core.change.Change;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Place;
import org.planwright.core.change.Value;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.text.DateText;
import org.planwright.core.text.FieldText;
import org.planwright.core.words.Names;
import org.planwright.model.Conflict;
import org.planwright.model.ConflictKind;
import org.planwright.model.Element;
import org.planwright.model.PlanPackage;
import org.planwright.storage.text.Messages;

/** Describes conflicts. The history, oldest first, tells who made the side that stands. */
public final class Disputes {
    private final PlanDocument document;
    private final List<Change> history;
    private final FieldText text;

    public Disputes(PlanDocument document, List<Change> history, DateText dates) {
        this.document = document;
        this.history = history;
        text = new FieldText(dates, document.index()::find);
    }

    public Dispute describe(Conflict conflict) {
        List<Operation> restoring = Settlement.restoring(conflict).orElse(List.of());
        Optional<Element> element = document.index().find(conflict.getElementId());
        if (conflict.getKind() == ConflictKind.OVERWRITTEN && element.isPresent() && restoring.size() == 1) {
            return overwritten(conflict, element.get(), restoring.get(0));
        }
        if (conflict.getKind() == ConflictKind.REFUSED) {
            return new Dispute(
                    conflict.getId(),
                    Messages.get("dispute.refused"),
                    new Dispute.Side(Messages.get("dispute.without"), "", null),
                    lost(conflict, conflict.getLabel()));
        }
        Set<String> gone = restoring.stream()
                .filter(Operation.Create.class::isInstance)
                .map(Operation::elementId)
                .collect(Collectors.toCollection(HashSet::new));
        gone.add(conflict.getElementId());
        return new Dispute(
                conflict.getId(),
                Messages.get("dispute.deleted", deletedName(restoring)),
                standing(
                        Messages.get("dispute.staysDeleted"),
                        operation -> operation instanceof Operation.Delete && gone.contains(operation.elementId())),
                lost(conflict, Messages.get("dispute.restored", conflict.getLabel())));
    }

    private Dispute overwritten(Conflict conflict, Element element, Operation restoring) {
        String subject = text.element(element.getId());
        if (restoring instanceof Operation.Update update) {
            EStructuralFeature feature = update.feature();
            return new Dispute(
                    conflict.getId(),
                    Messages.get("dispute.field", Names.ofField(feature), subject),
                    standing(
                            text.value(feature, Value.of(element, feature)),
                            operation -> operation.elementId().equals(element.getId())
                                    && (operation instanceof Operation.Create
                                            || operation instanceof Operation.Update other
                                                    && other.feature() == feature)),
                    lost(conflict, text.value(feature, update.after())));
        }
        Place now = new Place(((Element) element.eContainer()).getId(), element.eContainmentFeature(), null, 0);
        return new Dispute(
                conflict.getId(),
                Messages.get("dispute.place", subject),
                standing(
                        text.place(now),
                        operation -> operation instanceof Operation.Move
                                && operation.elementId().equals(element.getId())),
                lost(conflict, restoring instanceof Operation.Move move ? text.place(move.to()) : conflict.getLabel()));
    }

    /** The outermost of the things that would come back. */
    private String deletedName(List<Operation> restoring) {
        return restoring.stream()
                .filter(Operation.Create.class::isInstance)
                .map(Operation.Create.class::cast)
                .sorted(Comparator.comparing(create ->
                        document.index().find(create.place().parentId()).isEmpty()))
                .flatMap(create -> create.fields().stream())
                .filter(field -> field.feature() == PlanPackage.Literals.LINKABLE__TEXT
                        || field.feature() == PlanPackage.Literals.COLUMN__TITLE)
                .flatMap(field -> field.value().literals().stream())
                .findFirst()
                .map(Names::quoted)
                .orElse(Messages.get("dispute.something"));
    }

    private Dispute.Side standing(String value, Predicate<Operation> cause) {
        for (int i = history.size() - 1; i >= 0; i--) {
            Change change = history.get(i);
            if (change.operations().stream().anyMatch(cause)) {
                return new Dispute.Side(value, change.author(), change.time());
            }
        }
        return new Dispute.Side(value, "", null);
    }

    private static Dispute.Side lost(Conflict conflict, String value) {
        return new Dispute.Side(value, conflict.getAuthor(), conflict.getTime());
    }
}
