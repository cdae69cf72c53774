package org.planwright.core.document;

/** Follows a document. It is called on the document's thread, and must not edit from there. */
@FunctionalInterface
public interface PlanListener {
    /** The plan changed, by whomever. */
    void changed(Delta delta);

    /** This document's own user made a change. It follows {@link #changed}. */
    default void committed(Commit commit) {}
}
