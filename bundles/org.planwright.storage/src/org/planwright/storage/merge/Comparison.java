package org.planwright.storage.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.core.change.Field;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Place;
import org.planwright.core.change.Value;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Slot;
import org.planwright.core.document.Trees;
import org.planwright.model.Element;
import org.planwright.model.Plan;

/** Finds the operations that turn one state of a plan into another. Elements are matched by id. */
public final class Comparison {
    private final Map<String, Spot> before = new LinkedHashMap<>();
    private final List<Operation> operations = new ArrayList<>();

    private record Spot(Element element, Place place) {}

    private Comparison() {}

    /**
     * The plans themselves are matched whatever their ids, and go by the id of the first. The cost follows their size.
     */
    public static List<Operation> between(Plan from, Plan to) {
        Comparison comparison = new Comparison();
        forEachList(
                from,
                from.getId(),
                spots -> spots.forEach(
                        spot -> comparison.before.put(spot.element().getId(), spot)));
        comparison.compareFields(from, to);
        forEachList(to, from.getId(), comparison::compareList);
        comparison
                .before
                .values()
                .forEach(gone -> comparison.operations.add(creation(gone).inverse()));
        return comparison.operations;
    }

    /** For each element that the operations create or delete, the topmost one that it comes or goes with. */
    public static Map<String, String> subtreeRoots(List<Operation> operations) {
        Map<String, String> parents = new HashMap<>();
        for (Operation operation : operations) {
            if (operation instanceof Operation.Create create) {
                parents.put(create.elementId(), create.place().parentId());
            } else if (operation instanceof Operation.Delete delete) {
                parents.putIfAbsent(delete.elementId(), delete.place().parentId());
            }
        }
        Map<String, String> roots = new HashMap<>();
        for (String id : parents.keySet()) {
            String root = id;
            // The bound matters only where an id went to an element of another class, which can close a circle.
            for (int level = 0; level < 2 * Limits.ROW_LEVELS && parents.containsKey(parents.get(root)); level++) {
                root = parents.getOrDefault(root, root);
            }
            roots.put(id, root);
        }
        return roots;
    }

    private static void forEachList(Plan plan, String planId, Consumer<List<Spot>> visitor) {
        Trees.walk(plan, parent -> {
            for (EReference list : parent.eClass().getEAllContainments()) {
                if (parent.eIsSet(list)) {
                    List<Spot> spots = new ArrayList<>();
                    String parentId = parent == plan ? planId : parent.getId();
                    String afterId = null;
                    for (Element child : new Slot(parent, list).children()) {
                        spots.add(new Spot(child, new Place(parentId, list, afterId, spots.size())));
                        afterId = child.getId();
                    }
                    visitor.accept(spots);
                }
            }
        });
    }

    private void compareList(List<Spot> spots) {
        List<Operation.Move> reordered = new ArrayList<>();
        for (Spot spot : spots) {
            String id = spot.element().getId();
            Spot old = before.get(id);
            if (old == null || old.element().eClass() != spot.element().eClass()) {
                operations.add(creation(spot));
                continue;
            }
            before.remove(id);
            compareFields(old.element(), spot.element());
            boolean sameList = old.place().parentId().equals(spot.place().parentId())
                    && old.place().list() == spot.place().list();
            Operation.Move move = new Operation.Move(id, old.place(), spot.place());
            if (sameList) {
                reordered.add(move);
            } else {
                operations.add(move);
            }
        }
        addFewest(reordered);
    }

    /** The longest run that is still in its old order stays, and only the others move. */
    private void addFewest(List<Operation.Move> moves) {
        int[] lastIndexes = new int[moves.size()];
        int[] runLengths = new int[moves.size()];
        int longest = 0;
        for (int i = 0; i < moves.size(); i++) {
            int oldIndex = moves.get(i).from().index();
            int slot = -Arrays.binarySearch(lastIndexes, 0, longest, oldIndex) - 1;
            lastIndexes[slot] = oldIndex;
            runLengths[i] = slot + 1;
            longest = Math.max(longest, slot + 1);
        }
        for (int i = moves.size() - 1; i >= 0; i--) {
            if (runLengths[i] == longest) {
                longest--;
            } else {
                operations.add(moves.get(i));
            }
        }
    }

    private void compareFields(Element old, Element now) {
        for (EStructuralFeature feature : now.eClass().getEAllStructuralFeatures()) {
            if (Field.isField(feature) && !Objects.equals(old.eGet(feature), now.eGet(feature))) {
                Value from = Value.of(old, feature);
                Value to = Value.of(now, feature);
                if (!from.equals(to)) {
                    operations.add(new Operation.Update(old.getId(), feature, from, to));
                }
            }
        }
    }

    private static Operation creation(Spot spot) {
        Element element = spot.element();
        return new Operation.Create(
                element.getId(), element.eClass(), spot.place(), Field.allOf(element, element::eGet));
    }
}
