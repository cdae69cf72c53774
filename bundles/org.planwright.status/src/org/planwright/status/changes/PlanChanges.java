package org.planwright.status.changes;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.planwright.core.change.Ids;
import org.planwright.core.document.Refusal;
import org.planwright.core.totals.OwnerColumn;
import org.planwright.core.words.Names;
import org.planwright.model.values.Timing;
import org.planwright.status.facts.PlanFacts;
import org.planwright.status.facts.TaskFacts;
import org.planwright.status.text.Messages;

/**
 * What changed from one state of a project to another.
 *
 * @param end the last task of each state, whichever that is
 */
public record PlanChanges(String title, TaskChange end, List<TaskChange> changes) {

    /** @throws Refusal if the facts were taken without a baseline */
    public static PlanChanges sinceBaseline(PlanFacts now) {
        PlanFacts.Kept baseline = now.baseline().orElseThrow(() -> new Refusal(Messages.get("changes.noBaseline")));
        List<TaskChange> changes = new ArrayList<>();
        for (TaskFacts task : now.tasks()) {
            if (task.baseline().isEmpty()) {
                changes.add(TaskChange.added(task.id(), task.name(), task.timing()));
            } else if (TaskChange.isMove(task.baseline().get(), task.timing())) {
                changes.add(change(
                        task.id(),
                        task,
                        task.baseline().get(),
                        lengthened(task, task.baseline().get())));
            }
        }
        baseline.dropped().forEach(task -> changes.add(TaskChange.removed("", task.name(), task.timing())));
        return of(Messages.get("changes.since", Names.quoted(baseline.name())), now.lastInBaseline(), now, changes);
    }

    /** @param name of the earlier state: a date or a file */
    public static PlanChanges since(String name, PlanFacts earlier, PlanFacts now) {
        return of(Messages.get("changes.since", name), earlier.last(), now, between(earlier, now, true));
    }

    /** What somebody changed in a file that they sent back. */
    public static PlanChanges in(String fileName, PlanFacts returned, PlanFacts now) {
        return of(Messages.get("changes.in", fileName), now.last(), returned, between(now, returned, false));
    }

    private static PlanChanges of(String title, Optional<Timing> endBefore, PlanFacts after, List<TaskChange> changes) {
        BigDecimal shift = endBefore
                .flatMap(before -> after.last().map(last -> PlanFacts.endShift(before, last, after.calendar())))
                .orElse(BigDecimal.ZERO);
        return new PlanChanges(
                title,
                new TaskChange("", Messages.get("changes.end"), endBefore, after.last(), shift, List.of()),
                changes.stream().sorted(Comparator.comparing(TaskChange::kind)).toList());
    }

    private static List<TaskChange> between(PlanFacts before, PlanFacts after, boolean laterIsOurs) {
        Map<TaskFacts, TaskFacts> partners = new IdentityHashMap<>();
        pair(before, after, task -> Ids.asGuid(task.id()), partners);
        pair(before, after, task -> task.path().stream().map(PlanChanges::plain).toList(), partners);
        List<TaskChange> changes = new ArrayList<>();
        for (TaskFacts task : after.tasks()) {
            TaskFacts old = partners.get(task);
            if (old == null) {
                changes.add(TaskChange.added(laterIsOurs ? task.id() : "", task.name(), task.timing()));
                continue;
            }
            List<String> others = others(old, task);
            if (!others.isEmpty() || TaskChange.isMove(old.timing(), task.timing())) {
                changes.add(change((laterIsOurs ? task : old).id(), task, old.timing(), others));
            }
        }
        before.tasks().stream()
                .filter(task -> !partners.containsKey(task))
                .forEach(task ->
                        changes.add(TaskChange.removed(laterIsOurs ? "" : task.id(), task.name(), task.timing())));
        return changes;
    }

    /** Pairs those that have no partner yet, both ways. Of several with one key, the second goes to the second. */
    private static <K> void pair(
            PlanFacts before, PlanFacts after, Function<TaskFacts, K> key, Map<TaskFacts, TaskFacts> partners) {
        Map<K, Deque<TaskFacts>> free = before.tasks().stream()
                .filter(task -> !partners.containsKey(task))
                .collect(Collectors.groupingBy(key, Collectors.toCollection(() -> new ArrayDeque<>(1))));
        for (TaskFacts task : after.tasks()) {
            Deque<TaskFacts> candidates = partners.containsKey(task) ? null : free.get(key.apply(task));
            if (candidates != null && !candidates.isEmpty()) {
                partners.put(task, candidates.peek());
                partners.put(candidates.pop(), task);
            }
        }
    }

    private static String plain(String name) {
        return name.strip().replaceAll("\\s+", " ");
    }

    private static TaskChange change(String id, TaskFacts task, Timing before, List<String> others) {
        return new TaskChange(
                id,
                task.name(),
                Optional.of(before),
                Optional.of(task.timing()),
                PlanFacts.endShift(before, task.timing(), task.calendar()),
                others);
    }

    /** This tells the cause of a slip from what only follows it. */
    private static List<String> lengthened(TaskFacts task, Timing before) {
        BigDecimal days = task.calendar()
                .workingDays(task.timing())
                .subtract(task.calendar().workingDays(before));
        return switch (days.signum()) {
            case 0 -> List.of();
            case 1 -> List.of(Messages.get("changes.longer", days));
            default -> List.of(Messages.get("changes.shorter", days.negate()));
        };
    }

    private static List<String> others(TaskFacts old, TaskFacts now) {
        List<String> others = new ArrayList<>();
        if (!plain(old.name()).equals(plain(now.name()))) {
            others.add(Messages.get("changes.name", Names.quoted(old.name())));
        }
        if (!old.duration().equals(now.duration())) {
            others.add(Messages.get("changes.duration", old.duration(), now.duration()));
        }
        if (!OwnerColumn.names(old.owner()).equals(OwnerColumn.names(now.owner()))) {
            others.add(Messages.get("changes.owner", owner(old), owner(now)));
        }
        if (old.completion().percents() != now.completion().percents()) {
            others.add(Messages.get(
                    "changes.progress",
                    old.completion().percents(),
                    now.completion().percents()));
        }
        return others;
    }

    private static String owner(TaskFacts task) {
        return task.owner().isBlank() ? Messages.get("owner.none") : task.owner();
    }
}
