package org.planwright.core.document;

import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.model.Element;

/** One feature of one element. */
public record Slot(Element owner, EStructuralFeature feature) {
    /** The list that holds the element now. */
    static Slot holding(Element element) {
        return new Slot((Element) element.eContainer(), element.eContainmentFeature());
    }

    /** The live list of a containment feature. */
    @SuppressWarnings("unchecked")
    public EList<Element> children() {
        return (EList<Element>) owner.eGet(feature);
    }
}
