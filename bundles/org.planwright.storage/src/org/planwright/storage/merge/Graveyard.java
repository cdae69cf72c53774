package org.planwright.storage.merge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.planwright.core.change.Field;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Place;
import org.planwright.core.document.ElementIndex;

/** Elements that are no longer in the plan, each as the operation that would bring it back. */
final class Graveyard {
    private final ElementIndex index;
    private final Map<String, Operation.Create> graves = new HashMap<>();
    private final Map<String, Set<String>> dependents = new HashMap<>();

    Graveyard(ElementIndex index) {
        this.index = index;
    }

    void buryDeleted(List<Operation> operations) {
        for (Operation operation : operations) {
            if (operation instanceof Operation.Delete && operation.inverse() instanceof Operation.Create grave) {
                bury(grave);
            }
        }
    }

    private void bury(Operation.Create grave) {
        graves.put(grave.elementId(), grave);
        for (String needed : grave.needs()) {
            dependents.computeIfAbsent(needed, id -> new LinkedHashSet<>()).add(grave.elementId());
        }
    }

    /**
     * Lets operations that could not be applied to the plan take effect here instead.
     *
     * @return the operations that bring back what they concern, as they would have left it
     */
    List<Operation> absorb(List<Operation> lost) {
        Set<String> concerned = new LinkedHashSet<>();
        List<Operation> onTheLiving = new ArrayList<>();
        for (Operation operation : lost) {
            concerned.add(operation.elementId());
            concerned.addAll(targets(operation));
            if (operation instanceof Operation.Create create) {
                bury(create);
            } else if (isBuried(operation.elementId())) {
                bury(amended(graves.get(operation.elementId()), operation));
            } else {
                onTheLiving.add(operation);
            }
        }
        List<Operation> restoring = exhume(concerned);
        restoring.addAll(onTheLiving);
        return restoring;
    }

    private static List<String> targets(Operation operation) {
        if (operation instanceof Operation.Update update && update.feature() instanceof EReference) {
            return update.after().literals();
        }
        return operation instanceof Operation.Move move ? List.of(move.to().parentId()) : List.of();
    }

    private static Operation.Create amended(Operation.Create grave, Operation edit) {
        List<Field> fields = new ArrayList<>(grave.fields());
        if (edit instanceof Operation.Update update) {
            fields.removeIf(field -> field.feature() == update.feature());
            fields.add(new Field(update.feature(), update.after()));
        }
        Place place = edit instanceof Operation.Move move ? move.to() : grave.place();
        return new Operation.Create(grave.elementId(), grave.type(), place, fields);
    }

    /** The elements with all they cannot stand without, and then whatever could stand again with those. */
    private List<Operation> exhume(Collection<String> ids) {
        Set<String> raised = new LinkedHashSet<>();
        Deque<String> open = new ArrayDeque<>(ids);
        while (!open.isEmpty()) {
            String id = open.pop();
            if (isBuried(id) && raised.add(id)) {
                open.addAll(graves.get(id).needs());
            }
        }
        open.addAll(raised);
        while (!open.isEmpty()) {
            for (String id : dependents.getOrDefault(open.pop(), Set.of())) {
                if (isBuried(id) && canStand(id, raised) && raised.add(id)) {
                    open.add(id);
                }
            }
        }
        return raised.stream().map(graves::get).collect(Collectors.toCollection(ArrayList::new));
    }

    private boolean canStand(String id, Set<String> raised) {
        return graves.get(id).needs().stream()
                .allMatch(
                        needed -> raised.contains(needed) || index.find(needed).isPresent());
    }

    private boolean isBuried(String id) {
        return graves.containsKey(id) && index.find(id).isEmpty();
    }
}
