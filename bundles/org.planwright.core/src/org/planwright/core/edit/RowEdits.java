package org.planwright.core.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.EList;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Element;
import org.planwright.model.Row;

/** Adds and rearranges rows. A parent is a row, or the plan for the top level. */
public final class RowEdits {
    private RowEdits() {}

    /** Puts a new row before the given sibling, or last. */
    public static Row add(PlanDocument document, Element parent, @Nullable Row before, Row row) {
        EList<Row> siblings = Trees.rowsOf(parent);
        document.edit(Messages.get("change.add", Names.of(row)), () -> {
            NewParents parents = new NewParents(document);
            parents.expectChild(parent);
            siblings.add(before == null ? siblings.size() : siblings.indexOf(before), row);
            parents.settle();
        });
        return row;
    }

    public static Row addAbove(PlanDocument document, Row sibling, Row row) {
        return add(document, parentOf(sibling), sibling, row);
    }

    public static Row addBelow(PlanDocument document, Row sibling, Row row) {
        return add(document, parentOf(sibling), neighbour(sibling, 1).orElse(null), row);
    }

    /** Moves rows with their subtrees, in the given order, before a child of the parent, or to the end. */
    public static void move(PlanDocument document, List<Row> rows, Element parent, @Nullable Row before) {
        List<Row> roots = withoutDescendants(rows);
        if (!canMoveInto(roots, parent)) {
            throw new Refusal(Messages.get("rule.rowInsideItself"));
        }
        Set<Row> moving = new HashSet<>(roots);
        EList<Row> siblings = Trees.rowsOf(parent);
        Optional<Row> anchor = before == null
                ? Optional.empty()
                : siblings.stream()
                        .skip(siblings.indexOf(before))
                        .filter(row -> !moving.contains(row))
                        .findFirst();
        document.edit(Messages.get("change.move", Names.of(roots)), () -> {
            NewParents parents = new NewParents(document);
            if (!roots.isEmpty()) {
                parents.expectChild(parent);
            }
            Trees.detach(roots);
            siblings.addAll(anchor.map(siblings::indexOf).orElse(siblings.size()), roots);
            parents.settle();
        });
    }

    public static boolean canMoveInto(Collection<Row> rows, Element parent) {
        return !rows.contains(parent) && !(parent instanceof Row row && hasAncestorIn(row, rows));
    }

    /** Makes each row the last child of the sibling above it. The rows come in chart order. */
    public static void indent(PlanDocument document, List<Row> rows) {
        List<Row> roots = withoutDescendants(rows);
        Set<Row> chosen = new HashSet<>(roots);
        document.edit(Messages.get("change.indent", Names.of(roots)), () -> {
            NewParents parents = new NewParents(document);
            for (Row row : roots) {
                neighbour(row, -1).filter(above -> !chosen.contains(above)).ifPresent(above -> {
                    parents.expectChild(above);
                    above.getRows().add(row);
                });
            }
            parents.settle();
        });
    }

    /** Makes each row the sibling that follows its parent. The rows come in chart order. */
    public static void outdent(PlanDocument document, List<Row> rows) {
        List<Row> roots = withoutDescendants(rows);
        Collections.reverse(roots);
        document.edit(Messages.get("change.outdent", Names.of(roots)), () -> {
            for (Row row : roots) {
                if (row.eContainer() instanceof Row parent) {
                    EList<Row> siblings = Trees.rowsOf(parentOf(parent));
                    siblings.add(siblings.indexOf(parent) + 1, row);
                }
            }
        });
    }

    /** Moves each row past its sibling above (-1) or below (1). The rows come in chart order. */
    public static void shift(PlanDocument document, List<Row> rows, int direction) {
        List<Row> roots = withoutDescendants(rows);
        Set<Row> chosen = new HashSet<>(roots);
        if (direction > 0) {
            Collections.reverse(roots);
        }
        document.edit(Messages.get("change.move", Names.of(roots)), () -> {
            for (Row row : roots) {
                EList<Row> siblings = Trees.rowsOf(parentOf(row));
                neighbour(row, direction)
                        .filter(other -> !chosen.contains(other))
                        .ifPresent(other -> siblings.move(siblings.indexOf(other), row));
            }
        });
    }

    public static void setHeights(PlanDocument document, Collection<Row> rows, int height) {
        document.edit(Messages.get("change.resize", Names.of(rows)), () -> rows.forEach(row -> row.setHeight(height)));
    }

    /** Of their cells in the nested layout. */
    public static void setWidths(PlanDocument document, Collection<Row> rows, int width) {
        document.edit(Messages.get("change.resize", Names.of(rows)), () -> rows.forEach(row -> row.setWidth(width)));
    }

    public static void setSummary(PlanDocument document, Collection<Row> rows, boolean summary) {
        document.edit(
                Messages.get("change.summary", Names.of(rows)), () -> rows.forEach(row -> row.setSummary(summary)));
    }

    public static Element parentOf(Row row) {
        return (Element) row.eContainer();
    }

    /** The sibling so many places below the row; above it if negative. */
    public static Optional<Row> neighbour(Row row, int distance) {
        EList<Row> siblings = Trees.rowsOf(parentOf(row));
        int position = siblings.indexOf(row) + distance;
        return position >= 0 && position < siblings.size() ? Optional.of(siblings.get(position)) : Optional.empty();
    }

    /** Those of the rows that do not lie in another of them. */
    public static List<Row> withoutDescendants(List<Row> rows) {
        Set<Row> all = new HashSet<>(rows);
        return rows.stream()
                .distinct()
                .filter(row -> !hasAncestorIn(row, all))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static boolean hasAncestorIn(Row row, Collection<Row> rows) {
        return row.eContainer() instanceof Row parent && (rows.contains(parent) || hasAncestorIn(parent, rows));
    }
}
