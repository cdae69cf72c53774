package org.planwright.exchange;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.ProjectEdits;
import org.planwright.core.whole.Templates;
import org.planwright.model.Plan;

/**
 * A plan that was read from another program's file. It keeps every rule, and belongs to no document yet.
 *
 * @param project present if the file is a planner's. The plan has none of it until {@link #asProject}
 */
public record Imported(Plan plan, ImportReport report, Optional<ProjectFacts> project) {

    /**
     * What a planner's file says of the project as a whole.
     *
     * @param start null where the file does not say
     */
    public record ProjectFacts(
            @Nullable LocalDate start, @Nullable LocalDate statusDate, boolean automatic) {
        public static final ProjectFacts NONE = new ProjectFacts(null, null, false);
    }

    /** @throws Refusal if the plan breaks a rule or a limit */
    public Imported {
        PlanDocument.check(plan);
    }

    /** @throws Refusal if the plan breaks a rule or a limit */
    public Imported(Plan plan, ImportReport report) {
        this(plan, report, Optional.empty());
    }

    /** The plan as the workbench opens it: a planner's file becomes a project plan. Nothing moves. */
    public Plan asOpened() {
        return project.isPresent() ? asProject(false) : plan;
    }

    /** @param automatic whatever the file says */
    public Plan asProject(boolean automatic) {
        ProjectFacts facts = project.orElse(ProjectFacts.NONE);
        LocalDate start = Stream.concat(Stream.ofNullable(facts.start()), Templates.start(plan).stream())
                .filter(Limits::holds)
                .findFirst()
                .orElseGet(ProductClock::today);
        plan.setStatusDate(
                Optional.ofNullable(facts.statusDate()).filter(Limits::holds).orElse(null));
        return ProjectEdits.setUp(plan, start, automatic || facts.automatic());
    }
}
