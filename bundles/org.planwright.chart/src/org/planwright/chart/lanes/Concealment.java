package org.planwright.chart.lanes;

/** Why a row is out of sight. Each is personal, and no part of the plan. */
public enum Concealment {
    /** The row shows, but not its descendants. */
    FOLDED,
    /** The row and its descendants do not show, and a mark says so. */
    HIDDEN,
    /** A filter leaves the row and its descendants out. */
    FILTERED
}
