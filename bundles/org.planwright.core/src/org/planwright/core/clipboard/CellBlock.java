package org.planwright.core.clipboard;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.ColumnKinds;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Column;
import org.planwright.model.Row;

/** Some rows and some columns, as they are shown: what is hidden between them is no part of it. */
public record CellBlock(List<Row> rows, List<Column> columns) {
    /** Empties the cells that can be empty. */
    public void cut(PlanDocument document, Cells cells) {
        fill(document, Messages.get("change.cutCells", rows.size() * columns.size()), TabText.Entry.EMPTY, cells);
    }

    /**
     * Pastes as a spreadsheet does: one value fills this block, and more go right and down from its corner.
     *
     * @param room all that is shown from that corner on; rows are added if it has too few
     * @return the cells that were pasted into
     */
    public CellBlock paste(PlanDocument document, String text, CellBlock room, Cells cells) {
        List<TabText.Line> lines = TabText.read(text);
        int width = lines.stream().mapToInt(line -> line.entries().size()).max().orElseThrow(TextRows::nothing);
        if (lines.size() == 1 && width == 1) {
            fill(
                    document,
                    label(rows.size() * columns.size()),
                    lines.get(0).entries().get(0),
                    cells);
            return this;
        }
        CellBlock pasted =
                new CellBlock(new ArrayList<>(), room.columns.subList(0, Math.min(width, room.columns.size())));
        CellFiller filler = new CellFiller(document, cells, room.columns);
        Iterator<Row> free = room.rows.iterator();
        document.edit(label(lines.size() * pasted.columns.size()), () -> {
            for (TabText.Line line : lines) {
                boolean isNew = !free.hasNext();
                Row row = Pasting.next(document.plan(), free, any -> true);
                if (isNew) {
                    filler.fillNew(row, line);
                } else {
                    filler.fill(row, line);
                }
                pasted.rows.add(row);
            }
        });
        filler.report();
        return pasted;
    }

    /** Gives the other rows the values of the first. Cells that are worked out are passed over. */
    public void fillDown(PlanDocument document, Cells cells) {
        if (rows.size() < 2) {
            return;
        }
        List<Column> typed = columns.stream()
                .filter(column -> !ColumnKinds.isTotal(column.getKind()))
                .toList();
        CopiedText text = new CopiedText(cells);
        List<TabText.Entry> values = typed.stream()
                .map(column ->
                        new TabText.Entry(TabText.guarded(text.plain(cells.value(rows.get(0), column), column)), false))
                .toList();
        List<Row> below = rows.subList(1, rows.size());
        CellFiller filler = new CellFiller(document, cells, typed);
        document.edit(
                Messages.get("change.fillDown", Names.of(columns)),
                () -> below.forEach(row ->
                        filler.fill(row, new TabText.Line(document.rowNumbers().of(row), values))));
        filler.report();
    }

    private static String label(int count) {
        return Messages.get("change.pasteCells", count);
    }

    private void fill(PlanDocument document, String label, TabText.Entry value, Cells cells) {
        CellFiller filler = new CellFiller(document, cells, columns);
        TabText.Line line = new TabText.Line(1, Collections.nCopies(columns.size(), value));
        document.edit(label, () -> rows.forEach(row -> filler.fill(row, line)));
        filler.report();
    }
}
