package org.planwright.exchange;

import org.planwright.core.document.PlanDocument;
import org.planwright.model.Plan;

/** A plan that was read from another program's file. It keeps every rule, and belongs to no document yet. */
public record Imported(Plan plan, ImportReport report) {
    /** @throws Refusal if the plan breaks a rule or a limit */
    public Imported {
        PlanDocument.check(plan);
    }
}
