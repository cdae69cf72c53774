package org.planwright.core.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Field;
import org.planwright.core.change.Operation;
import org.planwright.core.change.Place;
import org.planwright.core.change.Value;
import org.planwright.model.Element;
import org.planwright.model.PlanPackage;

/** Describes the net effect of a transaction as operations. What ends as it began is left out. */
final class NetEffect {
    /** After this many searches in one list, a map of its positions is cheaper. */
    private static final int SEARCHES = 16;

    private final Journal journal;
    private final ElementIndex index;
    private final Set<Element> created;
    private final Set<Element> deleted;
    private final Set<Element> moved;
    private final List<Operation> operations = new ArrayList<>();
    private final Map<List<Element>, Positions> positions = new IdentityHashMap<>();

    NetEffect(Journal journal, ElementIndex index, Set<Element> created, Set<Element> deleted, Set<Element> relocated) {
        this.journal = journal;
        this.index = index;
        this.created = created;
        this.deleted = deleted;
        this.moved = new LinkedHashSet<>(relocated);
    }

    Transaction.Result compute() {
        for (Element element : created) {
            operations.add(new Operation.Create(
                    element.getId(), element.eClass(), placeAfter(element), Field.allOf(element, element::eGet)));
        }
        addMoves();
        List<Slot> touched = new ArrayList<>(journal.touchedLists());
        journal.forEachField((slot, before) -> {
            if ((deleted.isEmpty() || !deleted.contains(slot.owner()))
                    && addUpdate(slot.owner(), slot.feature(), before)) {
                touched.add(slot);
            }
        });
        for (Element element : deleted) {
            operations.add(new Operation.Delete(
                    element.getId(),
                    element.eClass(),
                    placeBefore(element),
                    Field.allOf(element, feature -> journal.contentBefore(element, feature))));
        }
        return new Transaction.Result(
                List.copyOf(operations), Delta.of(created, deleted, moved, new ListedSet<>(touched)));
    }

    private void addMoves() {
        List<Operation.Move> moves = moved.stream()
                .map(element -> new Operation.Move(element.getId(), placeBefore(element), placeAfter(element)))
                .sorted(Comparator.comparingInt(move -> move.to().index()))
                .toList();
        for (Operation.Move move : moves) {
            if (staysPut(move.from(), move.to())) {
                moved.remove(index.require(move.elementId()));
            } else {
                operations.add(move);
            }
        }
    }

    /** Following the same neighbour is no move only if that neighbour stayed put too. */
    private boolean staysPut(Place from, Place to) {
        String neighbour = to.afterId();
        return from.parentId().equals(to.parentId())
                && from.list() == to.list()
                && Objects.equals(from.afterId(), neighbour)
                && (neighbour == null
                        || index.find(neighbour).filter(moved::contains).isEmpty());
    }

    private boolean addUpdate(Element element, EStructuralFeature feature, @Nullable Object content) {
        if (feature == PlanPackage.Literals.ELEMENT__ID) {
            throw new IllegalStateException("An element keeps its id for life");
        }
        Value before = Value.encode(feature, content);
        Value after = Value.of(element, feature);
        return Field.isField(feature)
                && !before.equals(after)
                && operations.add(new Operation.Update(element.getId(), feature, before, after));
    }

    private Place placeBefore(Element element) {
        Slot home = journal.homeBefore(element);
        return place(element, home, journal.childrenBefore(home));
    }

    private Place placeAfter(Element element) {
        Slot home = Slot.holding(element);
        return place(element, home, home.children());
    }

    private Place place(Element element, Slot home, List<Element> siblings) {
        int position = siblings.size() == 1
                ? 0
                : positions.computeIfAbsent(siblings, Positions::new).of(element);
        return home.place(siblings, position);
    }

    private static final class Positions {
        private final List<Element> list;
        private final Map<Element, Integer> known = new IdentityHashMap<>(0);
        private int searches;
        private int last = -1;

        Positions(List<Element> list) {
            this.list = list;
        }

        /** Elements mostly come in the order of their list. */
        int of(Element element) {
            last = last + 1 < list.size() && list.get(last + 1) == element ? last + 1 : search(element);
            return last;
        }

        private int search(Element element) {
            if (++searches < SEARCHES) {
                return list.indexOf(element);
            }
            for (int i = known.size(); i < list.size(); i++) {
                known.put(list.get(i), i);
            }
            return known.get(element);
        }
    }
}
