package org.planwright.core.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;
import org.planwright.core.change.Place;
import org.planwright.core.words.Messages;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Walks and prunes the containment tree of a plan. */
public final class Trees {
    /** Deeper than any legal plan. A parent chain this long is a cycle, or is about to be refused anyway. */
    private static final int DEEPEST = 4 * Limits.ROW_LEVELS;

    private Trees() {}

    /** Visits the element, then its descendants, in document order. */
    public static void walk(Element element, Consumer<Element> visitor) {
        walk(element, visitor, 0);
    }

    private static void walk(Element element, Consumer<Element> visitor, int depth) {
        if (depth > DEEPEST) {
            throw Limits.tooDeep();
        }
        visitor.accept(element);
        for (EReference list : element.eClass().getEAllContainments()) {
            // Asking for an unset list would allocate it.
            if (element.eIsSet(list)) {
                for (Element child : new Slot(element, list).children()) {
                    walk(child, visitor, depth + 1);
                }
            }
        }
    }

    /** The children of a row or the top rows of a plan. */
    public static EList<Row> rowsOf(Element parent) {
        return parent instanceof Row row ? row.getRows() : ((Plan) parent).getRows();
    }

    /** All rows of a plan or under a row, in chart order. */
    public static List<Row> allRows(Element parent) {
        List<Row> rows = new ArrayList<>();
        collectRows(rowsOf(parent), rows);
        return rows;
    }

    private static void collectRows(List<Row> siblings, List<Row> rows) {
        for (Row row : siblings) {
            rows.add(row);
            if (row.eIsSet(PlanPackage.Literals.ROW__ROWS)) {
                collectRows(row.getRows(), rows);
            }
        }
    }

    /** The schedules and memos of the row itself, in a new list. */
    public static List<Item> ownItems(Row row) {
        List<Item> items = new ArrayList<>(row.getSchedules());
        if (row.eIsSet(PlanPackage.Literals.ROW__MEMOS)) {
            items.addAll(row.getMemos());
        }
        return items;
    }

    /** All schedules and memos of a plan, or in and under a row, in chart order. */
    public static List<Item> allItems(Element parent) {
        List<Item> items = parent instanceof Row row ? ownItems(row) : new ArrayList<>();
        if (!(parent instanceof Row) || parent.eIsSet(PlanPackage.Literals.ROW__ROWS)) {
            allRows(parent).forEach(row -> items.addAll(ownItems(row)));
        }
        return items;
    }

    /** All schedules of a plan, in chart order. */
    public static List<Schedule> allSchedules(Plan plan) {
        List<Schedule> schedules = new ArrayList<>();
        allRows(plan).forEach(row -> schedules.addAll(row.getSchedules()));
        return schedules;
    }

    /** Inserts elements that are in no list, without the search for duplicates that EMF makes in {@code addAll}. */
    public static <T extends Element> void attach(EList<T> list, int position, Collection<? extends T> elements) {
        ((InternalEList<T>) list).addAllUnique(position, elements);
    }

    /** The rows that have so many rows above them in the tree. */
    public static List<Row> level(Plan plan, int depth) {
        List<Row> rows = plan.getRows();
        for (int i = 0; i < depth; i++) {
            rows = rows.stream().flatMap(row -> row.getRows().stream()).toList();
        }
        return List.copyOf(rows);
    }

    /** The row that an element is or lies in, if any. */
    public static Optional<Row> rowOf(Element element) {
        for (EObject each = element; each != null; each = each.eContainer()) {
            if (each instanceof Row row) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    static Place placeOf(Element element) {
        Slot home = Slot.holding(element);
        return home.place(home.children(), home.children().indexOf(element));
    }

    static boolean isInside(Element element, Plan plan) {
        int depth = 0;
        for (EObject each = element; each != null; each = each.eContainer()) {
            if (each == plan) {
                return true;
            }
            if (++depth > DEEPEST) {
                throw new Refusal(Messages.get("rule.rowInsideItself"));
            }
        }
        return false;
    }

    /** Takes elements out of their lists in one pass a list. EMF's {@code removeAll} is quadratic. */
    public static void detach(Collection<? extends Element> elements) {
        Map<Slot, Set<Element>> byList = new LinkedHashMap<>();
        for (Element element : elements) {
            if (element.eContainer() != null) {
                byList.computeIfAbsent(Slot.holding(element), slot -> new HashSet<>())
                        .add(element);
            }
        }
        byList.forEach((slot, leaving) -> {
            EList<Element> list = slot.children();
            if (leaving.size() == 1) {
                list.remove(leaving.iterator().next());
                return;
            }
            for (int i = list.size() - 1; !leaving.isEmpty(); i--) {
                if (leaving.remove(list.get(i))) {
                    list.remove(i);
                }
            }
        });
    }

    /** The row and those above it, from the top down. */
    public static List<Row> path(Row row) {
        List<Row> path = new ArrayList<>();
        for (EObject each = row; each instanceof Row above; each = each.eContainer()) {
            path.add(0, above);
        }
        return path;
    }
}
