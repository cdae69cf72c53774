package org.planwright.core.scheduling;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.query.Rows;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Takes the {@link Network} of a whole plan piece by piece. It is void once the plan has changed. */
public final class Copying {
    private final Network network;
    private final Function<Schedule, Task> tasks;
    private final Deque<Level> levels = new ArrayDeque<>();
    private final List<Link> links;

    /** The rows of appointments, which count only once they are linked. */
    private final Set<Row> aside = new HashSet<>();

    private final Set<Schedule> linked = new HashSet<>();

    private int nextLink;

    /** The rows under a parent, or the top rows. An iterator would fail after an edit that was taken back. */
    private static final class Level {
        final @Nullable Row parent;
        final List<Row> rows;
        int next;

        Level(@Nullable Row parent, List<Row> rows) {
            this.parent = parent;
            this.rows = rows;
        }
    }

    public Copying(Plan plan, Calendars calendars) {
        this(plan, calendars, schedule -> Task.of(schedule, calendars));
    }

    Copying(Plan plan, Calendars calendars, Function<Schedule, Task> tasks) {
        this.tasks = tasks;
        network = new Network(calendars);
        levels.push(new Level(null, plan.getRows()));
        links = plan.getLinks();
    }

    /** Takes so many more rows or links. The network comes with the last. */
    public Optional<Network> advance(int most) {
        for (int done = 0; done < most; done++) {
            if (!levels.isEmpty()) {
                nextRow(levels.element());
            } else if (nextLink < links.size()) {
                add(links.get(nextLink++));
            } else {
                return Optional.of(network);
            }
        }
        return Optional.empty();
    }

    Network finish() {
        return advance(Integer.MAX_VALUE).orElseThrow();
    }

    private void nextRow(Level level) {
        if (level.next >= level.rows.size()) {
            levels.pop();
            return;
        }
        Row row = level.rows.get(level.next++);
        if (Rows.holdsWork(row)) {
            for (Schedule schedule : row.getSchedules()) {
                network.add(tasks.apply(schedule), level.parent);
            }
        } else {
            aside.add(row);
        }
        if (Rows.isParent(row)) {
            levels.push(new Level(row, row.getRows()));
        }
    }

    private void add(Link link) {
        if (!aside.isEmpty() && Dependencies.isDependency(link)) {
            for (Linkable end : List.of(link.getSource(), link.getTarget())) {
                if (end instanceof Schedule schedule && aside.contains(end.eContainer()) && linked.add(schedule)) {
                    network.add(tasks.apply(schedule));
                }
            }
        }
        network.add(link);
    }
}
