package org.planwright.core.totals;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanListener;
import org.planwright.core.document.Slot;
import org.planwright.core.document.Trees;
import org.planwright.core.query.Rows;
import org.planwright.model.Element;
import org.planwright.model.Row;

/**
 * A sum over each row with all under it, and over the plan. A subtree is added up when it is first asked for. After
 * that a change costs its own size times the depth of the tree, because only differences are passed up.
 *
 * @param <V> must add and subtract exactly
 */
public final class RollUp<V extends RollUp.Amount<V>> implements PlanListener {
    private final V zero;
    private final Function<Row, V> own;
    /** With a row or the plan, all rows under it are here too. */
    private final Map<Element, Tally<V>> tallies = new IdentityHashMap<>();

    /** A value that can be summed. */
    public interface Amount<V> {
        /** @param sign 1 or -1 */
        V plus(V other, int sign);
    }

    private static final class Tally<V> {
        /** That into which this was added, whatever has become of the tree since. */
        @Nullable
        Tally<V> parent;

        V own;
        V total;

        Tally(V own) {
            this.own = own;
            total = own;
        }
    }

    /** @param own gives what a row has without its children; it may read only the row, its contents and its place */
    public RollUp(V zero, Function<Row, V> own) {
        this.zero = zero;
        this.own = own;
    }

    /** Of a row or the plan. Do not ask inside an edit, which may yet be rolled back. */
    public V of(Element parent) {
        return tally(parent).total;
    }

    private Tally<V> tally(Element element) {
        Tally<V> tally = tallies.get(element);
        if (tally == null) {
            tally = new Tally<>(element instanceof Row row ? own.apply(row) : zero);
            for (Row child : childrenOf(element)) {
                Tally<V> below = tally(child);
                below.parent = tally;
                tally.total = tally.total.plus(below.total, 1);
            }
            tallies.put(element, tally);
        }
        return tally;
    }

    private static List<Row> childrenOf(Element element) {
        return element instanceof Row row && !Rows.isParent(row) ? List.of() : Trees.rowsOf(element);
    }

    @Override
    public void changed(Delta delta) {
        if (tallies.isEmpty()) {
            return;
        }
        List<Row> arrived = rows(delta.moved(), delta.created());
        List<Row> left = rows(delta.moved(), delta.deleted());
        left.forEach(this::takeOut);
        rows(delta.deleted(), Set.of()).forEach(tallies::remove);
        rows(delta.moved(), Set.of()).forEach(this::forget);
        for (Slot slot : delta.touched()) {
            Trees.rowOf(slot.owner()).ifPresent(this::refresh);
        }
        // Those whose parent has no tally now are added with that parent, or when they are asked for.
        arrived.stream()
                .filter(row -> tallies.containsKey(row.eContainer()))
                .toList()
                .forEach(row -> {
                    Tally<V> tally = tally(row);
                    tally.parent = tallies.get(row.eContainer());
                    passUp(tally.parent, tally.total, 1);
                });
    }

    private static List<Row> rows(Set<Element> some, Set<Element> others) {
        return Stream.concat(some.stream(), others.stream())
                .filter(Row.class::isInstance)
                .map(Row.class::cast)
                .distinct()
                .toList();
    }

    private void takeOut(Row row) {
        Tally<V> tally = tallies.get(row);
        if (tally != null) {
            passUp(tally.parent, tally.total, -1);
            tally.parent = null;
        }
    }

    /** What a row has may depend on its place, such as on the calendar that it inherits. */
    private void forget(Row row) {
        tallies.remove(row);
        childrenOf(row).forEach(this::forget);
    }

    private void refresh(Row row) {
        Tally<V> tally = tallies.get(row);
        if (tally != null) {
            V now = own.apply(row);
            passUp(tally, now.plus(tally.own, -1), 1);
            tally.own = now;
        }
    }

    private void passUp(@Nullable Tally<V> from, V amount, int sign) {
        for (Tally<V> each = from; each != null; each = each.parent) {
            each.total = each.total.plus(amount, sign);
        }
    }
}
