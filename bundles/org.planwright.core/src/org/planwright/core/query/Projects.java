package org.planwright.core.query;

import org.planwright.model.Plan;

/** Tells a project plan from a drawn chart. */
public final class Projects {
    private Projects() {}

    public static boolean isProject(Plan plan) {
        return plan.getProjectStart() != null;
    }
}
