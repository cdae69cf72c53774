package org.planwright.chart.gestures;

import java.util.stream.IntStream;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.lanes.Lanes;

/** Selects the rows between the anchor and another, as Shift does. */
final class RowRange {
    private RowRange() {}

    static void extendTo(Chart chart, Lane lane) {
        Lanes lanes = chart.lanes();
        int anchor = chart.selection().anchor().flatMap(lanes::of).orElse(lane).index();
        int step = lane.index() < anchor ? -1 : 1;
        chart.selection()
                .setRange(IntStream.iterate(anchor, i -> i != lane.index() + step, i -> i + step)
                        .mapToObj(i -> lanes.get(i).row())
                        .toList());
    }
}
