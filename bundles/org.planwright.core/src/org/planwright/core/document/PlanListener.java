package org.planwright.core.document;

/** Follows a document. It is called on the document's thread, and must not edit from there. */
@FunctionalInterface
public interface PlanListener {
    /** The plan changed, by whomever. */
    void changed(Delta delta);

    /** This document's own user made a change. It follows {@link #changed}. */
    default void committed(Commit commit) {}

    /** One sentence for this document's user: an edit or an undo of theirs has met the work of others. */
    default void noticed(String sentence) {}
}
