package org.planwright.core.totals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planwright.core.calendar.Minutes;
import org.planwright.model.Schedule;
import org.planwright.model.values.Hours;
import org.planwright.model.values.Timing;

/** The sum of the weights of spans, as it steps up and down through time. Times are {@link Minutes}. */
public final class Load {
    /** Weights are added as whole millionths, so that what is added and taken away again leaves exactly nothing. */
    private static final double FINE = 1e6;

    private final long[] times;
    private final double[] levels;

    /** A stretch of time with one level. */
    public record Step(long from, long to, double level) {}

    /** A whole-day span fills its days, wherever in them it is drawn. */
    public Load(Stream<Schedule> schedules) {
        Map<Long, Long> changes = new HashMap<>();
        schedules.filter(schedule -> !schedule.getTiming().isPoint()).forEach(span -> {
            Timing timing = span.getTiming();
            long weight = Math.round(span.getWeight() * FINE);
            changes.merge(
                    timing.timed() ? Minutes.of(timing.start()) : Minutes.of(timing.firstDay()), weight, Long::sum);
            changes.merge(
                    timing.timed() ? Minutes.of(timing.finish()) : Minutes.of(timing.lastDay()) + Hours.DAY,
                    -weight,
                    Long::sum);
        });
        times = changes.keySet().stream()
                .filter(time -> changes.get(time) != 0)
                .mapToLong(Long::longValue)
                .sorted()
                .toArray();
        levels = new double[times.length];
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < times.length; i++) {
            sum = sum.add(BigInteger.valueOf(changes.get(times[i])));
            levels[i] = sum.doubleValue() / FINE;
        }
    }

    public double peak() {
        return Arrays.stream(levels).max().orElse(0);
    }

    /** The highest level from one time up to another. */
    public double peak(long from, long to) {
        return between(from, to).mapToDouble(Step::level).max().orElse(0);
    }

    /** The steps with some load, cut to the period. */
    public Stream<Step> between(long from, long to) {
        return IntStream.range(Math.max(0, place(from)), Math.min(times.length - 1, place(to - 1) + 1))
                .filter(i -> levels[i] > 0)
                .mapToObj(i -> new Step(Math.max(from, times[i]), Math.min(to, times[i + 1]), levels[i]));
    }

    /** That of the last change at or before the time; -1 before the first. */
    private int place(long time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 2;
    }
}
