package org.planwright.share.tests;

/** The first word of a line between a test and one of its {@link Editor}s. The rest is its argument. */
enum Word {
    /** To the editor: add the row with this id. */
    EDIT,
    /** To the editor: go on from a trap. */
    RESUME,
    /** To the editor: catch up with the file, and answer {@link #HOLDS}. */
    REPORT,
    ACKNOWLEDGED,
    /** From the editor: it waits in the trap of this name. */
    TRAPPED,
    /** From the editor: why it cannot reach the file, or nothing once it can. */
    PROBLEM,
    /** From the editor: the fingerprint of its plan. */
    HOLDS,
    /** The editor's output has ended. */
    ENDED
}
