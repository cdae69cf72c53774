package org.planwright.core.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.planwright.core.change.Field;
import org.planwright.core.change.Operation;
import org.planwright.model.Element;

/** Finds the elements that an undo must not delete, because the work of others would go with them. */
final class Spared {
    private final ElementIndex index;
    private final Map<Element, Operation.Delete> doomed = new LinkedHashMap<>();
    private final Set<Element> moving = new HashSet<>();
    private final Set<Slot> rewritten = new HashSet<>();

    Spared(List<Operation> operations, ElementIndex index) {
        this.index = index;
        for (Operation operation : operations) {
            if (operation instanceof Operation.Delete delete) {
                doomed.put(index.require(delete.elementId()), delete);
            } else if (operation instanceof Operation.Move) {
                moving.add(index.require(operation.elementId()));
            } else if (operation instanceof Operation.Update update) {
                rewritten.add(new Slot(index.require(update.elementId()), update.feature()));
            }
        }
    }

    Set<String> ids() {
        Deque<Element> open = new ArrayDeque<>();
        doomed.forEach((element, delete) -> {
            if (isEdited(element, delete) || holdsOthers(element) || isReferredTo(element)) {
                open.add(element);
            }
        });
        Set<String> ids = new HashSet<>();
        while (!open.isEmpty()) {
            Element element = open.pop();
            if (doomed.containsKey(element) && ids.add(element.getId())) {
                open.add((Element) element.eContainer());
                index.referencesOf(element).forEach(each -> open.addAll(ElementIndex.targets(element.eGet(each))));
            }
        }
        return ids;
    }

    private static boolean isEdited(Element element, Operation.Delete delete) {
        return !Fitter.isIn(element, delete.place())
                || !Field.allOf(element, element::eGet).equals(delete.fields());
    }

    private boolean holdsOthers(Element element) {
        return element.eContents().stream().anyMatch(child -> !doomed.containsKey(child) && !moving.contains(child));
    }

    private boolean isReferredTo(Element element) {
        return index.referrers(element).stream()
                .filter(referrer -> !doomed.containsKey(referrer))
                .anyMatch(referrer -> index.referencesOf(referrer).stream()
                        .anyMatch(reference -> !rewritten.contains(new Slot(referrer, reference))
                                && ElementIndex.targets(referrer.eGet(reference))
                                        .contains(element)));
    }
}
