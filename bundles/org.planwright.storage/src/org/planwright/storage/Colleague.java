package org.planwright.storage;

import java.util.Set;

/**
 * Somebody else who has the plan open.
 *
 * @param selection ids of elements, which may no longer be in the plan
 */
public record Colleague(String name, Set<String> selection) {
    public Colleague {
        selection = Set.copyOf(selection);
    }
}
