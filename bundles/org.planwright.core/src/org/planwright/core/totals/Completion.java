package org.planwright.core.totals;

import java.util.OptionalInt;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.calendar.WorkingTimeAxis;
import org.planwright.core.query.PercentDone;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/**
 * How much of some tasks is done, weighted by their working durations.
 *
 * @param weight in thousandths of a working day
 * @param done the sum of each weight times its percentage
 * @param count the tasks, milestones included
 * @param percents the plain sum of their percentages
 */
public record Completion(long weight, long done, long count, long percents) implements RollUp.Amount<Completion> {
    public static final Completion NONE = new Completion(0, 0, 0, 0);
    private static final long PARTS = 1000;

    /** Of a row's own schedules. Those that track no progress are left out. */
    static Completion of(Row row, Plan plan, WorkingTime calendar) {
        Completion all = NONE;
        for (Schedule schedule : row.getSchedules()) {
            all = all.plus(of(schedule, plan, calendar), 1);
        }
        return all;
    }

    public static Completion of(Schedule schedule, Plan plan, WorkingTime calendar) {
        Integer percent = PercentDone.counted(schedule, plan);
        if (percent == null) {
            return NONE;
        }
        long work = calendar.work(schedule) * PARTS / WorkingTimeAxis.DAY;
        // Work that lies wholly on days off is work all the same.
        long weight = work > 0 ? work : schedule.getTiming().dayCount() * PARTS;
        return new Completion(weight, weight * percent, 1, percent);
    }

    @Override
    public Completion plus(Completion other, int sign) {
        return new Completion(
                weight + sign * other.weight,
                done + sign * other.done,
                count + sign * other.count,
                percents + sign * other.percents);
    }

    /** Milestones have no weight, but all is not done while one is open. Empty where nothing tracks progress. */
    public OptionalInt percent() {
        if (count == 0) {
            return OptionalInt.empty();
        }
        int percent = PercentDone.rounded(weight == 0 ? (double) percents / count : (double) done / weight);
        return OptionalInt.of(percent == 100 && percents < 100 * count ? 99 : percent);
    }
}
