package org.planwright.core.edit;

import org.planwright.core.document.PlanDocument;
import org.planwright.core.text.Messages;
import org.planwright.core.text.Names;
import org.planwright.model.Column;

/** Adds and arranges columns. */
public final class ColumnEdits {
    private ColumnEdits() {}

    public static Column add(PlanDocument document, int position, Column column) {
        document.edit(
                Messages.get("change.add", Names.of(column)),
                () -> document.plan().getColumns().add(position, column));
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
}
