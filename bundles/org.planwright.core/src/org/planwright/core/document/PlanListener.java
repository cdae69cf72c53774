package org.planwright.core.document;

import org.planwright.core.change.Change;

/** Follows a document. It is called on the document's thread, and must not edit from there. */
@FunctionalInterface
public interface PlanListener {
    /** The plan changed, by whomever. */
    void changed(Delta delta);

    /** This document's own user made a change. It follows {@link #changed}. */
    default void committed(Commit commit) {}

    /** Somebody else's change has arrived. It follows {@link #changed}, which may have covered several. */
    default void received(Change change) {}

    /** One sentence for this document's user: an edit or an undo of theirs has met the work of others. */
    default void noticed(String sentence) {}
}
