package org.planwright.core.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.planwright.core.change.Ids;
import org.planwright.core.document.Trees;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;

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
        taken.forEach(root -> Trees.walk(
                root,
                element -> element.setId(
                        element instanceof Cell cell
                                ? Ids.ofCell((Row) cell.eContainer(), cell.getColumn())
                                : Ids.random())));
        return taken;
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
