package org.planwright.core.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.core.change.Field;
import org.planwright.core.change.Ids;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Place;
import org.planwright.core.change.Value;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Element;

/** Decides, operation by operation, what still applies. It only reads the plan. */
final class Fitter {
    private final ElementIndex index;
    private final boolean yielding;
    private final Map<String, Operation.Create> creatable = new HashMap<>();
    private final List<Operation> fitted = new ArrayList<>();
    private final List<Operation> dropped = new ArrayList<>();
    private final List<Operation> overwritten = new ArrayList<>();

    Fitter(ElementIndex index, boolean yielding) {
        this.index = index;
        this.yielding = yielding;
    }

    Fit fit(List<Operation> operations) {
        findCreatable(operations);
        for (Operation operation : operations) {
            if (operation instanceof Operation.Create create) {
                create(create);
            } else if (operation instanceof Operation.Update update) {
                update(update);
            } else if (operation instanceof Operation.Move move) {
                move(move);
            } else if (index.find(operation.elementId()).isPresent()) {
                fitted.add(operation);
            }
        }
        if (yielding) {
            Set<String> spared = new Spared(fitted, index).ids();
            Predicate<Operation> isSpared =
                    operation -> operation instanceof Operation.Delete && spared.contains(operation.elementId());
            fitted.stream().filter(isSpared).forEach(dropped::add);
            fitted.removeIf(isSpared);
        }
        return new Fit(fitted, dropped, overwritten);
    }

    /** An element cannot be created without its parent and what it must refer to, which may be new as well. */
    private void findCreatable(List<Operation> operations) {
        Map<String, List<String>> dependents = new HashMap<>();
        for (Operation operation : operations) {
            if (operation instanceof Operation.Create create
                    && index.find(create.elementId()).isEmpty()) {
                creatable.put(create.elementId(), create);
                for (String needed : create.needs()) {
                    dependents.computeIfAbsent(needed, id -> new ArrayList<>()).add(create.elementId());
                }
            }
        }
        Deque<String> missing = new ArrayDeque<>();
        dependents.keySet().stream().filter(id -> !willExist(id)).forEach(missing::add);
        while (!missing.isEmpty()) {
            for (String dependent : dependents.getOrDefault(missing.pop(), List.of())) {
                if (creatable.remove(dependent) != null) {
                    missing.push(dependent);
                }
            }
        }
    }

    private boolean willExist(String id) {
        return creatable.containsKey(id) || index.find(id).isPresent();
    }

    private void create(Operation.Create create) {
        Optional<Element> existing = index.find(create.elementId());
        if (existing.isPresent()) {
            meet(create, existing.get());
        } else if (creatable.containsKey(create.elementId())) {
            List<Field> fields = new ArrayList<>();
            for (Field field : create.fields()) {
                Value possible = withoutMissing(field.feature(), field.value());
                fields.add(new Field(field.feature(), possible));
                if (!possible.equals(field.value())) {
                    dropped.add(new Operation.Update(create.elementId(), field.feature(), possible, field.value()));
                }
            }
            fitted.add(new Operation.Create(create.elementId(), create.type(), create.place(), fields));
        } else {
            dropped.add(create);
        }
    }

    /** Two who create an element with a derived id have both edited it, starting from its defaults. */
    private void meet(Operation.Create create, Element existing) {
        if (Ids.isDerived(create.elementId()) && existing.eClass() == create.type()) {
            for (Field field : create.fields()) {
                update(new Operation.Update(create.elementId(), field.feature(), Value.DEFAULT, field.value()));
            }
        } else if (yielding) {
            dropped.add(create);
        } else {
            throw new Refusal(Messages.get("rule.idTaken", Names.quoted(create.elementId())));
        }
    }

    private void update(Operation.Update update) {
        EStructuralFeature feature = update.feature();
        Optional<Element> element = index.find(update.elementId()).filter(feature.getEContainingClass()::isInstance);
        if (element.isEmpty() || !withoutMissing(feature, update.after()).equals(update.after())) {
            dropped.add(update);
            return;
        }
        Value now = Value.of(element.get(), feature);
        if (!now.equals(update.after())) {
            Operation.Update instead = new Operation.Update(update.elementId(), feature, now, update.after());
            decide(update, instead, now.equals(update.before()));
        }
    }

    private Value withoutMissing(EStructuralFeature feature, Value value) {
        return feature instanceof EReference
                ? new Value(value.literals().stream().filter(this::willExist).toList())
                : value;
    }

    /** Reordering among the same siblings never conflicts. A third parent does. */
    private void move(Operation.Move move) {
        Optional<Element> element = index.find(move.elementId());
        if (element.isEmpty() || !willExist(move.to().parentId())) {
            dropped.add(move);
        } else if (isIn(element.get(), move.from()) || isIn(element.get(), move.to())) {
            fitted.add(move);
        } else {
            decide(move, new Operation.Move(move.elementId(), Trees.placeOf(element.get()), move.to()), false);
        }
    }

    static boolean isIn(Element element, Place place) {
        return element.eContainer() instanceof Element parent
                && parent.getId().equals(place.parentId())
                && element.eContainmentFeature() == place.list();
    }

    private void decide(Operation original, Operation instead, boolean untouched) {
        if (untouched) {
            fitted.add(instead);
        } else if (yielding) {
            dropped.add(original);
        } else {
            fitted.add(instead);
            overwritten.add(instead.inverse());
        }
    }
}
