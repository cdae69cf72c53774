package org.planwright.chart.lanes;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Trees;
import org.planwright.core.totals.Due;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Finds the schedules of a row that touch a period. A crowded row is sorted once, and again when it has changed. */
public final class ScheduleIndex implements PlanListener {
    /** A row that has more in view is thinned. */
    public static final int CROWD = 300;

    private static final int FEW = 16;
    private static final Comparator<Schedule> BY_START =
            Comparator.comparing(schedule -> schedule.getTiming().start());

    private final Map<Row, SortedRow> crowded = new IdentityHashMap<>();

    /**
     * Keeps the work for a frame in proportion to its pixels. Of a crowd, a schedule is left out if the one over it has
     * both ends less than so many minutes from its own, unless only one of them is marked.
     */
    public record Grain(double minutes, Predicate<Schedule> marked) {
        public static final Grain NONE = new Grain(0, schedule -> false);
    }

    /** In order of their starts. */
    public List<Schedule> touching(Row row, LocalDateTime from, LocalDateTime to, Grain grain) {
        if (row.getSchedules().size() > FEW) {
            return sorted(row).touching(TimeScale.minutes(from), TimeScale.minutes(to), grain);
        }
        List<Schedule> found = new ArrayList<>();
        for (Schedule schedule : row.getSchedules()) {
            if (!schedule.getTiming().start().isAfter(to)
                    && !schedule.getTiming().finish().isBefore(from)) {
                found.add(schedule);
            }
        }
        found.sort(BY_START);
        return found;
    }

    /** Those for which {@link Due#isTracked} holds. */
    public Stream<Schedule> tracked(Row row) {
        return row.getSchedules().size() > FEW
                ? sorted(row).tracked().stream()
                : row.getSchedules().stream().filter(Due::isTracked);
    }

    private SortedRow sorted(Row row) {
        return crowded.computeIfAbsent(
                row,
                key -> new SortedRow(
                        row.getSchedules().stream().sorted(BY_START).toList()));
    }

    @Override
    public void changed(Delta delta) {
        if (!crowded.isEmpty()) {
            delta.touched().forEach(slot -> Trees.rowOf(slot.owner()).ifPresent(crowded::remove));
            crowded.keySet().removeIf(delta.deleted()::contains);
        }
    }
}
