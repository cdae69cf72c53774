package org.planwright.status.report;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.calendar.WorkingTimeAxis;
import org.planwright.model.values.Timing;

/**
 * How much of some work is due as time passes.
 *
 * @param percents at even steps, from the start of the period to its end
 */
record ProgressCurve(List<Double> percents) {
    private static final int STEPS = 120;

    /** A span in its calendar. */
    record Work(Timing timing, WorkingTime calendar) {}

    static ProgressCurve of(List<Work> work, Timing period) {
        long from = Minutes.of(period.start());
        long length = Minutes.of(period.finish()) - from;
        return new ProgressCurve(DoubleStream.of(due(
                        work,
                        LongStream.rangeClosed(0, STEPS)
                                .map(step -> from + length * step / STEPS)
                                .toArray()))
                .boxed()
                .toList());
    }

    /** The percentage at each of the times. */
    static double[] due(List<Work> work, long... times) {
        Map<WorkingTime, long[]> measures = new IdentityHashMap<>();
        double[] sums = new double[times.length];
        double all = 0;
        for (Work each : work) {
            WorkingTimeAxis days = each.calendar().days();
            long[] at = measures.computeIfAbsent(
                    each.calendar(), key -> LongStream.of(times).map(days::at).toArray());
            long start = days.at(each.calendar().start(each.timing()));
            long finish = days.at(each.calendar().finish(each.timing()));
            all += finish - start;
            for (int i = 0; i < at.length; i++) {
                sums[i] += Math.max(0, Math.min(finish, at[i]) - start);
            }
        }
        double whole = Math.max(1, all);
        return DoubleStream.of(sums).map(sum -> 100 * sum / whole).toArray();
    }

    List<Spot> path(Box plot) {
        return IntStream.range(0, percents.size())
                .mapToObj(i -> spot(plot, (double) i / STEPS, percents.get(i)))
                .toList();
    }

    /** @param share of the period */
    static Spot spot(Box plot, double share, double percent) {
        return new Spot(
                plot.left() + plot.width() * Math.max(0, Math.min(1, share)),
                plot.bottom() - plot.height() * percent / 100);
    }
}
