package org.planwright.core.find;

/**
 * One occurrence. It holds an id, so it outlives undo and the edits of others.
 *
 * @param text the whole text, as it was when the match was found
 */
public record Match(String elementId, Scope scope, String text, Likeness.Range range) {
    /** Whether both lie in one field of one element. */
    public boolean sharesTextWith(Match other) {
        return scope == other.scope && elementId.equals(other.elementId);
    }
}
