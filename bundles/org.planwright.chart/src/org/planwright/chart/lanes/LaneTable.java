package org.planwright.chart.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.planwright.core.query.Rows;
import org.planwright.model.Row;

/** The places of the shown rows, in flat arrays that one pass over the row tree fills. */
final class LaneTable {
    private final List<Row> rows = new ArrayList<>();
    private final Map<Row, Integer> indexes = new IdentityHashMap<>();
    /** The hidden rows, by the lane that follows them. */
    private final NavigableMap<Integer, List<Row>> gaps = new TreeMap<>();
    /** The indexes of the lanes that are not tall cells. */
    private int[] flat = {};

    private int[] tops = new int[64];
    private int[] blockHeights = new int[64];
    private int[] depths = new int[64];
    private int[] lefts = new int[64];
    private int[] ordinals = new int[64];
    private int rowCount;
    private int widestLeft;

    private record Pass(boolean nested, Set<String> folded, Set<String> hidden, Set<String> filtered) {}

    void fill(List<Row> topRows, boolean nested, Map<Concealment, Set<String>> concealed) {
        rowCount = 0;
        widestLeft = 0;
        rows.clear();
        indexes.clear();
        gaps.clear();
        add(
                topRows,
                0,
                0,
                new Pass(
                        nested,
                        concealed.get(Concealment.FOLDED),
                        concealed.get(Concealment.HIDDEN),
                        concealed.get(Concealment.FILTERED)));
        flat = nested
                ? IntStream.range(0, count())
                        .filter(index -> tops[index + 1] > tops[index])
                        .toArray()
                : new int[0];
    }

    private void add(List<Row> siblings, int depth, int left, Pass pass) {
        int ordinal = 0;
        for (Row row : siblings) {
            rowCount++;
            ordinal++;
            if (has(pass.hidden(), row)) {
                gaps.computeIfAbsent(rows.size(), gap -> new ArrayList<>()).add(row);
                countUnder(row);
            } else if (has(pass.filtered(), row)) {
                countUnder(row);
            } else {
                place(append(row, depth, left, ordinal), pass);
            }
        }
    }

    /** Asking first spares reading the id of every row. */
    private static boolean has(Set<String> ids, Row row) {
        return !ids.isEmpty() && ids.contains(row.getId());
    }

    private void place(int index, Pass pass) {
        Row row = rows.get(index);
        boolean open = Rows.isParent(row) && !has(pass.folded(), row);
        tops[index + 1] = tops[index] + (open && pass.nested() ? 0 : row.getHeight());
        if (open) {
            add(row.getRows(), depths[index] + 1, lefts[index] + row.getWidth(), pass);
        } else {
            countUnder(row);
        }
        if (rows.size() == index + 1) {
            // A parent whose children are all concealed has a lane after all.
            tops[index + 1] = tops[index] + row.getHeight();
        }
        blockHeights[index] = tops[rows.size()] - tops[index];
    }

    private void countUnder(Row row) {
        if (Rows.isParent(row)) {
            rowCount += row.getRows().size();
            row.getRows().forEach(this::countUnder);
        }
    }

    private int append(Row row, int depth, int left, int ordinal) {
        int index = rows.size();
        if (index + 1 == tops.length) {
            tops = Arrays.copyOf(tops, 2 * tops.length);
            blockHeights = Arrays.copyOf(blockHeights, tops.length);
            depths = Arrays.copyOf(depths, tops.length);
            lefts = Arrays.copyOf(lefts, tops.length);
            ordinals = Arrays.copyOf(ordinals, tops.length);
        }
        rows.add(row);
        indexes.put(row, index);
        depths[index] = depth;
        lefts[index] = left;
        ordinals[index] = ordinal;
        widestLeft = Math.max(widestLeft, left);
        return index;
    }

    int count() {
        return rows.size();
    }

    int rowCount() {
        return rowCount;
    }

    int widestLeft() {
        return widestLeft;
    }

    int top(int index) {
        return tops[index];
    }

    int ordinal(int index) {
        return ordinals[index];
    }

    Lane lane(int index) {
        return new Lane(
                rows.get(index),
                index,
                depths[index],
                tops[index],
                tops[index + 1] - tops[index],
                blockHeights[index],
                lefts[index]);
    }

    int indexOf(Row row) {
        return indexes.getOrDefault(row, -1);
    }

    /** Tall cells have the top of their first child, which is the one that is found. */
    int indexAt(double y) {
        int top = (int) Math.floor(y);
        int found = Arrays.binarySearch(tops, 0, count() + 1, top);
        while (found >= 0 && found < count() && tops[found + 1] == top) {
            found++;
        }
        return found >= 0 ? found : -found - 2;
    }

    /** The place of a lane among those that are not tall cells; for a tall cell, that of the first lane beside it. */
    int rank(int index) {
        int found = flat.length == 0 ? index : Arrays.binarySearch(flat, index);
        return found >= 0 ? found : -found - 1;
    }

    /** Negative if there is no such lane. */
    int withRank(int rank) {
        if (rank < 0 || rank >= (flat.length == 0 ? count() : flat.length)) {
            return -1;
        }
        return flat.length == 0 ? rank : flat[rank];
    }

    Map<Integer, List<Row>> hiddenBetween(double top, double bottom) {
        int first = indexAt(top - 1);
        Map<Integer, List<Row>> hidden = new TreeMap<>();
        gaps.subMap(first + 1, true, Math.max(first + 1, indexAt(bottom)), true)
                .forEach((gap, rowsThere) -> hidden.computeIfAbsent(tops[gap], height -> new ArrayList<>())
                        .addAll(rowsThere));
        return hidden;
    }
}
