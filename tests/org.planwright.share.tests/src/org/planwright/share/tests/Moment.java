package org.planwright.share.tests;

/** A point in the work of a lock's holder. */
enum Moment {
    /** It has the lock, and has not yet read the end of the plan. */
    LOCKED,
    /** It has reserved its bytes, and written none. */
    RESERVED,
    HALF_WRITTEN,
    /** Its record is in the file, and not yet acknowledged. */
    WRITTEN,
    /** It has begun to write the next generation. */
    COMPACTING,
    /** The next generation is complete, and about to replace the plan. */
    COMPACTED
}
