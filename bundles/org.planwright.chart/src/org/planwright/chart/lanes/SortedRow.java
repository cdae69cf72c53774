package org.planwright.chart.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.core.edit.Placement;
import org.planwright.core.totals.Due;
import org.planwright.model.LabelPosition;
import org.planwright.model.Schedule;
import org.planwright.model.SpanShape;

/** The schedules of a crowded row by their starts, with what a frame asks of each in flat arrays. */
final class SortedRow {
    private final Schedule[] schedules;
    private final long[] starts;
    private final long[] finishes;

    /** Each reach is the latest finish of that schedule and all before it, so the reaches are sorted too. */
    private final long[] reaches;

    /** The same number for those that would stand at the same height, in the same shape. */
    private final int[] forms;

    private final List<Schedule> tracked;

    private record Form(boolean point, SpanShape shape, int offset, int height, LabelPosition label) {
        static Form of(Schedule schedule) {
            return new Form(
                    schedule.getTiming().isPoint(),
                    schedule.getSpanShape(),
                    Placement.offsetOf(schedule),
                    schedule.getBarHeight(),
                    schedule.getLabelPosition());
        }
    }

    SortedRow(List<Schedule> byStart) {
        schedules = byStart.toArray(new Schedule[0]);
        starts = byStart.stream()
                .mapToLong(each -> TimeScale.minutes(each.getTiming().start()))
                .toArray();
        finishes = byStart.stream()
                .mapToLong(each -> TimeScale.minutes(each.getTiming().finish()))
                .toArray();
        reaches = finishes.clone();
        Arrays.parallelPrefix(reaches, Math::max);
        Map<Form, Integer> numbers = new HashMap<>();
        forms = byStart.stream()
                .mapToInt(each -> numbers.computeIfAbsent(Form.of(each), form -> numbers.size()))
                .toArray();
        tracked = byStart.stream().filter(Due::isTracked).toList();
    }

    List<Schedule> tracked() {
        return tracked;
    }

    List<Schedule> touching(long from, long to, ScheduleIndex.Grain grain) {
        int first = countBelow(reaches, from);
        int end = countBelow(starts, to + 1);
        double least = end - first > ScheduleIndex.CROWD ? grain.minutes() : 0;
        List<Schedule> found = new ArrayList<>();
        int upper = -1;
        boolean upperMarked = false;
        for (int i = end - 1; i >= first; i--) {
            boolean marked = least > 0 && grain.marked().test(schedules[i]);
            boolean covered = upper >= 0
                    && forms[i] == forms[upper]
                    && starts[upper] - starts[i] < least
                    && Math.abs(finishes[upper] - finishes[i]) < least
                    && marked == upperMarked;
            if (finishes[i] >= from && !covered) {
                found.add(schedules[i]);
                upper = i;
                upperMarked = marked;
            }
        }
        Collections.reverse(found);
        return found;
    }

    private static int countBelow(long[] sorted, long limit) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
