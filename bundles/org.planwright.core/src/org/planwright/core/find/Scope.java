package org.planwright.core.find;

/** The kinds of text that can be searched. */
public enum Scope {
    ROWS,
    /** The typed ones, as they are shown. An automatic cell only repeats a schedule. */
    CELLS,
    SCHEDULES,
    MEMOS,
    /** Of rows and of schedules. */
    NOTES
}
