package org.planwright.storage.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Place;
import org.planwright.core.change.Value;
import org.planwright.core.document.Trees;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;

/**
 * Splits the difference between a copy and its ancestor into steps that can each stand or fall alone, so that one clash
 * does not turn everything else into a conflict.
 */
final class MergeSteps {
    private MergeSteps() {}

    /**
     * Deleted links come first, as they may be in the way of new ones. Then come the elements of the copy from the top,
     * so that each finds its parent and its neighbour in place. Other deletions come last, when what stays has left.
     */
    static List<List<Operation>> of(List<Operation> difference, Plan copy) {
        List<Operation> unlinking = new ArrayList<>();
        List<Operation> deletions = new ArrayList<>();
        Map<String, List<Operation>> placing = new HashMap<>();
        Map<String, List<Operation>> updating = new HashMap<>();
        Map<String, String> roots = Comparison.subtreeRoots(
                difference.stream().filter(Operation.Create.class::isInstance).toList());
        for (Operation operation : difference) {
            if (operation instanceof Operation.Delete delete) {
                (delete.type() == PlanPackage.Literals.LINK ? unlinking : deletions).add(delete);
            } else {
                String id = roots.getOrDefault(operation.elementId(), operation.elementId());
                (operation instanceof Operation.Update ? updating : placing)
                        .computeIfAbsent(id, key -> new ArrayList<>())
                        .add(operation);
            }
        }
        List<List<Operation>> steps = new ArrayList<>();
        Consumer<List<Operation>> add = step -> {
            if (!step.isEmpty()) {
                steps.add(step);
            }
        };
        add.accept(unlinking);
        Trees.walk(copy, element -> add.accept(placing.getOrDefault(element.getId(), List.of())));
        Trees.walk(copy, element -> add.accept(updating.getOrDefault(element.getId(), List.of())));
        add.accept(deletions);
        return steps;
    }

    /** The ids of the elements that a step puts something into, or refers to. */
    static Stream<String> needs(List<Operation> step) {
        return step.stream().flatMap(operation -> {
            if (operation instanceof Operation.Create create) {
                return Stream.concat(
                        Stream.of(create.place().parentId()),
                        create.fields().stream().flatMap(field -> targets(field.feature(), field.value())));
            } else if (operation instanceof Operation.Update update) {
                return targets(update.feature(), update.after());
            }
            return operation instanceof Operation.Move move
                    ? Stream.of(move.to().parentId())
                    : Stream.<String>empty();
        });
    }

    /** Where a step puts its element, if it is one that does. */
    static Optional<Place> place(List<Operation> step) {
        if (step.get(0) instanceof Operation.Create create) {
            return Optional.of(create.place());
        }
        return step.get(0) instanceof Operation.Move move ? Optional.of(move.to()) : Optional.empty();
    }

    private static Stream<String> targets(EStructuralFeature feature, Value value) {
        return feature instanceof EReference ? value.literals().stream() : Stream.empty();
    }
}
