package org.planwright.cli.script;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.core.document.PlanDocument;
import org.planwright.model.Element;

/**
 * What {@code set} cannot learn from a feature's Ecore classes. A feature needs none for its fields to be set. Both
 * methods run within the edit, so a refusal leaves nothing behind. One instance serves all plans.
 */
public interface FeatureFields {
    /**
     * Runs first. It may add an extension that the request speaks of, and sets the fields that are no features.
     *
     * @return the names that it takes for this element, whether or not the request has them
     */
    List<String> set(PlanDocument document, Element element, Request request);

    /** A feature of an extension, or of an element inside one, has a new value. Refuses that, or does what follows. */
    void changed(PlanDocument document, Element element, EStructuralFeature feature);
}
