package org.planwright.chart.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Slot;
import org.planwright.core.totals.Summaries;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;

/**
 * The rows in chart order, without those inside folded ones. Looking up is logarithmic. A change to the row tree, a
 * height or the folding is followed by one linear pass, at the next look.
 */
public final class Lanes implements PlanListener {
    private final Plan plan;
    private final Set<String> folded = new HashSet<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<Row, Integer> indexes = new IdentityHashMap<>();
    private int[] tops = new int[64];
    private byte[] depths = new byte[64];
    private int rowCount;
    private long version;
    private boolean stale = true;

    public Lanes(Plan plan) {
        this.plan = plan;
    }

    public int count() {
        return current().size();
    }

    /** All rows of the plan, those folded away too. */
    public int rowCount() {
        current();
        return rowCount;
    }

    public int height() {
        int count = count();
        return tops[count];
    }

    /** Differs whenever lanes may have moved. */
    public long version() {
        current();
        return version;
    }

    public Lane get(int index) {
        Row row = current().get(index);
        return new Lane(row, index, depths[index], tops[index], tops[index + 1] - tops[index]);
    }

    public Optional<Lane> of(Row row) {
        int index = indexOf(row);
        return index < 0 ? Optional.empty() : Optional.of(get(index));
    }

    /** Negative if the row has no lane. */
    public int indexOf(Row row) {
        current();
        return indexes.getOrDefault(row, -1);
    }

    /** The index of the lane at this height: -1 above the first, and the count below the last. */
    public int indexAt(double y) {
        int count = count();
        int found = Arrays.binarySearch(tops, 0, count + 1, (int) Math.floor(y));
        return found >= 0 ? found : -found - 2;
    }

    /** The lanes that touch the given heights. */
    public List<Lane> between(double top, double bottom) {
        return IntStream.rangeClosed(Math.max(0, indexAt(top)), Math.min(count() - 1, indexAt(bottom)))
                .mapToObj(this::get)
                .toList();
    }

    public boolean isFolded(Row row) {
        return Summaries.isParent(row) && folded.contains(row.getId());
    }

    /** The ids of the folded rows. */
    public Set<String> folded() {
        return Set.copyOf(folded);
    }

    public void setFolded(Collection<String> rowIds, boolean fold) {
        for (String id : rowIds) {
            stale |= fold ? folded.add(id) : folded.remove(id);
        }
    }

    /** Whether the change moves lanes. */
    public static boolean isMovedBy(Delta delta) {
        return delta.touched().stream()
                .map(Slot::feature)
                .anyMatch(feature -> feature == PlanPackage.Literals.PLAN__ROWS
                        || feature == PlanPackage.Literals.ROW__ROWS
                        || feature == PlanPackage.Literals.ROW__HEIGHT);
    }

    @Override
    public void changed(Delta delta) {
        stale |= isMovedBy(delta);
    }

    private List<Row> current() {
        if (stale) {
            stale = false;
            version++;
            rowCount = 0;
            rows.clear();
            indexes.clear();
            add(plan.getRows(), 0, true);
        }
        return rows;
    }

    private void add(List<Row> siblings, int depth, boolean shown) {
        for (Row row : siblings) {
            rowCount++;
            if (shown) {
                append(row, depth);
            }
            if (Summaries.isParent(row)) {
                add(row.getRows(), depth + 1, shown && !folded.contains(row.getId()));
            }
        }
    }

    private void append(Row row, int depth) {
        int index = rows.size();
        if (index + 1 == tops.length) {
            tops = Arrays.copyOf(tops, 2 * tops.length);
            depths = Arrays.copyOf(depths, tops.length);
        }
        rows.add(row);
        indexes.put(row, index);
        depths[index] = (byte) depth;
        tops[index + 1] = tops[index] + row.getHeight();
    }
}
