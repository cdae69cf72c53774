package org.planwright.core.change;

import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.model.PlanPackage;

/** The value of one attribute or reference of an element. */
public record Field(EStructuralFeature feature, Value value) {
    /** Whether a feature is stored as a field, as opposed to being the id, a list of children, or derived. */
    public static boolean isField(EStructuralFeature feature) {
        return !feature.isTransient()
                && !feature.isDerived()
                && feature != PlanPackage.Literals.ELEMENT__ID
                && !(feature instanceof EReference reference && (reference.isContainment() || reference.isContainer()));
    }
}
