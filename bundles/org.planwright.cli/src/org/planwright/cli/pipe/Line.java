package org.planwright.cli.pipe;

/** A line of input that is not blank. */
sealed interface Line {
    /** One that could be read. */
    record Text(String text) implements Line {}

    /** One that is answered with this problem. */
    record Unreadable(String problem) implements Line {}
}
