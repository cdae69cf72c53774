package org.planwright.core.clipboard;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.planwright.core.document.Invariants;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.core.query.Rows;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Row;
import org.planwright.model.values.Timing;

/** Types the fields of pasted lines into cells, within an edit. A refusal names the line and the column. */
final class CellFiller {

    private final PlanDocument document;
    private final Cells cells;
    private final List<Column> columns;
    private final Set<Column> passedOver = new LinkedHashSet<>();

    CellFiller(PlanDocument document, Cells cells, List<Column> columns) {
        this.document = document;
        this.cells = cells;
        this.columns = columns;
    }

    /** A new row without children gets a bar if the line gives it a start. */
    void fillNew(Row row, TabText.Line line) {
        for (int i = 0; i < Math.min(columns.size(), line.entries().size()); i++) {
            String text = line.entries().get(i).text();
            if (columns.get(i).getKind() == ColumnKind.START
                    && !text.isBlank()
                    && !Rows.isParent(row)
                    && row.getSchedules().isEmpty()) {
                at(line, columns.get(i), () -> {
                    LocalDate day = cells.dates().parse(text).date();
                    ItemEdits.putInto(row, ItemEdits.signed(document, NewElements.schedule("", Timing.days(day, day))));
                });
            }
        }
        fill(row, line);
    }

    void fill(Row row, TabText.Line line) {
        List<TabText.Entry> entries = line.entries();
        if (entries.size() > columns.size()
                && !entries.stream().skip(columns.size()).allMatch(TabText.Entry::isBlank)) {
            throw new Refusal(Messages.get("paste.tooWide", line.number(), columns.size()));
        }
        Column lastAutomatic = null;
        for (int i = 0; i < Math.min(columns.size(), entries.size()); i++) {
            Column column = columns.get(i);
            String text = entries.get(i).text();
            if (isWanted(row, column, text)) {
                at(line, column, () -> {
                    Limits.checkText(text);
                    CellEdits.type(document, row, column, text, cells.dates());
                });
                lastAutomatic = ColumnKinds.isTyped(column.getKind()) ? lastAutomatic : column;
            }
        }
        if (lastAutomatic != null) {
            // Only now, as an end may stand left of the start that makes it right.
            at(line, lastAutomatic, () -> row.getSchedules().forEach(Invariants::checkItem));
        }
    }

    /** Typing what an automatic cell shows already would round it, or turn a point into a span. */
    private boolean isWanted(Row row, Column column, String text) {
        if (Cells.showsSum(row, column) && !text.isBlank()) {
            // A copied sum would be added to itself.
            passedOver.add(column);
            return false;
        } else if (ColumnKinds.isTyped(column.getKind())) {
            return true;
        }
        boolean editable = Cells.isEditable(row, column);
        if (text.isBlank() && (!editable || CellEdits.NEVER_EMPTY.contains(column.getKind()))
                || text.equals(new CopiedText(cells).cell(row, column))) {
            return false;
        }
        if (!editable) {
            passedOver.add(column);
        }
        return editable;
    }

    private static void at(TabText.Line line, Column column, Runnable step) {
        try {
            step.run();
        } catch (Refusal bad) {
            throw new Refusal(Messages.get("paste.badValue", line.number(), Names.of(column), bad.getMessage()), bad);
        }
    }

    /** After the edit: tells of values that had no cell to go into. */
    void report() {
        if (!passedOver.isEmpty()) {
            document.notice(Messages.get("paste.passedOver", Pasting.titles(passedOver)));
        }
    }
}
