package org.planwright.core.document;

import java.util.Collection;
import java.util.List;
import org.planwright.model.Element;
import org.planwright.model.Plan;

/**
 * The rule of a package that extends plans. It is checked like the plan's own, also under the lock of a shared file.
 * One instance serves all documents and threads, so it keeps no state.
 */
public interface Aspect extends Rule {
    /** Those of the extension point. */
    List<Aspect> INSTALLED = Contributions.all("org.planwright.core.aspects", "aspect", Aspect.class);

    /** Within the edit of an import: takes out of the source what belongs to things that the document has. */
    void absorb(PlanDocument document, Plan source);

    /** Within the edit that deletes the elements: takes out of them what others still need. */
    default void rescue(PlanDocument document, Collection<? extends Element> doomed) {}
}
