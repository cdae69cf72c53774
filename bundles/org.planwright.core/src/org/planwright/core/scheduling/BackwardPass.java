package org.planwright.core.scheduling;

import java.util.HashSet;
import java.util.Set;
import org.planwright.core.calendar.WorkingTimeAxis;

/**
 * Finds how far each task can slip, after those that wait for it know theirs. For total slack they give way as far as
 * they can; for free slack they stay.
 */
final class BackwardPass {
    /** The links along which there is no slack. */
    final Set<String> tight = new HashSet<>();

    private final long planFinish;
    private final boolean givingWay;

    /** By the place of the node. */
    private final long[] lateStarts;

    private final long[] lateFinishes;

    BackwardPass(int nodes, long planFinish, boolean givingWay) {
        this.planFinish = planFinish;
        this.givingWay = givingWay;
        lateStarts = new long[nodes];
        lateFinishes = new long[nodes];
    }

    /** Returns the slack of a task on the axis of working days, and 0 for any other node. */
    long visit(Node node) {
        int own = node.place;
        lateStarts[own] = Node.NEVER;
        lateFinishes[own] = node.task == null ? Node.NEVER : planFinish;
        for (Node.Edge edge = node.lastOut; edge != null; edge = edge.previousOut()) {
            // One that still waits is behind a cycle, and has no place.
            if (edge.to().waiting == 0) {
                limit(node, edge);
            }
        }
        if (node.task == null) {
            return 0;
        }
        WorkingTimeAxis axis = node.axis;
        long start = node.startMeasure;
        if (node.point) {
            long latest = Math.min(lateStarts[own], lateFinishes[own]);
            lateStarts[own] = givingWay ? latest : node.start;
            lateFinishes[own] = lateStarts[own];
            return axis.at(latest) - start;
        }
        long slack = Math.min(room(node, lateStarts[own], true), room(node, lateFinishes[own], false));
        long given = givingWay ? slack : 0;
        lateStarts[own] = axis.start(start + given);
        lateFinishes[own] = axis.start(node.finishMeasure + given);
        WorkingTimeAxis days = node.calendar.days();
        return axis == days ? slack : days.at(axis.start(start + slack)) - days.at(node.start);
    }

    private void limit(Node node, Node.Edge edge) {
        Node next = edge.to();
        Network.Dependency dependency = edge.dependency();
        if (dependency == null) {
            // A parent starts with the first thing under it, whatever the others do.
            if (!next.exit || next.start == node.start) {
                lower(lateStarts, node, lateStarts[next.place]);
            }
            if (next.exit) {
                lower(lateFinishes, node, lateFinishes[next.place]);
            }
            return;
        }
        long late = (dependency.toFinish() ? lateFinishes : lateStarts)[next.place];
        if (late == Node.NEVER || node.start == Node.UNKNOWN) {
            return;
        }
        long latest = edge.lag().after(late, -1, true);
        lower(dependency.fromStart() ? lateStarts : lateFinishes, node, latest);
        if (givingWay && !node.finished && !next.finished && room(node, latest, dependency.fromStart()) <= 0) {
            tight.add(dependency.link().getId());
        }
    }

    private static void lower(long[] times, Node node, long time) {
        times[node.place] = Math.min(times[node.place], time);
    }

    /** The whole units of its axis by which a node's start or finish can slip without passing a time. */
    private static long room(Node node, long latest, boolean ofStart) {
        if (latest == Node.NEVER) {
            return Long.MAX_VALUE;
        }
        boolean span = node.task != null && !node.point;
        WorkingTimeAxis axis = node.axis;
        long own = ofStart ? node.start : node.finish;
        long measure = axis.at(latest);
        long reach = span ? Math.floorDiv(measure, axis.unit()) * axis.unit() : measure;
        // In a pause, the start that has the same measure lies after it.
        long room = reach
                - (ofStart ? node.startMeasure : node.finishMeasure)
                - (span && ofStart && axis.start(reach) > latest ? axis.unit() : 0);
        return own <= latest ? Math.max(0, room) : room;
    }
}
