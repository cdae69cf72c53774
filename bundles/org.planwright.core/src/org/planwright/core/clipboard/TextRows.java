package org.planwright.core.clipboard;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Limits;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.NewElements;
import org.planwright.core.totals.Cells;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.Column;
import org.planwright.model.Plan;
import org.planwright.model.Row;

/** Makes rows from lines of text. Indentation makes children, and further fields fill the cells. */
public final class TextRows {
    private static final int TAB_WIDTH = 4;
    private static final char WIDE_SPACE = '\u3000';

    private TextRows() {}

    /** The line holds the fields for the cells. */
    private record Parsed(int indent, Row row, TabText.Line line) {}

    /**
     * Adds the rows after a sibling, or last. Empty lines are passed over.
     *
     * @param columns those that take the second field and the following
     * @return the new top rows
     */
    public static List<Row> insert(
            PlanDocument document, String text, @Nullable Row after, List<Column> columns, Cells cells) {
        List<TabText.Line> lines = TabText.read(text).stream()
                .filter(line -> !line.entries().stream().allMatch(TabText.Entry::isBlank))
                .toList();
        if (lines.isEmpty()) {
            throw nothing();
        }
        Limits.checkElements(document.index().size() + lines.size());
        List<Parsed> parsed =
                lines.stream().map(line -> parse(document.plan(), line)).toList();
        List<Row> top = nest(parsed);
        CellFiller filler = new CellFiller(document, cells, columns);
        String label = parsed.size() == 1
                ? Messages.get("change.add", Names.of(top))
                : Messages.get("change.addRows", parsed.size());
        document.edit(label, () -> {
            parsed.forEach(each -> filler.fillNew(each.row(), each.line()));
            Pasting.insert(document.plan(), after, top);
        });
        filler.report();
        return top;
    }

    static Refusal nothing() {
        return new Refusal(Messages.get("paste.noText"));
    }

    private static Parsed parse(Plan plan, TabText.Line line) {
        List<TabText.Entry> entries = line.entries();
        int first = 0;
        int indent = 0;
        while (entries.get(first).isBlank()) {
            indent += entries.get(first++).raw().length() + TAB_WIDTH;
        }
        TabText.Entry name = entries.get(first);
        int start = 0;
        while (start < name.raw().length()
                && Character.getType(name.raw().charAt(start)) == Character.SPACE_SEPARATOR) {
            indent += name.raw().charAt(start++) == WIDE_SPACE ? 2 : 1;
        }
        String text = TabText.unguarded(name.raw().substring(start));
        return new Parsed(
                indent,
                NewElements.row(plan, name.quoted() ? text : text.replace("\\n", "\n")),
                new TabText.Line(line.number(), entries.subList(first + 1, entries.size())));
    }

    /** A row's parent is the nearest row above it that is indented less. */
    private static List<Row> nest(List<Parsed> lines) {
        List<Row> top = new ArrayList<>();
        Deque<Parsed> open = new ArrayDeque<>();
        for (Parsed line : lines) {
            while (!open.isEmpty() && open.getFirst().indent() >= line.indent()) {
                open.pop();
            }
            (open.isEmpty() ? top : open.getFirst().row().getRows()).add(line.row());
            open.push(line);
            if (open.size() > Limits.ROW_LEVELS) {
                throw new Refusal(Messages.get(
                        "paste.badLine", line.line().number(), Limits.tooDeep().getMessage()));
            }
        }
        return top;
    }
}
