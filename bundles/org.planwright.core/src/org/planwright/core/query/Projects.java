package org.planwright.core.query;

import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Tells a project plan from a drawn chart. */
public final class Projects {
    private Projects() {}

    public static boolean isProject(Plan plan) {
        return plan.getProjectStart() != null;
    }

    /** The schedule that something selected stands for: itself, or in a project plan the only bar of a row. */
    public static Optional<Schedule> scheduleOf(Element element) {
        if (element instanceof Row row) {
            return Rows.onlyBar(row)
                    .filter(bar -> EcoreUtil.getRootContainer(row) instanceof Plan plan && isProject(plan));
        }
        return element instanceof Schedule schedule ? Optional.of(schedule) : Optional.empty();
    }
}
