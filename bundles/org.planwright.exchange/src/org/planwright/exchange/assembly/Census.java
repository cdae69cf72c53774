package org.planwright.exchange.assembly;

import org.planwright.core.document.Limits;

/** Counts tasks and links while a file is skimmed, to refuse one past a limit before a library holds all of it. */
public final class Census {
    private int elements;
    private int links;
    private int lastLevel = Integer.MAX_VALUE;

    /** A task makes a row and a schedule, but loses the schedule if the next task is its child. */
    public void task(int level) {
        if (level > Limits.ROW_LEVELS) {
            throw Limits.tooDeep();
        }
        elements += level > lastLevel ? 1 : 2;
        lastLevel = level;
        Limits.checkElements(elements + links);
    }

    public void links(int count) {
        links += count;
        Limits.checkElements(elements + links);
    }

    public int linkCount() {
        return links;
    }
}
