package org.planwright.core.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.core.change.Field;
import org.planwright.model.Element;
import org.planwright.model.PlanPackage;

/**
 * What one transaction did to the objects of this copy of the plan, for indexes and rules to follow.
 *
 * @param created new elements, descendants included
 * @param deleted elements that left the plan, descendants included
 * @param moved elements with a new parent or position, without their descendants
 * @param touched the fields and child lists that changed, on elements that were there before
 * @param edited the elements that are in the plan and are new, moved, or have a changed field or other extensions
 * @param features those of the touched slots
 */
public record Delta(
        Set<Element> created,
        Set<Element> deleted,
        Set<Element> moved,
        Set<Slot> touched,
        Set<Element> edited,
        Set<EStructuralFeature> features) {
    static Delta of(Set<Element> created, Set<Element> deleted, Set<Element> moved, Set<Slot> touched) {
        Set<EStructuralFeature> features = new HashSet<>();
        touched.forEach(slot -> features.add(slot.feature()));
        Set<EStructuralFeature> editing = features.stream()
                .filter(feature -> Field.isField(feature) || feature == PlanPackage.Literals.EXTENSIBLE__EXTENSIONS)
                .collect(Collectors.toSet());
        List<Element> edited = new ArrayList<>(created);
        edited.addAll(moved);
        for (Slot slot : touched) {
            if (editing.contains(slot.feature()) && (deleted.isEmpty() || !deleted.contains(slot.owner()))) {
                edited.add(slot.owner());
            }
        }
        // The slots of one feature have an owner each.
        boolean distinct = editing.size() <= 1 && created.isEmpty() && moved.isEmpty();
        return new Delta(
                created,
                deleted,
                moved,
                touched,
                distinct ? new ListedSet<>(edited) : new LinkedHashSet<>(edited),
                features);
    }

    /** Whether any of these changed, on any element that was there before. */
    public boolean touches(Set<? extends EStructuralFeature> some) {
        return !Collections.disjoint(features, some);
    }
}
