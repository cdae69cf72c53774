package org.planwright.core.clipboard;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.planwright.core.document.ElementIndex;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Baselines;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.words.Messages;
import org.planwright.model.Item;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Row;

/**
 * Rows or items that were copied, as a small plan of their own. Nothing in it refers to the plan that they came from.
 * Copied items lie in one row for each lane from the first of them to the last.
 */
public record Clipping(Plan plan) {
    private static final String ROWS = "rows";
    private static final String ITEMS = "items";

    /** The rows with all that is in and under them, the links among that, and the columns. */
    public static Clipping ofRows(Plan source, ElementIndex index, List<Row> rows) {
        Plan plan = NewElements.plan(ROWS);
        EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
        plan.getColumns().addAll(copier.copyAll(source.getColumns()));
        plan.getCalendars().addAll(copier.copyAll(source.getCalendars()));
        Trees.attach(plan.getRows(), 0, copier.copyAll(RowEdits.withoutDescendants(rows)));
        return withLinks(plan, copier, index);
    }

    /**
     * The items and the links among them.
     *
     * @param lanes the rows that have a lane, from the top; items in other rows are left out
     */
    public static Clipping ofItems(ElementIndex index, List<Row> lanes, Collection<? extends Item> items) {
        Map<EObject, List<Item>> byRow = new HashMap<>();
        items.forEach(item -> byRow.computeIfAbsent(item.eContainer(), row -> new ArrayList<>())
                .add(item));
        Plan plan = NewElements.plan(ITEMS);
        EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
        int used = 0;
        for (Row lane : lanes) {
            List<Item> inLane = byRow.getOrDefault(lane, List.of());
            if (used < byRow.size() && (used > 0 || !inLane.isEmpty())) {
                Row row = NewElements.row(inLane.isEmpty() ? "" : lane.getText());
                copier.copyAll(inLane).forEach(copy -> ItemEdits.putInto(row, copy));
                plan.getRows().add(row);
                used += inLane.isEmpty() ? 0 : 1;
            }
        }
        return withLinks(plan, copier, index);
    }

    private static Clipping withLinks(Plan plan, EcoreUtil.Copier copier, ElementIndex index) {
        List<Link> links = new ArrayList<>();
        for (EObject original : copier.keySet()) {
            if (original instanceof Linkable end) {
                index.links(end).stream()
                        .filter(link -> link.getSource() == end && copier.containsKey(link.getTarget()))
                        .forEach(links::add);
            }
        }
        Trees.attach(plan.getLinks(), 0, copier.copyAll(links));
        copier.copyReferences();
        Baselines.forget(copier.values());
        return new Clipping(plan);
    }

    public boolean hasRows() {
        return !ITEMS.equals(plan.getTitle());
    }

    public List<Item> items() {
        return Trees.allItems(plan);
    }

    /** The same rows and cells, without schedules, memos and links. */
    public Clipping withoutContents() {
        if (!hasRows()) {
            throw new Refusal(Messages.get("paste.noRows"));
        }
        Plan bare = EcoreUtil.copy(plan);
        bare.getLinks().clear();
        Trees.detach(Trees.allItems(bare));
        return new Clipping(bare);
    }
}
