package org.planwright.cli.pipe;

import org.planwright.core.change.ChangeId;

/** What became of a line on the document's thread: its answer, or a change that the file has yet to decide. */
sealed interface Outcome permits Answer, Outcome.Waiting {
    /** The line is applied here, and is done once this change is durable. */
    record Waiting(String id, ChangeId change) implements Outcome {}
}
