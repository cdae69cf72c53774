package org.planwright.core.edit;

import java.util.Collection;
import org.eclipse.emf.ecore.EObject;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Trees;
import org.planwright.core.totals.Variance;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Baseline;
import org.planwright.model.BaselineDates;
import org.planwright.model.Schedule;

/** Keeps the dates that schedules have now, to compare with later. */
public final class Baselines {
    private Baselines() {}

    /** It becomes the one that is shown. */
    public static Baseline take(PlanDocument document, String name) {
        return take(document, NewElements.baseline(name));
    }

    public static Baseline take(PlanDocument document, Baseline baseline) {
        document.edit(Messages.get("change.baseline", Names.of(baseline)), () -> {
            document.plan().getBaselines().add(baseline);
            document.plan().setShownBaseline(baseline);
            update(document, baseline, Trees.allSchedules(document.plan()));
        });
        return baseline;
    }

    /** Puts the present dates of the schedules into the baseline. */
    public static void update(PlanDocument document, Baseline baseline, Collection<Schedule> schedules) {
        document.edit(
                Messages.get("change.updateBaseline", Names.of(baseline)),
                () -> schedules.forEach(schedule -> Variance.dates(schedule, baseline)
                        .ifPresentOrElse(
                                known -> known.setTiming(schedule.getTiming()),
                                () -> schedule.getBaselineDates()
                                        .add(NewElements.baselineDates(schedule, baseline, schedule.getTiming())))));
    }

    /** Makes the baseline the plan as it is now, without the tasks that were deleted. */
    public static void retake(PlanDocument document, Baseline baseline) {
        document.edit(Messages.get("change.updateBaseline", Names.of(baseline)), () -> {
            update(document, baseline, Trees.allSchedules(document.plan()));
            baseline.getDropped().clear();
        });
    }

    /** A copy is new work, which was in no baseline. */
    public static void forget(Collection<EObject> copies) {
        Trees.detach(copies.stream()
                .filter(BaselineDates.class::isInstance)
                .map(BaselineDates.class::cast)
                .toList());
    }
}
