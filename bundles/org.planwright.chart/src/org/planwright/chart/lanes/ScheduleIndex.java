package org.planwright.chart.lanes;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Trees;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Finds the schedules of a row that touch a period. A crowded row is sorted once, and again when it has changed. */
public final class ScheduleIndex implements PlanListener {
    private static final int FEW = 16;
    private static final Comparator<Schedule> BY_START =
            Comparator.comparing(schedule -> schedule.getTiming().start());

    private final Map<Row, Sorted> crowded = new IdentityHashMap<>();

    /** Each reach is the latest finish of that schedule and all before it, so the reaches are sorted too. */
    private record Sorted(List<Schedule> schedules, long[] reaches) {
        static Sorted of(Row row) {
            List<Schedule> schedules =
                    row.getSchedules().stream().sorted(BY_START).toList();
            long[] reaches = schedules.stream()
                    .mapToLong(
                            schedule -> TimeScale.minutes(schedule.getTiming().finish()))
                    .toArray();
            Arrays.parallelPrefix(reaches, Math::max);
            return new Sorted(schedules, reaches);
        }

        List<Schedule> reaching(long minute) {
            int low = 0;
            int high = reaches.length;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (reaches[middle] < minute) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return schedules.subList(low, reaches.length);
        }
    }

    /** In order of their starts. */
    public List<Schedule> touching(Row row, LocalDateTime from, LocalDateTime to) {
        Stream<Schedule> candidates = row.getSchedules().size() <= FEW
                ? row.getSchedules().stream().sorted(BY_START)
                : crowded.computeIfAbsent(row, Sorted::of).reaching(TimeScale.minutes(from)).stream();
        return candidates
                .takeWhile(schedule -> !schedule.getTiming().start().isAfter(to))
                .filter(schedule -> !schedule.getTiming().finish().isBefore(from))
                .toList();
    }

    @Override
    public void changed(Delta delta) {
        if (!crowded.isEmpty()) {
            delta.touched().forEach(slot -> Trees.rowOf(slot.owner()).ifPresent(crowded::remove));
            crowded.keySet().removeIf(delta.deleted()::contains);
        }
    }
}
