package org.planwright.status.facts;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.totals.Completion;
import org.planwright.core.totals.StatusDate;
import org.planwright.model.Plan;
import org.planwright.model.values.Timing;

/**
 * What status reports need of a plan. It holds no element, so it stays readable while the plan changes.
 *
 * @param tasks in chart order, without bookings
 * @param baseline empty where the plan shows none
 */
public record PlanFacts(
        String title,
        StatusDate date,
        WorkingTime calendar,
        List<Phase> phases,
        List<TaskFacts> tasks,
        Optional<Kept> baseline) {

    /** A parent row at the first level of the outline that has more than one row. */
    public record Phase(String id, String name) {}

    /** A baseline, with those of its tasks that have been deleted. */
    public record Kept(String name, List<Dropped> dropped) {}

    /** With its dates in the baseline. */
    public record Dropped(String name, Timing timing) {}

    /** Against the baseline that the plan shows. */
    public static PlanFacts of(Plan plan, StatusDate date) {
        return new FactsCopying(plan, new Calendars(plan), date, plan.getShownBaseline()).finish();
    }

    /** The task that ends last. */
    public Optional<Timing> last() {
        return last(tasks.stream().map(TaskFacts::timing));
    }

    public Optional<Timing> lastInBaseline() {
        return last(inBaseline());
    }

    public Stream<Timing> inBaseline() {
        return Stream.concat(
                tasks.stream().flatMap(task -> task.baseline().stream()),
                baseline.stream().flatMap(kept -> kept.dropped().stream()).map(Dropped::timing));
    }

    private static Optional<Timing> last(Stream<Timing> timings) {
        return timings.max(Comparator.comparing(Timing::lastDay).thenComparing(Timing::finish));
    }

    public OptionalInt progress() {
        return tasks.stream()
                .map(TaskFacts::completion)
                .reduce(Completion.NONE, (sum, each) -> sum.plus(each, 1))
                .percent();
    }

    public List<TaskFacts> late() {
        return tasks.stream().filter(task -> task.lateness().isPresent()).toList();
    }

    public List<TaskFacts> behindBaseline() {
        return tasks.stream().filter(task -> task.isBehindBaseline(date)).toList();
    }

    /** The working days by which the second ends later. A milestone counts from the end of its day. */
    public static BigDecimal endShift(Timing before, Timing after, WorkingTime calendar) {
        return calendar.daysBetween(end(before, calendar), end(after, calendar));
    }

    private static long end(Timing timing, WorkingTime calendar) {
        return timing.timed() ? calendar.finish(timing) : calendar.closing(timing.lastDay());
    }
}
