package org.planwright.storage.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Change;
import org.planwright.core.change.ChangeId;
import org.planwright.core.change.Operation;

/** Who made the differences between a copy and its ancestor, as far as the copy's history tells. */
final class Authorship {
    private final Map<Subject, Change> lastEditors = new HashMap<>();
    private final Change unknown;

    private record Subject(String elementId, @Nullable EStructuralFeature feature) {
        static Subject of(Operation operation) {
            return new Subject(
                    operation.elementId(), operation instanceof Operation.Update update ? update.feature() : null);
        }
    }

    /** @param unknown stands in where the history is silent */
    Authorship(List<Change> history, Change unknown) {
        this.unknown = unknown;
        history.forEach(change -> change.operations().forEach(each -> lastEditors.put(Subject.of(each), change)));
    }

    Change of(Operation operation) {
        return lastEditors.getOrDefault(
                Subject.of(operation), lastEditors.getOrDefault(new Subject(operation.elementId(), null), unknown));
    }

    /** The operations, shared out among the changes that made them. */
    List<Change> attribute(List<Operation> operations) {
        Map<ChangeId, List<Operation>> shares = new LinkedHashMap<>();
        operations.forEach(each ->
                shares.computeIfAbsent(of(each).id(), id -> new ArrayList<>()).add(each));
        return shares.values().stream()
                .map(share -> of(share.get(0)).withOperations(share))
                .toList();
    }
}
