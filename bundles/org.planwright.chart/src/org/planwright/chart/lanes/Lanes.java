package org.planwright.chart.lanes;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanListener;
import org.planwright.core.query.Rows;
import org.planwright.core.totals.Summaries;
import org.planwright.model.Item;
import org.planwright.model.Memo;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.RowLayoutKind;

/**
 * The rows that are shown, in chart order. Looking up is logarithmic. A change to the row tree, a size or what is
 * concealed is followed by one linear pass, at the next look.
 */
public final class Lanes implements PlanListener {
    private static final Set<EStructuralFeature> MOVING = Set.of(
            PlanPackage.Literals.PLAN__ROWS,
            PlanPackage.Literals.PLAN__ROW_LAYOUT,
            PlanPackage.Literals.ROW__ROWS,
            PlanPackage.Literals.ROW__HEIGHT,
            PlanPackage.Literals.ROW__WIDTH);

    private final Plan plan;
    private final Map<Concealment, Set<String>> concealed = new EnumMap<>(Concealment.class);
    private final LaneTable table = new LaneTable();
    private boolean summaries = true;
    private long version;
    private boolean stale = true;

    public Lanes(Plan plan) {
        this.plan = plan;
        Stream.of(Concealment.values()).forEach(kind -> concealed.put(kind, new HashSet<>()));
    }

    public int count() {
        return current().count();
    }

    /** All rows of the plan, concealed ones too. */
    public int rowCount() {
        return current().rowCount();
    }

    public int height() {
        return current().top(count());
    }

    /** Differs whenever lanes may have moved. */
    public long version() {
        current();
        return version;
    }

    public boolean isNested() {
        return plan.getRowLayout() == RowLayoutKind.NESTED;
    }

    /** The room that the tall cells of the nested layout take, where they take most. */
    public int nestedWidth() {
        return isNested() ? current().widestLeft() : 0;
    }

    public Lane get(int index) {
        return current().lane(index);
    }

    public Optional<Lane> of(Row row) {
        int index = indexOf(row);
        return index < 0 ? Optional.empty() : Optional.of(get(index));
    }

    public Optional<Lane> parentOf(Lane lane) {
        return lane.row().eContainer() instanceof Row parent ? of(parent) : Optional.empty();
    }

    /** Negative if the row is not shown. */
    public int indexOf(Row row) {
        return current().indexOf(row);
    }

    /** The index of the lane at this height: -1 above the first, and the count below the last. */
    public int indexAt(double y) {
        return current().indexAt(y);
    }

    /** The lanes that touch the given heights, without tall cells. */
    public List<Lane> between(double top, double bottom) {
        return IntStream.rangeClosed(Math.max(0, indexAt(top)), Math.min(count() - 1, indexAt(bottom)))
                .mapToObj(this::get)
                .filter(lane -> !lane.isTall())
                .toList();
    }

    /** The lane so many below another, or above if negative. Tall cells are not counted. */
    public Optional<Lane> laneAfter(Lane lane, int distance) {
        int index = current().withRank(table.rank(lane.index()) + distance);
        return index < 0 ? Optional.empty() : Optional.of(get(index));
    }

    /** The inverse of {@link #laneAfter}. */
    public int distance(Lane from, Lane to) {
        return current().rank(to.index()) - table.rank(from.index());
    }

    /** The hidden rows between two heights, by the height at which they would be. */
    public Map<Integer, List<Row>> hiddenBetween(double top, double bottom) {
        return current().hiddenBetween(top, bottom);
    }

    /** Such as 2 or 1-2; empty without numbering. Concealed rows keep their numbers. */
    public String number(Lane lane) {
        String own = Integer.toString(current().ordinal(lane.index()));
        return switch (plan.getNumbering()) {
            case NONE -> "";
            case PLAIN -> own;
            case OUTLINE ->
                parentOf(lane).map(parent -> number(parent) + "-" + own).orElse(own);
        };
    }

    /** Whether the row has a lane of its own, in which its memos show. */
    public boolean showsMemos(Row row) {
        int index = indexOf(row);
        return index >= 0 && table.top(index + 1) > table.top(index);
    }

    public boolean showsSchedules(Row row) {
        return showsMemos(row) && !(summaries && Summaries.isShown(row));
    }

    public boolean showsSummary(Row row) {
        return summaries && Summaries.isShown(row) && showsMemos(row);
    }

    /** Whether the item would be seen in the row. */
    public boolean shows(Row row, Item item) {
        return item instanceof Memo ? showsMemos(row) : showsSchedules(row);
    }

    /** Without summaries, every parent shows its own schedules. */
    public void setSummaries(boolean shown) {
        summaries = shown;
    }

    public boolean isFolded(Row row) {
        return Rows.isParent(row) && is(Concealment.FOLDED, row);
    }

    public boolean is(Concealment kind, Row row) {
        return concealed.get(kind).contains(row.getId());
    }

    public boolean hasAny(Concealment kind) {
        return !concealed.get(kind).isEmpty();
    }

    public Set<String> ids(Concealment kind) {
        return Set.copyOf(concealed.get(kind));
    }

    public void set(Concealment kind, Collection<String> rowIds, boolean on) {
        Set<String> ids = concealed.get(kind);
        for (String id : rowIds) {
            stale |= on ? ids.add(id) : ids.remove(id);
        }
    }

    /** Exactly these rows. */
    public void replace(Concealment kind, Set<String> rowIds) {
        stale |= !concealed.put(kind, new HashSet<>(rowIds)).equals(rowIds);
    }

    /** Whether the change moves lanes. */
    public static boolean isMovedBy(Delta delta) {
        return delta.touches(MOVING);
    }

    @Override
    public void changed(Delta delta) {
        stale |= isMovedBy(delta);
    }

    private LaneTable current() {
        if (stale) {
            stale = false;
            version++;
            table.fill(plan.getRows(), isNested(), concealed);
        }
        return table;
    }
}
