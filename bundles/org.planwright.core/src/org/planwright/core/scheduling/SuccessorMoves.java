package org.planwright.core.scheduling;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.scheduling.Dependencies.End;
import org.planwright.model.Linkable;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;

/** Where schedules land when some are given other dates, in a plan whose successors follow by themselves. */
public final class SuccessorMoves {
    private final Dependencies graph;
    private final Calendars calendars;
    private final Map<Schedule, Retiming> retimed;
    private final Set<Linkable> disturbed = new HashSet<>();

    /** The dates that a schedule had, and those that the user gives it. */
    public record Retiming(Timing before, Timing after) {
        private boolean startsAnew() {
            return !before.start().equals(after.start());
        }

        private boolean isMove() {
            return startsAnew()
                    && !after.isPoint()
                    && after.equals(before.plusMinutes(ChronoUnit.MINUTES.between(before.start(), after.start())));
        }
    }

    /** The dates that a schedule comes to have, and its earliest start. */
    public record Landing(Timing timing, @Nullable LocalDateTime notBefore) {}

    public SuccessorMoves(Dependencies graph, Calendars calendars, Map<Schedule, Retiming> retimed) {
        this.graph = graph;
        this.calendars = calendars;
        this.retimed = retimed;
        for (Schedule schedule : retimed.keySet()) {
            disturbed.add(schedule);
            Dependencies.allAbove(schedule).forEach(disturbed::add);
        }
    }

    /**
     * A moved span keeps its working length. One that is put later than its links ask stays there, unless it was moved
     * together with a predecessor.
     */
    public Task task(Schedule schedule) {
        Task plain = Task.of(schedule, calendars);
        Retiming change = retimed.get(schedule);
        if (change == null) {
            return plain;
        }
        long length = change.isMove() ? plain.calendar().length(change.before()) : 0;
        return new Task(
                schedule,
                change.after(),
                plain.calendar(),
                plain.fixed(),
                isPlaced(schedule, change) ? startOf(change.after()) : plain.notBefore(),
                length > 0 ? Long.valueOf(length) : null);
    }

    private boolean isPlaced(Schedule schedule, Retiming change) {
        return change.startsAnew()
                && !Task.stays(schedule)
                && (schedule.getNotBefore() != null
                        || Stream.concat(Stream.of(schedule), Dependencies.allAbove(schedule))
                                .flatMap(end -> graph.into(end).stream())
                                .noneMatch(link -> disturbed.contains(link.getSource())));
    }

    private static LocalDateTime startOf(Timing timing) {
        return timing.timed() ? timing.start() : timing.firstDay().atStartOfDay();
    }

    /** The retimed schedules and all that follows them or the further ends, as far as so many. */
    public Network downstream(Collection<End> further, int most) {
        List<End> seeds = Stream.concat(retimed.keySet().stream().map(End::entry), further.stream())
                .toList();
        return new Downstream(graph, calendars, this::task).from(seeds, most);
    }

    /** Only those that end up other than the plan and the user have them. */
    public Map<Schedule, Landing> landings(Network network) {
        Timetable timetable = Timetable.earliest(network);
        Map<Schedule, Landing> landings = new LinkedHashMap<>();
        for (Network.Member member : network.members) {
            Task task = member.task();
            Schedule schedule = task.schedule();
            Retiming change = retimed.get(schedule);
            timetable.of(schedule).ifPresent(entry -> {
                boolean placed = change != null && isPlaced(schedule, change);
                LocalDateTime notBefore =
                        !placed ? schedule.getNotBefore() : entry.heldBack() ? startOf(entry.timing()) : null;
                if (!entry.timing().equals(task.timing()) || !Objects.equals(notBefore, schedule.getNotBefore())) {
                    landings.put(schedule, new Landing(entry.timing(), notBefore));
                }
            });
        }
        return landings;
    }

    /** Within an edit. */
    public void land(Network network) {
        landings(network).forEach((schedule, landing) -> {
            schedule.setTiming(landing.timing());
            schedule.setNotBefore(landing.notBefore());
        });
    }
}
