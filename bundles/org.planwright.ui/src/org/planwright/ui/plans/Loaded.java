package org.planwright.ui.plans;

import org.jspecify.annotations.Nullable;
import org.planwright.core.document.PlanDocument;
import org.planwright.exchange.ImportReport;
import org.planwright.storage.PlanSession;

/**
 * A plan that has been read.
 *
 * @param session null until it has a plan file of its own
 * @param report null unless it was imported
 * @param warning something that went wrong beside the plan, and did not keep it from opening
 */
record Loaded(
        PlanDocument document,
        @Nullable PlanSession session,
        @Nullable ImportReport report,
        @Nullable String warning) {
    static Loaded of(PlanSession session, @Nullable String warning) {
        return new Loaded(session.document(), session, null, warning);
    }
}
