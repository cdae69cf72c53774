package org.planwright.core.totals;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.document.PlanDocument;
import org.planwright.model.Baseline;
import org.planwright.model.BaselineDates;
import org.planwright.model.PlanPackage;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/**
 * How a schedule differs from a baseline.
 *
 * @param start working days by which it now starts later; negative for earlier
 */
public record Variance(Timing baseline, BigDecimal start, BigDecimal end) {
    public static Optional<BaselineDates> dates(Schedule schedule, @Nullable Baseline baseline) {
        return baseline == null || !schedule.eIsSet(PlanPackage.Literals.SCHEDULE__BASELINE_DATES)
                ? Optional.empty()
                : schedule.getBaselineDates().stream()
                        .filter(dates -> dates.getBaseline() == baseline)
                        .findFirst();
    }

    /** Against the baseline that the plan shows; empty if the schedule is not in that. */
    public static Optional<Variance> of(Schedule schedule, PlanDocument document) {
        return dates(schedule, document.plan().getShownBaseline())
                .map(dates -> between(
                        dates.getTiming(),
                        schedule.getTiming(),
                        document.calendars().at(schedule)));
    }

    public static Variance between(Timing then, Timing now, WorkingTime calendar) {
        return new Variance(
                then,
                calendar.daysBetween(calendar.start(then), calendar.start(now)),
                calendar.daysBetween(calendar.finish(then), calendar.finish(now)));
    }
}
