package org.planwright.core.clipboard;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.edit.Shifting;
import org.planwright.core.edit.Transplant;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.CellValue;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.core.totals.ColumnType;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.BaselineDates;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.WorkCalendar;

/** Cuts, and pastes a {@link Clipping}. All that is pasted is new, so one clipping can be pasted again and again. */
public final class Pasting {
    private Pasting() {}

    /** A cut looks like the first half of a move, so a notice says what pasting will not bring back. */
    public static void cut(PlanDocument document, Collection<? extends Element> elements) {
        Set<EObject> going = new HashSet<>();
        EcoreUtil.<EObject>getAllContents(elements).forEachRemaining(going::add);
        boolean links = going.stream()
                .flatMap(each -> each instanceof Linkable end ? document.index().links(end).stream() : Stream.empty())
                .anyMatch(link -> !going.contains(link.getSource()) || !going.contains(link.getTarget()));
        boolean baselines = going.stream().anyMatch(BaselineDates.class::isInstance);
        document.edit(Messages.get("change.cut", Names.of(elements)), () -> ElementEdits.delete(document, elements));
        if (links || baselines) {
            document.notice(Messages.get("cut.lost", !links ? 0 : baselines ? 2 : 1));
        }
    }

    /**
     * Pastes rows after a sibling, or last. Cells go to the column with the same title; a notice names those that find
     * none that takes them.
     *
     * @return the new top rows
     */
    public static List<Row> rows(PlanDocument document, Clipping clipping, @Nullable Row after, DateText dates) {
        Plan copy = EcoreUtil.copy(clipping.plan());
        Set<Column> homeless = moveCells(copy, document.plan(), dates);
        Trees.allItems(copy).forEach(item -> ItemEdits.signed(document, item));
        List<WorkCalendar> calendars = Transplant.calendarsByName(copy, document.plan());
        List<Row> rows = Transplant.take(copy.getRows());
        document.edit(Messages.get("change.paste", Names.of(rows)), () -> {
            document.plan().getCalendars().addAll(calendars);
            insert(document.plan(), after, rows);
            addLinks(document.plan(), copy);
        });
        if (!homeless.isEmpty()) {
            document.notice(Messages.get("paste.noColumn", titles(homeless)));
        }
        return rows;
    }

    private static Set<Column> moveCells(Plan copy, Plan target, DateText dates) {
        Map<Column, Column> partners = Transplant.byTitle(
                copy.getColumns(),
                target.getColumns(),
                (from, to) -> ColumnType.of(from).equals(ColumnType.of(to)) || ColumnKinds.isTyped(to.getKind()));

        Set<Column> homeless = new LinkedHashSet<>();
        List<Cell> dropped = new ArrayList<>();
        for (Cell cell : Transplant.cells(copy)) {
            Column column = partners.get(cell.getColumn());
            if (column != null && convert(cell, column, dates)) {
                cell.setColumn(column);
            } else {
                dropped.add(cell);
                if (!cell.getValue().isEmpty()
                        && ColumnKinds.isTyped(cell.getColumn().getKind())) {
                    homeless.add(cell.getColumn());
                }
            }
        }
        Trees.detach(dropped);
        return homeless;
    }

    /** False if a column of another type does not take what the cell shows. */
    static boolean convert(Cell cell, Column column, DateText dates) {
        try {
            if (column.getKind() != cell.getColumn().getKind()) {
                cell.setValue(CellEdits.stored(column, CellValue.of(cell, dates).text(), dates));
            }
            return true;
        } catch (Refusal unsuited) {
            return false;
        }
    }

    /**
     * Pastes items lane by lane. A lane that would not show them is passed over, and rows are added when none is left.
     * Actual dates and deadlines move along.
     *
     * @param lanes the rows that have a lane, from the one that is to take the topmost items
     */
    public static List<Item> items(
            PlanDocument document, Clipping clipping, List<Row> lanes, BiPredicate<Row, Item> shows, long minutes) {
        Plan plan = document.plan();
        Plan copy = EcoreUtil.copy(clipping.plan());
        List<Item> pasted = Trees.allItems(copy);
        pasted.forEach(item -> Shifting.ACTUALS_MOVE.carry(ItemEdits.signed(document, item), minutes));
        Iterator<Row> free = lanes.iterator();
        document.edit(Messages.get("change.paste", Names.of(pasted)), () -> {
            for (Row lane : Transplant.take(copy.getRows())) {
                List<Item> items = Trees.allItems(lane);
                Row row = next(plan, free, each -> items.stream().allMatch(item -> shows.test(each, item)));
                Trees.detach(items);
                // Where summaries are switched off, a parent shows its schedules and keeps its mode.
                boolean summary = row.isSummary();
                items.forEach(item -> ItemEdits.putInto(row, item));
                row.setSummary(summary);
            }
            addLinks(plan, copy);
        });
        return pasted;
    }

    /** The next row that suits, or else a new last one. */
    static Row next(Plan plan, Iterator<Row> rows, Predicate<Row> suits) {
        while (rows.hasNext()) {
            Row row = rows.next();
            if (suits.test(row)) {
                return row;
            }
        }
        Row added = NewElements.row(plan, "");
        plan.getRows().add(added);
        return added;
    }

    static void addLinks(Plan plan, Plan copy) {
        Trees.attach(plan.getLinks(), plan.getLinks().size(), Transplant.take(copy.getLinks()));
    }

    static void insert(Plan plan, @Nullable Row after, List<Row> rows) {
        EList<Row> siblings = after == null ? plan.getRows() : Trees.rowsOf(RowEdits.parentOf(after));
        Trees.attach(siblings, after == null ? siblings.size() : siblings.indexOf(after) + 1, rows);
    }

    static String titles(Collection<Column> columns) {
        return columns.stream().map(Names::of).collect(Collectors.joining(", "));
    }
}
