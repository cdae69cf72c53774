package org.planwright.core.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.planwright.core.change.Ids;
import org.planwright.core.document.Trees;
import org.planwright.model.BaselineDates;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.Element;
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

    public static void renew(Element root) {
        Trees.walk(root, element -> element.setId(newId(element)));
    }

    private static String newId(Element element) {
        if (element instanceof BaselineDates dates) {
            return Ids.ofBaselineDates((Schedule) dates.eContainer(), dates.getBaseline());
        }
        return element instanceof Cell cell ? Ids.ofCell((Row) cell.eContainer(), cell.getColumn()) : Ids.random();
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
}
