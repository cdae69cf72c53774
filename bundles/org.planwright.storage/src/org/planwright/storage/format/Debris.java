package org.planwright.storage.format;

/**
 * Tells what a write that went astray has left among the records from damage. Debris ends the records like an
 * incomplete one, and the next writer blanks it out.
 */
@FunctionalInterface
public interface Debris {
    /** By the file's bytes alone, everything that is no record is damage. */
    Debris NONE = (start, end) -> false;

    /** Whether a write that was never confirmed accounts for a bad line between these offsets. */
    boolean explains(long start, long end);
}
