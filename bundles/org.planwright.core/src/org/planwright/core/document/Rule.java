package org.planwright.core.document;

import java.util.Collection;
import org.planwright.model.Element;

/** Something that must hold after every transaction. */
@FunctionalInterface
public interface Rule {
    /**
     * Looks at what changed, at a cost that follows the size of the change.
     *
     * @param edited the elements that are new, moved or have a changed field; all of them when a plan is checked whole
     * @throws Refusal to take the transaction back
     */
    void check(Collection<Element> edited, ElementIndex index);

    /** After a transaction. A rule that can tell from the changed fields how little it has to look at does so here. */
    default void check(Delta delta, ElementIndex index) {
        check(delta.edited(), index);
    }
}
