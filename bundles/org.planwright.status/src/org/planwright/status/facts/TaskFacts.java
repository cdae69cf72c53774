package org.planwright.status.facts;

import java.util.List;
import java.util.Optional;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.totals.Completion;
import org.planwright.core.totals.StatusDate;
import org.planwright.model.values.Timing;

/**
 * One task or milestone, as it stood when it was copied.
 *
 * @param path the names from the top of the outline down to its own
 * @param phase the place of its phase in {@link PlanFacts#phases}; -1 for none
 * @param duration as it is shown, with its unit
 */
public record TaskFacts(
        String id,
        List<String> path,
        int phase,
        Timing timing,
        Optional<Timing> baseline,
        WorkingTime calendar,
        String duration,
        String owner,
        Completion completion,
        int plannedPercent,
        Optional<StatusDate.Lateness> lateness) {

    public String name() {
        return path.get(path.size() - 1);
    }

    public boolean isFinished() {
        return completion.percents() == 100;
    }

    /** Open, and on time only because its dates have moved: by its baseline it would be late. */
    public boolean isBehindBaseline(StatusDate date) {
        return lateness.isEmpty()
                && !isFinished()
                && completion.count() > 0
                && baseline.filter(kept -> (completion.percents() == 0 ? kept.firstDay() : kept.lastDay())
                                        .isBefore(date.firstOpenDay())
                                && timing.lastDay().isAfter(kept.lastDay()))
                        .isPresent();
    }
}
