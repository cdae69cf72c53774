package org.planwright.exchange.tasks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.planwright.core.clipboard.TabText;
import org.planwright.core.edit.NewElements;
import org.planwright.core.totals.Cells;
import org.planwright.exchange.assembly.Assembly;
import org.planwright.exchange.assembly.HeaderWidth;
import org.planwright.exchange.decoding.TextTable.Line;
import org.planwright.exchange.table.Role;
import org.planwright.exchange.table.TaskTable;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Row;

/** Turns the columns of a table that have no other role into columns of the plan. */
final class TableColumns {
    private static final Pattern NUMBER = Pattern.compile("-?(?:0|[1-9]\\d{0,14})(?:\\.\\d{1,15})?");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final int LETTER = 8;
    private static final int MARGINS = 20;
    private static final int NARROWEST = 64;
    private static final int WIDEST = 160;
    private static final int SAMPLED = 100;

    private final TaskTable table;
    private final Map<Integer, Column> columns = new LinkedHashMap<>();

    TableColumns(TaskTable table, Assembly assembly) {
        this.table = table;
        for (int i = 0; i < table.roles().size(); i++) {
            if (table.roles().get(i) == Role.OTHER
                    && (!table.titles().get(i).isEmpty() || values(i).findAny().isPresent())) {
                ColumnKind kind = kind(i);
                int longest = Stream.concat(Stream.of(table.name(i)), values(i).limit(SAMPLED))
                        .mapToInt(HeaderWidth::letters)
                        .max()
                        .orElseThrow();
                columns.put(
                        i,
                        assembly.column(
                                table.name(i),
                                kind,
                                Math.max(NARROWEST, Math.min(WIDEST, MARGINS + LETTER * longest))));
            }
        }
    }

    private Stream<String> values(int column) {
        return table.entries().stream()
                .map(entry -> TabText.unguarded(entry.line().field(column)))
                .filter(value -> !value.isEmpty());
    }

    /** Only values in the form that such a column stores give it a type, so no text is ever changed. */
    private ColumnKind kind(int column) {
        if (values(column).findAny().isEmpty()) {
            return ColumnKind.TEXT;
        } else if (values(column).allMatch(NUMBER.asMatchPredicate())) {
            return ColumnKind.NUMBER;
        } else if (values(column).allMatch(DATE.asMatchPredicate())) {
            return ColumnKind.DATE;
        }
        return values(column).allMatch(Cells.TICKED::equals) ? ColumnKind.TICK : ColumnKind.TEXT;
    }

    void fill(Row row, Line line) {
        columns.forEach((index, column) -> {
            String text = table.text(line, index);
            if (!text.isEmpty()) {
                row.getCells().add(NewElements.cell(row, column, text));
            }
        });
    }
}
