package org.planwright.storage;

/** How edits reach a plan's file. The file states its mode. */
public enum Mode {
    /** One person edits, and saves when they choose. */
    SINGLE,
    /** Everybody edits at once, and each edit goes to the file as it is made. */
    SHARED
}
