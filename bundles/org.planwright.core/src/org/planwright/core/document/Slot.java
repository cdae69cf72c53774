package org.planwright.core.document;

import java.util.List;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Place;
import org.planwright.model.Element;

/** One feature of one element. */
public record Slot(Element owner, EStructuralFeature feature) {
    /** The list that holds the element now. */
    static Slot holding(Element element) {
        return new Slot((Element) element.eContainer(), element.eContainmentFeature());
    }

    /** A position in this list, in the state that has these children. */
    Place place(List<Element> siblings, int position) {
        String afterId = position == 0 ? null : siblings.get(position - 1).getId();
        return new Place(owner.getId(), (EReference) feature, afterId, position);
    }

    /** The live list of a containment feature. */
    @SuppressWarnings("unchecked")
    public EList<Element> children() {
        return (EList<Element>) owner.eGet(feature);
    }

    // Written out: the quick compiler cannot inline a record's own, and a large change has many slots.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Slot slot && owner == slot.owner && feature == slot.feature;
    }

    @Override
    public int hashCode() {
        return 31 * owner.hashCode() + feature.hashCode();
    }
}
