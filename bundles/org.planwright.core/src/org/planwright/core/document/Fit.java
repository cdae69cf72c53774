package org.planwright.core.document;

import java.util.List;
import org.planwright.core.change.Operation;

/**
 * Operations that were made for one state of a plan, fitted to the state that others have left it in.
 *
 * @param operations what can be applied now
 * @param dropped what had to be left out
 * @param overwritten for each value or place of others that the operations replace, the operation that restores it
 */
public record Fit(List<Operation> operations, List<Operation> dropped, List<Operation> overwritten) {
    /** For an edit: it stands against others' values, and gives way only where an element is gone. */
    public static Fit overriding(List<Operation> operations, ElementIndex index) {
        return new Fitter(index, false).fit(operations);
    }

    /** For an undo or a redo: it leaves alone what others have edited, moved, linked to or added into. */
    public static Fit yielding(List<Operation> operations, ElementIndex index) {
        return new Fitter(index, true).fit(operations);
    }
}
