package org.planwright.chart.view;

import java.util.List;
import java.util.stream.IntStream;
import org.planwright.chart.lanes.Lanes;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.model.PlanPackage;
import org.planwright.model.values.Timing;

/** The room that a period takes across. Memos keep their width at any scale, and so can reach past its end. */
public final class Extent {
    private final double days;
    private final List<Reach> memos;

    /** So many days into the period, and then so many pixels. */
    private record Reach(double days, double pixels) {}

    public Extent(Timing period, Lanes lanes) {
        days = Math.max(1, period.dayCount());
        double start = TimeScale.minutes(period.firstDay().atStartOfDay());
        memos = IntStream.range(0, lanes.count())
                .mapToObj(i -> lanes.get(i).row())
                .filter(row -> row.eIsSet(PlanPackage.Literals.ROW__MEMOS) && lanes.showsMemos(row))
                .flatMap(row -> row.getMemos().stream())
                .map(memo -> new Reach(
                        (TimeScale.minutes(memo.getTiming().start()) - start) / TimeScale.DAY, memo.getWidth()))
                .filter(reach -> reach.days() >= 0 && reach.days() <= days)
                .toList();
    }

    public double width(double dayWidth) {
        return memos.stream()
                .mapToDouble(memo -> memo.days() * dayWidth + memo.pixels())
                .reduce(days * dayWidth, Math::max);
    }

    /**
     * The widest day with which the period and its memos fit. No memo squeezes the period to less than half.
     *
     * @param trail what memos may use beyond the room
     */
    public double dayWidth(double room, double trail) {
        double plain = room / days;
        return memos.stream()
                .filter(memo -> memo.days() > 0)
                .mapToDouble(memo -> Math.max(plain / 2, (room + trail - memo.pixels()) / memo.days()))
                .reduce(plain, Math::min);
    }
}
