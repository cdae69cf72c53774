package org.planwright.core.scheduling;

import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.Wait;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.calendar.WorkingTimeAxis;
import org.planwright.model.Link;
import org.planwright.model.values.Timing;

/** A task or a side of a parent row, with what the passes of one run work out for it. Times are {@link Minutes}. */
final class Node {
    /** A time that nothing limits. */
    static final long NEVER = Long.MAX_VALUE;

    static final long UNKNOWN = Long.MIN_VALUE;

    final @Nullable Task task;
    final boolean exit;
    final WorkingTime calendar;

    /** The one on which a span keeps its length; that of days for any other node. */
    final WorkingTimeAxis axis;

    final boolean point;

    /** The edges are chained through themselves: lists would double the objects of a large network. */
    @Nullable
    Edge lastIn;

    @Nullable
    Edge lastOut;

    int waiting;

    /** Whether its turn in the order of the plan has come. */
    boolean due;

    /** In the order of the passes. */
    int place;

    /** Null for a side of a parent row. */
    @Nullable
    Timing timing;

    long start = UNKNOWN;
    long finish = UNKNOWN;

    /** The start and the finish on its axis, once they are known. */
    long startMeasure;

    long finishMeasure;

    /** For a point or an entry: whether its time begins work, as opposed to ending it. Midnight needs that said. */
    boolean begins = true;

    /** For an entry: the link that sets its time. */
    @Nullable
    Link cause;

    boolean heldBack;
    boolean finished;

    /**
     * @param dependency null for an edge that the tree makes
     * @param lag counted in the calendar of the one that waits
     */
    record Edge(
            Node from,
            Node to,
            Network.@Nullable Dependency dependency,
            Wait lag,
            @Nullable Edge previousIn,
            @Nullable Edge previousOut) {}

    Node(@Nullable Task task, boolean exit, WorkingTime calendar) {
        this.task = task;
        this.exit = exit;
        this.calendar = calendar;
        timing = task == null ? null : task.timing();
        point = task != null && task.timing().isPoint();
        axis = task == null || point ? calendar.days() : calendar.axis(task.timing());
    }

    void setTimes(long newStart, long newFinish) {
        start = newStart;
        finish = newFinish;
        startMeasure = axis.at(start);
        finishMeasure = finish == start ? startMeasure : axis.at(finish);
    }

    boolean isSpan() {
        return exit || task != null && !point;
    }

    void leadTo(Node next, Network.@Nullable Dependency dependency) {
        Wait lag = dependency == null ? Wait.NONE : next.calendar.waitOf(dependency.lag());
        lastOut = new Edge(this, next, dependency, lag, next.lastIn, lastOut);
        next.lastIn = lastOut;
        next.waiting++;
    }
}
