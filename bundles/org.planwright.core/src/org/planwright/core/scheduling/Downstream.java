package org.planwright.core.scheduling;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.scheduling.Dependencies.End;
import org.planwright.model.Link;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/**
 * Takes the part of a plan that a change can move, with what holds that in place. Its cost follows the size of that
 * part.
 */
public final class Downstream {
    private final Dependencies graph;
    private final Function<Schedule, Task> tasks;
    private final Network network;
    private final Set<End> free = new LinkedHashSet<>();
    private final Set<End> taken = new HashSet<>();
    private final Deque<End> open = new ArrayDeque<>();

    public Downstream(Dependencies graph, Calendars calendars, Function<Schedule, Task> tasks) {
        this.graph = graph;
        this.tasks = tasks;
        network = new Network(calendars);
    }

    /** @param most so many ends are free to move, the nearest first */
    public Network from(Collection<End> seeds, int most) {
        free.addAll(seeds);
        open.addAll(free);
        while (!open.isEmpty() && free.size() < most) {
            graph.after(open.poll()).stream()
                    .map(Dependencies.Step::to)
                    .filter(free::add)
                    .forEach(open::add);
        }
        open.clear();
        // An exit counts only as the source of a link, and is taken with that.
        free.stream().filter(end -> !end.exit()).forEach(this::take);
        while (!open.isEmpty()) {
            add(open.poll());
        }
        return network;
    }

    private void take(End end) {
        if (taken.add(end)) {
            open.add(end);
        }
    }

    private void add(End end) {
        if (end.exit()) {
            Dependencies.under((Row) end.element()).map(End::entry).forEach(this::take);
            return;
        }
        if (end.element() instanceof Schedule schedule) {
            Task task = tasks.apply(schedule);
            network.add(free.contains(end) ? task : task.asFixed());
            // When a point happens within its day depends on what comes before it, even if it stays.
            if (!free.contains(end) && !task.timing().isPoint()) {
                return;
            }
        }
        for (Link link : graph.into(end.element())) {
            network.add(link);
            take(End.exit(link.getSource()));
        }
        Dependencies.above(end.element()).map(End::entry).ifPresent(this::take);
    }
}
