package org.planwright.core.document;

import java.util.LinkedHashSet;
import java.util.Set;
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
 */
public record Delta(
        Set<Element> created, Set<Element> deleted, Set<Element> moved, Set<Slot> touched, Set<Element> edited) {
    Delta(Set<Element> created, Set<Element> deleted, Set<Element> moved, Set<Slot> touched) {
        this(created, deleted, moved, touched, edited(created, deleted, moved, touched));
    }

    private static Set<Element> edited(
            Set<Element> created, Set<Element> deleted, Set<Element> moved, Set<Slot> touched) {
        Set<Element> edited = new LinkedHashSet<>(2 * (created.size() + moved.size() + touched.size()));
        edited.addAll(created);
        edited.addAll(moved);
        touched.stream()
                .filter(slot ->
                        Field.isField(slot.feature()) || slot.feature() == PlanPackage.Literals.EXTENSIBLE__EXTENSIONS)
                .map(Slot::owner)
                .filter(owner -> !deleted.contains(owner))
                .forEach(edited::add);
        return edited;
    }
}
