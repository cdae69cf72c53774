package org.planwright.core.scheduling;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.calendar.WorkingTimeAxis;
import org.planwright.model.Link;
import org.planwright.model.values.Timing;

/** Gives each node its dates, after those that it waits for have theirs, and notes the links that do not hold then. */
final class ForwardPass {
    final Set<String> violated = new LinkedHashSet<>();
    private final Moves moves;

    /** Which way tasks may go. */
    enum Moves {
        NONE,
        LATER,
        ANY
    }

    /** What one link, or a date of the task's own, asks of its start or its finish. */
    private record Demand(
            long time,
            boolean begins,
            boolean ofFinish,
            boolean pulls,
            @Nullable Link link) {
        LocalDate day() {
            return Minutes.date(begins ? time : time - 1);
        }

        boolean isAfter(@Nullable Demand other) {
            return other == null || time > other.time || time == other.time && begins;
        }
    }

    ForwardPass(Moves moves) {
        this.moves = moves;
    }

    void visit(Node node) {
        Task task = node.task;
        if (node.exit) {
            cover(node);
        } else if (task == null) {
            latest(demands(node), null).ifPresent(demand -> {
                settle(node, demand.time(), demand.begins());
                node.cause = demand.link();
            });
        } else if (node.point) {
            placePoint(node, task, demands(node));
        } else {
            placeSpan(node, task, demands(node));
        }
    }

    private static void cover(Node exit) {
        for (Node.Edge edge = exit.lastIn; edge != null; edge = edge.previousIn()) {
            if (edge.from().start != Node.UNKNOWN) {
                exit.start = exit.start == Node.UNKNOWN ? edge.from().start : Math.min(exit.start, edge.from().start);
                exit.finish = Math.max(exit.finish, edge.from().finish);
            }
        }
        if (exit.start != Node.UNKNOWN) {
            exit.setTimes(exit.start, exit.finish);
        }
    }

    private List<Demand> demands(Node node) {
        List<Demand> demands = new ArrayList<>(4);
        for (Node.Edge edge = node.lastIn; edge != null; edge = edge.previousIn()) {
            Node from = edge.from();
            Network.Dependency dependency = edge.dependency();
            if (from.start == Node.UNKNOWN) {
                continue;
            }
            if (dependency == null) {
                demands.add(new Demand(from.start, from.begins, false, moves == Moves.ANY, from.cause));
            } else {
                boolean begins = from.isSpan() ? dependency.fromStart() : from.begins;
                long time = edge.lag().after(dependency.fromStart() ? from.start : from.finish, 1, begins);
                demands.add(new Demand(
                        time,
                        begins,
                        dependency.toFinish(),
                        moves == Moves.ANY && dependency.pulls(),
                        dependency.link()));
            }
        }
        return demands;
    }

    private static Optional<Demand> latest(List<Demand> demands, @Nullable Demand floor) {
        Demand latest = floor;
        for (Demand demand : demands) {
            latest = demand.isAfter(latest) ? demand : latest;
        }
        return Optional.ofNullable(latest);
    }

    private void placeSpan(Node node, Task task, List<Demand> demands) {
        WorkingTime calendar = task.calendar();
        WorkingTimeAxis axis = node.axis;
        Timing timing = moves != Moves.NONE && !task.fixed() ? moved(node, task, demands) : task.timing();
        node.timing = timing;
        node.setTimes(calendar.start(timing), calendar.finish(timing));
        for (Demand demand : demands) {
            if (axis.at(demand.time()) > (demand.ofFinish() ? node.finishMeasure : node.startMeasure)) {
                violate(demand);
            }
        }
    }

    private static Timing moved(Node node, Task task, List<Demand> demands) {
        Timing timing = task.timing();
        WorkingTimeAxis axis = task.calendar().axis(timing);
        long length = length(task);
        long own = axis.at(task.calendar().start(timing));
        boolean pulled = false;
        long start = Long.MIN_VALUE;
        for (Demand demand : demands) {
            pulled |= demand.pulls();
            start = Math.max(start, wholeUnits(axis, demand.time()) - (demand.ofFinish() ? length : 0));
        }
        start = pulled ? start : Math.max(start, own);
        LocalDateTime notBefore = task.notBefore();
        long floor = notBefore == null ? Long.MIN_VALUE : wholeUnits(axis, Minutes.of(notBefore));
        node.heldBack = pulled && floor > start;
        start = Math.max(start, floor);
        return pulled || start != own || task.keep() != null
                ? task.calendar().span(timing, start, start + length)
                : timing;
    }

    /** A span that lies wholly outside working time would shrink to nothing, so all of it counts. */
    private static long length(Task task) {
        Timing timing = task.timing();
        Long kept = task.keep();
        long length = kept == null ? task.calendar().length(timing) : kept;
        return length > 0
                ? length
                : timing.timed()
                        ? Minutes.of(timing.finish()) - Minutes.of(timing.start())
                        : timing.dayCount() * WorkingTimeAxis.DAY;
    }

    /** A whole-day span cannot use what is left of a day. */
    private static long wholeUnits(WorkingTimeAxis axis, long time) {
        return -Math.floorDiv(-axis.at(time), axis.unit()) * axis.unit();
    }

    /** A whole-day point happens as early in its day as its links allow. */
    private void placePoint(Node node, Task task, List<Demand> demands) {
        Timing timing = moves != Moves.NONE && !task.fixed() ? movedPoint(node, task, demands) : task.timing();
        node.timing = timing;
        settle(node, task.calendar().start(timing), true);
        Demand within = null;
        for (Demand demand : demands) {
            if (timing.timed() ? demand.time() > node.start : demand.day().isAfter(timing.firstDay())) {
                violate(demand);
            } else if ((timing.timed()
                            ? demand.time() == node.start
                            : demand.day().equals(timing.firstDay()))
                    && demand.isAfter(within)) {
                within = demand;
            }
        }
        if (within != null) {
            settle(node, within.time(), within.begins());
        }
    }

    private static Timing movedPoint(Node node, Task task, List<Demand> demands) {
        Timing timing = task.timing();
        Demand own = new Demand(task.calendar().start(timing), true, false, false, null);
        Demand wanted = latest(demands, demands.stream().anyMatch(Demand::pulls) ? null : own)
                .orElse(own);
        LocalDateTime notBefore = task.notBefore();
        if (notBefore != null
                && (timing.timed()
                        ? Minutes.of(notBefore) > wanted.time()
                        : notBefore.toLocalDate().isAfter(wanted.day()))) {
            node.heldBack = wanted.pulls();
            wanted = new Demand(Minutes.of(notBefore), true, false, false, null);
        }
        if (timing.timed()) {
            return new Timing(Minutes.time(wanted.time()), null, true);
        }
        return wanted.day().equals(timing.firstDay()) ? timing : Timing.point(wanted.day());
    }

    private static void settle(Node node, long time, boolean begins) {
        node.setTimes(time, time);
        node.begins = begins;
    }

    private void violate(Demand demand) {
        Optional.ofNullable(demand.link()).ifPresent(link -> violated.add(link.getId()));
    }
}
