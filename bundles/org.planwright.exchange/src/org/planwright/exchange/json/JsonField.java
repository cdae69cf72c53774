package org.planwright.exchange.json;

import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A field that {@code dump} prints or {@code edit} takes.
 *
 * @param feature where the model keeps it, or what it is worked out from
 */
public record JsonField(String name, EStructuralFeature feature, Form form, Use use) {
    /** How the value in JSON follows from the feature. */
    public enum Form {
        /** As its type says: a number, a truth value, a text, the id of an element, or a list of those. */
        PLAIN,
        /** A time, or the day that starts then. */
        DAY_START,
        /** A time, or the day that ends then. */
        DAY_END,
        PROGRESS,
        PRIORITY,
        REGION,
        LINK_END,
        /** An object with the typed cells under their {@link CellKeys}. */
        CELLS,
        /** The id of the row that holds the element, or of the one that it goes in front of. */
        PLACE,
        TIMING_START,
        TIMING_END
    }

    /** When it is printed, and whether it is taken. */
    public enum Use {
        ALWAYS,
        WHEN_SET,
        PRINTED_ONLY,
        TAKEN_ONLY
    }
}
