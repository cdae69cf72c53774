package org.planwright.core.document;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.planwright.model.Element;
import org.planwright.model.PlanPackage;

/** Several transactions that listeners see as one. An element that leaves and comes back stays the same object. */
final class Sequence {
    private final Set<Element> created = new LinkedHashSet<>();
    private final Set<Element> deleted = new LinkedHashSet<>();
    private final Set<Element> moved = new LinkedHashSet<>();
    private final Set<Slot> touched = new LinkedHashSet<>();
    private final Map<String, Element> absent = new HashMap<>();

    /** The objects that have left the plan, by id. */
    Map<String, Element> absent() {
        return absent;
    }

    void add(Delta delta) {
        for (Element element : delta.created()) {
            absent.remove(element.getId());
            if (deleted.remove(element)) {
                moved.add(element);
                element.eClass().getEAllStructuralFeatures().stream()
                        .filter(feature -> feature != PlanPackage.Literals.ELEMENT__ID)
                        .forEach(feature -> touched.add(new Slot(element, feature)));
            } else {
                created.add(element);
            }
        }
        for (Element element : delta.deleted()) {
            absent.put(element.getId(), element);
            if (!created.remove(element)) {
                deleted.add(element);
            }
        }
        moved.addAll(delta.moved());
        touched.addAll(delta.touched());
    }

    Delta net(ElementIndex index) {
        Predicate<Element> survivor = element -> index.contains(element) && !created.contains(element);
        moved.removeIf(survivor.negate());
        touched.removeIf(slot -> !survivor.test(slot.owner()));
        return Delta.of(created, deleted, moved, touched);
    }
}
