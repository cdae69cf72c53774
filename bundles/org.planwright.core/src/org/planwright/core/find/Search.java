package org.planwright.core.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.planwright.core.document.Trees;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Linkable;
import org.planwright.model.Memo;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** What to look for, and where. */
public record Search(String text, Likeness likeness, Set<Scope> scopes) {
    /** All matches, row by row, and within a row by date. */
    public List<Match> in(Plan plan, Cells cells) {
        List<Match> matches = new ArrayList<>();
        String folded = likeness.fold(text);
        BiConsumer<Element, Scope> look = (element, scope) -> {
            if (scopes.contains(scope)) {
                String whole = read(element, scope, cells);
                for (Likeness.Range range : likeness.find(folded, whole)) {
                    matches.add(new Match(element.getId(), scope, whole, range));
                }
            }
        };
        if (!folded.isEmpty()) {
            Trees.allRows(plan).forEach(row -> visit(row, plan, look));
        }
        return matches;
    }

    private static void visit(Row row, Plan plan, BiConsumer<Element, Scope> look) {
        look.accept(row, Scope.ROWS);
        look.accept(row, Scope.NOTES);
        for (Column column : plan.getColumns()) {
            if (ColumnKinds.isTyped(column.getKind()) && column.getKind() != ColumnKind.TICK) {
                Cells.find(row, column).ifPresent(cell -> look.accept(cell, Scope.CELLS));
            }
        }
        List<Item> items = Trees.ownItems(row);
        items.sort(Comparator.comparing(item -> item.getTiming().start()));
        for (Item item : items) {
            look.accept(item, item instanceof Memo ? Scope.MEMOS : Scope.SCHEDULES);
            if (item instanceof Schedule) {
                look.accept(item, Scope.NOTES);
            }
        }
    }

    static String read(Element element, Scope scope, Cells cells) {
        if (element instanceof Cell cell) {
            return cells.own((Row) cell.eContainer(), cell.getColumn()).text();
        } else if (scope == Scope.NOTES) {
            return element instanceof Row row ? row.getNotes() : ((Schedule) element).getNotes();
        }
        return ((Linkable) element).getText();
    }
}
