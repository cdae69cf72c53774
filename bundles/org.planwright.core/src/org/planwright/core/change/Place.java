package org.planwright.core.change;

import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;

/**
 * Where an element stands in its parent's list.
 *
 * @param afterId the sibling before it, or null if it is first
 * @param index its position then; it orders the placements of one change, and stands in if the sibling is gone
 */
public record Place(
        String parentId, EReference list, @Nullable String afterId, int index) {}
