package org.planwright.core.scheduling;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/**
 * The dates and the slack of the schedules of a network. Working it out is a pure function, linear in schedules and
 * links. All goes by id, so it stays readable after the plan has changed.
 *
 * @param violated the links that do not hold with these dates
 * @param criticalLinks those on the critical path
 * @param last the timing that ends the plan; empty without schedules
 */
public record Timetable(
        Map<String, Entry> entries, Set<String> violated, Set<String> criticalLinks, Optional<Timing> last) {
    public static final Timetable NONE = new Timetable(Map.of(), Set.of(), Set.of(), Optional.empty());

    /**
     * One schedule. Slack is in working days of its calendar.
     *
     * @param totalSlack how far it can slip before the end of the plan does
     * @param freeSlack how far it can slip before anything else does
     * @param heldBack whether its own earliest start keeps it later than its links would
     */
    public record Entry(
            Timing timing, BigDecimal totalSlack, BigDecimal freeSlack, boolean heldBack, boolean finished) {
        /** What is finished can delay nothing any more. */
        public boolean isCritical() {
            return !finished && totalSlack.signum() <= 0;
        }
    }

    /** With every schedule that has a predecessor as early as its links allow. */
    public static Timetable earliest(Network network) {
        return of(network, ForwardPass.Moves.ANY);
    }

    /** With those moved later whose links do not hold. */
    public static Timetable pushed(Network network) {
        return of(network, ForwardPass.Moves.LATER);
    }

    /** With every schedule where it is. */
    public static Timetable asDrawn(Network network) {
        return of(network, ForwardPass.Moves.NONE);
    }

    private static Timetable of(Network network, ForwardPass.Moves moves) {
        List<Node> order = new Ordering(network).sorted();
        ForwardPass forward = new ForwardPass(moves);
        order.forEach(forward::visit);
        Optional<Node> last =
                order.stream().filter(node -> node.task != null).max(Comparator.comparingLong(node -> node.finish));
        long finish = last.map(node -> node.finish).orElse(0L);

        BackwardPass total = new BackwardPass(order.size(), finish, true);
        BackwardPass free = new BackwardPass(order.size(), finish, false);
        Map<String, Entry> entries = new HashMap<>(2 * order.size());
        for (int i = order.size() - 1; i >= 0; i--) {
            Node node = order.get(i);
            long totalSlack = total.visit(node);
            long freeSlack = Math.max(0, free.visit(node));
            Task task = node.task;
            Timing timing = node.timing;
            if (task != null && timing != null) {
                entries.put(
                        task.schedule().getId(),
                        new Entry(
                                timing,
                                WorkingTime.inDays(totalSlack),
                                WorkingTime.inDays(freeSlack),
                                node.heldBack,
                                node.finished));
            }
        }
        return new Timetable(
                entries, forward.violated, total.tight, last.flatMap(node -> Optional.ofNullable(node.timing)));
    }

    public Optional<Entry> of(Schedule schedule) {
        return Optional.ofNullable(entries.get(schedule.getId()));
    }

    public boolean isCritical(Schedule schedule) {
        return of(schedule).filter(Entry::isCritical).isPresent();
    }
}
