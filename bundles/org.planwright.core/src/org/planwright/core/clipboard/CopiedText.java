package org.planwright.core.clipboard;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.query.Rows;
import org.planwright.core.totals.CellValue;
import org.planwright.core.totals.Cells;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Item;
import org.planwright.model.Row;
import org.planwright.model.values.Timing;

/** What other programs get of a copy. Dates are in ISO form, and users' text stays text in a spreadsheet. */
public record CopiedText(Cells cells) {
    private static final String INDENT = "  ";

    /** A single value comes without a line end, so that it can go into a text field. */
    public String block(List<Row> rows, List<Column> columns) {
        StringBuilder text = new StringBuilder();
        for (Row row : rows) {
            text.append(columns.stream().map(column -> cell(row, column)).collect(Collectors.joining("\t")));
            if (rows.size() * columns.size() > 1 || text.isEmpty()) {
                text.append('\n');
            }
        }
        return text.toString();
    }

    /** A line for each row and each descendant: its text, indented by its level, and its cells. */
    public String rows(List<Row> rows, List<Column> columns) {
        StringBuilder text = new StringBuilder();
        RowEdits.withoutDescendants(rows).forEach(row -> append(row, "", columns, text));
        return text.toString();
    }

    private void append(Row row, String indent, List<Column> columns, StringBuilder text) {
        String name = indent + TabText.guarded(row.getText());
        text.append(name.isBlank() ? TabText.quoted(name) : TabText.field(name));
        columns.forEach(column -> text.append('\t').append(cell(row, column)));
        text.append('\n');
        if (Rows.isParent(row)) {
            row.getRows().forEach(child -> append(child, indent + INDENT, columns, text));
        }
    }

    /** A line for each item: its row, its text, its start and its end. */
    public String items(Clipping clipping) {
        StringBuilder text = new StringBuilder();
        for (Item item : clipping.items()) {
            Timing timing = item.getTiming();
            text.append(String.join(
                    "\t",
                    text(((Row) item.eContainer()).getText()),
                    text(item.getText()),
                    time(timing, timing.start(), timing.firstDay()),
                    timing.isPoint() ? "" : time(timing, timing.finish(), timing.lastDay())));
            text.append('\n');
        }
        return text.toString();
    }

    private static String time(Timing timing, LocalDateTime time, LocalDate day) {
        return timing.timed() ? time.toString().replace('T', ' ') : day.toString();
    }

    String cell(Row row, Column column) {
        CellValue value = cells.value(row, column);
        return value.date() == null && value.number() == null ? text(value.text()) : plain(value, column);
    }

    /** As it could be typed: a number has all its digits, and no unit. */
    String plain(CellValue value, Column column) {
        LocalDate date = value.date();
        BigDecimal number = value.number();
        return date != null
                ? date.toString()
                : number != null && column.getKind() == ColumnKind.NUMBER
                        ? cells.dates().numbers().show(number)
                        : value.text();
    }

    private static String text(String text) {
        return TabText.field(TabText.guarded(text));
    }
}
