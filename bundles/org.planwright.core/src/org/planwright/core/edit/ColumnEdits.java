package org.planwright.core.edit;

import java.util.List;
import org.eclipse.emf.common.util.EList;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;

/** Adds and arranges columns. */
public final class ColumnEdits {
    private ColumnEdits() {}

    public static Column add(PlanDocument document, int position, Column column) {
        document.edit(
                Messages.get("change.add", Names.of(column)),
                () -> document.plan().getColumns().add(position, column));
        return column;
    }

    /**
     * Predecessors are named by the numbers of their rows, so a plan that shows none gets a column of them in front.
     */
    public static Column addPredecessors(PlanDocument document, int position, String title) {
        Column column = NewElements.column(title, ColumnKind.PREDECESSORS);
        List<Column> columns = document.plan().getColumns();
        document.edit(Messages.get("change.add", Names.of(column)), () -> {
            columns.add(position, column);
            if (columns.stream().noneMatch(each -> each.getKind() == ColumnKind.ROW_NUMBER)) {
                columns.add(0, NewElements.column(Messages.get("column.rowNumber"), ColumnKind.ROW_NUMBER));
            }
        });
        return column;
    }

    public static void move(PlanDocument document, Column column, int position) {
        document.edit(
                Messages.get("change.move", Names.of(column)),
                () -> document.plan().getColumns().move(position, column));
    }

    public static void rename(PlanDocument document, Column column, String title) {
        document.edit(Messages.get("change.rename", Names.of(column)), () -> column.setTitle(title));
    }

    public static void resize(PlanDocument document, Column column, int width) {
        document.edit(Messages.get("change.resize", Names.of(column)), () -> column.setWidth(width));
    }

    public static void resizeHeaders(PlanDocument document, int width) {
        document.edit(
                Messages.get("change.resizeHeaders"), () -> document.plan().setHeaderWidth(width));
    }

    /** An empty title stands for the usual one. */
    public static void renameHeaders(PlanDocument document, String title) {
        document.edit(
                Messages.get("change.renameHeaders"), () -> document.plan().setHeaderTitle(title));
    }

    /**
     * Deletes some columns, and puts others first in the given order, adding those that are new.
     *
     * @param titling sets titles within the same step
     */
    public static void arrange(PlanDocument document, List<Column> order, List<Column> removed, Runnable titling) {
        EList<Column> columns = document.plan().getColumns();
        document.edit(Messages.get("change.columns"), () -> {
            if (!removed.isEmpty()) {
                ElementEdits.delete(document, removed);
            }
            for (int i = 0; i < order.size(); i++) {
                Column column = order.get(i);
                if (column.eContainer() == null) {
                    columns.add(i, column);
                } else if (columns.get(i) != column) {
                    columns.move(i, column);
                }
            }
            titling.run();
        });
    }
}
