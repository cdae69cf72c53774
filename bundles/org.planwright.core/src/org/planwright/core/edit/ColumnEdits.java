package org.planwright.core.edit;

import java.util.Optional;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.core.text.Messages;
import org.planwright.core.text.Names;
import org.planwright.core.totals.Cells;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** Adds and arranges columns, and types into their cells. */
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

    /** Sets the cell of a text column. An emptied cell stays, so that it merges like any other value. */
    public static void setText(PlanDocument document, Row row, Column column, String text) {
        Optional<Cell> cell = Cells.find(row, column);
        if (cell.isPresent() || !text.isEmpty()) {
            document.edit(
                    label(row, column),
                    () -> cell.ifPresentOrElse(
                            found -> found.setValue(text),
                            () -> row.getCells().add(NewElements.cell(row, column, text))));
        }
    }

    /** Takes what was typed in any cell. In an automatic column that edits the row's one schedule. */
    public static void type(PlanDocument document, Row row, Column column, String text, DateText dates) {
        if (column.getKind() == ColumnKind.TEXT) {
            setText(document, row, column, text);
            return;
        }
        if (!Cells.isEditable(row, column)) {
            throw new Refusal(Messages.get("edit.derivedCell", Names.of(column)));
        }
        Schedule schedule = row.getSchedules().get(0);
        document.edit(label(row, column), () -> {
            switch (column.getKind()) {
                case START -> schedule.setTiming(TypedValues.withStart(schedule.getTiming(), dates.parse(text)));
                case END -> schedule.setTiming(TypedValues.withEnd(schedule.getTiming(), dates.parse(text)));
                case DAYS -> schedule.setTiming(TypedValues.withDays(schedule.getTiming(), text));
                default -> schedule.setProgress(TypedValues.progress(text));
            }
        });
    }

    private static String label(Row row, Column column) {
        return Messages.get("change.set", Names.of(column), Names.of(row));
    }
}
