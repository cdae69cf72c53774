package org.planwright.status.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.totals.Completion;
import org.planwright.core.totals.StatusDate;
import org.planwright.core.totals.Summaries;
import org.planwright.model.values.Timing;
import org.planwright.status.facts.PlanFacts;
import org.planwright.status.facts.TaskFacts;

/**
 * A task, a milestone or a phase in one of the lists of a status report.
 *
 * @param id of its element
 * @param shift the working days by which it ends after its baseline
 */
public record StatusLine(
        String id,
        String name,
        String owner,
        Timing timing,
        Optional<Timing> baseline,
        Optional<BigDecimal> shift,
        OptionalInt percent,
        Optional<StatusDate.Lateness> lateness) {

    static StatusLine of(TaskFacts task, String owner) {
        return new StatusLine(
                task.id(),
                task.name(),
                owner,
                task.timing(),
                task.baseline(),
                task.baseline().map(kept -> PlanFacts.endShift(kept, task.timing(), task.calendar())),
                task.completion().percent(),
                task.lateness());
    }

    /** @param tasks at least one */
    static StatusLine of(PlanFacts.Phase phase, List<TaskFacts> tasks, WorkingTime calendar) {
        Timing timing = cover(tasks.stream().map(TaskFacts::timing)).orElseThrow();
        Optional<Timing> baseline = cover(tasks.stream().flatMap(task -> task.baseline().stream()));
        return new StatusLine(
                phase.id(),
                phase.name(),
                "",
                timing,
                baseline,
                baseline.map(kept -> PlanFacts.endShift(kept, timing, calendar)),
                tasks.stream()
                        .map(TaskFacts::completion)
                        .reduce(Completion.NONE, (sum, each) -> sum.plus(each, 1))
                        .percent(),
                Optional.empty());
    }

    /** In whole days. */
    static Optional<Timing> cover(Stream<Timing> timings) {
        return timings.map(timing -> Timing.days(timing.firstDay(), timing.lastDay()))
                .reduce(Summaries::union);
    }

    boolean isFinished() {
        return percent.equals(OptionalInt.of(100));
    }
}
