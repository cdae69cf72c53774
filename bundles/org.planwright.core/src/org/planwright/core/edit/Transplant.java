package org.planwright.core.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.planwright.core.change.Field;
import org.planwright.core.change.Ids;
import org.planwright.core.document.Slot;
import org.planwright.core.document.Trees;
import org.planwright.model.BaselineDates;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.Element;
import org.planwright.model.Extension;
import org.planwright.model.Named;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.WorkCalendar;

/** Takes the contents out of a plan that belongs to nobody, such as a copy, so that they can go into another. */
public final class Transplant {
    private Transplant() {}

    /** Pairs columns that fit. Of several with one title, the second goes to the second. */
    public static Map<Column, Column> byTitle(List<Column> from, List<Column> to, BiPredicate<Column, Column> fit) {
        Map<Column, Column> pairs = new HashMap<>();
        List<Column> free = new ArrayList<>(to);
        for (Column column : from) {
            free.stream()
                    .filter(each ->
                            each.getTitle().strip().equals(column.getTitle().strip()) && fit.test(column, each))
                    .findFirst()
                    .ifPresent(partner -> {
                        free.remove(partner);
                        pairs.put(column, partner);
                    });
        }
        return pairs;
    }

    /** The rows or links of the list, which is left empty. All in them gets a new id; cells must have their columns. */
    public static <T extends Element> List<T> take(List<T> list) {
        List<T> taken = new ArrayList<>(list);
        list.clear();
        taken.forEach(Transplant::renew);
        return taken;
    }

    /** An id that follows from that of its parent follows from the new one, and all others are random. */
    public static void renew(Element root) {
        Map<Element, String> formerIds = new IdentityHashMap<>();
        Trees.walk(root, element -> {
            formerIds.put(element, element.getId());
            element.setId(newId(element, formerIds.get(element.eContainer())));
        });
    }

    private static String newId(Element element, @Nullable String formerParentId) {
        if (element instanceof BaselineDates dates) {
            return Ids.ofBaselineDates((Schedule) dates.eContainer(), dates.getBaseline());
        } else if (element instanceof Cell cell) {
            return Ids.ofCell((Row) cell.eContainer(), cell.getColumn());
        } else if (formerParentId == null || element.getId() == null) {
            return Ids.random();
        }
        return Ids.keyOf(element.getId(), formerParentId)
                .map(key -> Ids.derived(((Element) element.eContainer()).getId(), key))
                .orElseGet(Ids::random);
    }

    /**
     * Gives rows the target's calendar of the name that theirs has. Returns those in use that the target has to be
     * given.
     */
    public static List<WorkCalendar> calendarsByName(Plan from, Plan target) {
        Set<WorkCalendar> missing = new LinkedHashSet<>();
        for (Row row : Trees.allRows(from)) {
            WorkCalendar own = row.getCalendar();
            if (own != null) {
                target.getCalendars().stream()
                        .filter(each -> each.getName().equals(own.getName()))
                        .findFirst()
                        .ifPresentOrElse(row::setCalendar, () -> missing.add(own));
            }
        }
        return take(new ArrayList<>(missing));
    }

    /** All cells of a plan. */
    public static List<Cell> cells(Plan plan) {
        List<Cell> cells = new ArrayList<>();
        for (Row row : Trees.allRows(plan)) {
            if (row.eIsSet(PlanPackage.Literals.ROW__CELLS)) {
                cells.addAll(row.getCells());
            }
        }
        return cells;
    }

    /**
     * Moves the extensions of one plan to another. Of two of one kind the target's stands, and gets the children that
     * it lacks by name.
     */
    public static void joinExtensions(Plan from, Plan target) {
        Map<EObject, EObject> partners = new HashMap<>();
        Map<List<Element>, List<Element>> additions = new IdentityHashMap<>();
        List<Extension> missing = new ArrayList<>();
        for (Extension own : from.getExtensions()) {
            Optional<Extension> partner = target.getExtensions().stream()
                    .filter(each -> each.eClass() == own.eClass())
                    .findFirst();
            partner.ifPresentOrElse(
                    known -> own.eClass().getEAllContainments().forEach(list -> {
                        List<Element> present = new Slot(known, list).children();
                        for (Element child : new Slot(own, list).children()) {
                            present.stream()
                                    .filter(each -> each instanceof Named one
                                            && child instanceof Named other
                                            && one.getName().equals(other.getName()))
                                    .findFirst()
                                    .ifPresentOrElse(
                                            same -> partners.put(child, same),
                                            () -> additions
                                                    .computeIfAbsent(present, key -> new ArrayList<>())
                                                    .add(child));
                        }
                    }),
                    () -> missing.add(own));
        }
        if (!partners.isEmpty()) {
            Trees.walk(
                    from,
                    element -> element.eClass().getEAllReferences().stream()
                            .filter(Field::isField)
                            .forEach(reference -> redirect(element, reference, partners)));
        }
        target.getExtensions().addAll(missing);
        additions.forEach((present, children) -> present.addAll(take(children)));
    }

    private static void redirect(Element element, EReference reference, Map<EObject, EObject> partners) {
        if (element.eGet(reference) instanceof List<?> many) {
            element.eSet(
                    reference,
                    many.stream()
                            .map(each -> partners.getOrDefault(each, (EObject) each))
                            .toList());
        } else if (element.eGet(reference) instanceof EObject one) {
            element.eSet(reference, partners.getOrDefault(one, one));
        }
    }
}
