package org.planwright.core.scheduling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.query.PercentDone;
import org.planwright.model.Link;
import org.planwright.model.LinkType;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Lag;

/**
 * A copy of all that decides the dates of some schedules. It is quick to take, and can then be worked on in any thread:
 * the plan's elements are in it only as keys.
 */
public final class Network {
    final List<Member> members = new ArrayList<>();
    final List<Dependency> dependencies = new ArrayList<>();
    final Map<Row, Group> groups = new IdentityHashMap<>();
    private final Calendars calendars;

    /** A task, and the nearest parent row above it. */
    record Member(Task task, @Nullable Row parent, boolean finished) {}

    /** A parent row, and the next above it. */
    record Group(Row row, @Nullable Row parent, WorkingTime calendar) {}

    /** @param pulls false if it only keeps its target from being too early */
    record Dependency(Link link, Linkable source, Linkable target, LinkType type, Lag lag, boolean pulls) {
        boolean fromStart() {
            return type == LinkType.START_START || type == LinkType.START_FINISH;
        }

        boolean toFinish() {
            return type == LinkType.FINISH_FINISH || type == LinkType.START_FINISH;
        }
    }

    Network(Calendars calendars) {
        this.calendars = calendars;
    }

    public static Network of(Plan plan, Calendars calendars) {
        return new Copying(plan, calendars).finish();
    }

    public static Network of(Plan plan, Calendars calendars, Function<Schedule, Task> tasks) {
        return new Copying(plan, calendars, tasks).finish();
    }

    void add(Task task) {
        add(task, Dependencies.above(task.schedule()).orElse(null));
    }

    /** @param parent the nearest parent row above it */
    void add(Task task, @Nullable Row parent) {
        addGroup(parent);
        members.add(new Member(task, parent, task.fixed() && PercentDone.isFinished(task.schedule())));
    }

    private void addGroup(@Nullable Row row) {
        if (row != null && !groups.containsKey(row)) {
            Row parent = Dependencies.above(row).orElse(null);
            addGroup(parent);
            groups.put(row, new Group(row, parent, calendars.at(row)));
        }
    }

    /** The end of a parent row is that of its last span, so a link to that end goes to that span. */
    void add(Link link) {
        if (!Dependencies.isDependency(link)) {
            return;
        }
        Dependency plain =
                new Dependency(link, link.getSource(), link.getTarget(), link.getType(), link.getLag(), true);
        if (plain.toFinish() && plain.target() instanceof Row row) {
            Dependencies.under(row)
                    .filter(schedule -> !schedule.getTiming().isPoint())
                    .max(Comparator.comparing(schedule -> schedule.getTiming().finish()))
                    .ifPresent(last -> dependencies.add(
                            new Dependency(link, plain.source(), last, plain.type(), plain.lag(), false)));
        } else {
            dependencies.add(plain);
        }
    }
}
