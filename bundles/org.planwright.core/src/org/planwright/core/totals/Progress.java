package org.planwright.core.totals;

import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Refusal;
import org.planwright.core.query.PercentDone;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Schedule;

/** How much of a schedule is done. Quantities, where it has them, go before a percentage. */
public final class Progress {
    private Progress() {}

    /** Within an edit. With quantities, the done one follows; null ends tracking of both kinds. */
    public static void set(Schedule schedule, @Nullable Integer percent) {
        Integer planned = schedule.getPlannedQuantity();
        if (planned == null || percent == null || percent < 0 || percent > 100) {
            schedule.setProgress(percent);
            schedule.setPlannedQuantity(null);
            schedule.setDoneQuantity(0);
        } else if (!percent.equals(PercentDone.of(schedule))) {
            schedule.setDoneQuantity(Math.round(planned * percent / 100f));
        }
    }

    /**
     * Within an edit. The share that is done is kept when going from a percentage to quantities, and back with null.
     */
    public static void setPlanned(Schedule schedule, @Nullable Integer planned) {
        Integer percent = PercentDone.of(schedule);
        boolean counted = schedule.getPlannedQuantity() != null;
        schedule.setPlannedQuantity(planned);
        schedule.setProgress(planned == null ? percent : null);
        if (planned == null || !counted) {
            schedule.setDoneQuantity(planned == null || percent == null ? 0 : Math.round(planned * percent / 100f));
        }
    }

    /** Within an edit. */
    public static void setDone(Schedule schedule, int done) {
        if (schedule.getPlannedQuantity() == null && done != 0) {
            throw new Refusal(Messages.get("edit.noPlannedQuantity", Names.of(schedule)));
        }
        schedule.setDoneQuantity(done);
    }
}
