package org.planwright.exchange.assembly;

import java.util.ArrayDeque;
import java.util.Deque;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.NewElements;
import org.planwright.model.Element;
import org.planwright.model.Plan;
import org.planwright.model.Row;

/** Builds the tree of rows from lines that each have a level. A line goes under the last one with a lower level. */
public final class Outline {
    private final Plan plan;
    private final Deque<Open> path = new ArrayDeque<>();

    private record Open(Row row, int level) {}

    public Outline(Plan plan) {
        this.plan = plan;
    }

    public Row add(String text, int level) {
        while (!path.isEmpty() && path.peek().level() >= level) {
            path.pop();
        }
        if (path.size() >= Limits.ROW_LEVELS) {
            throw Limits.tooDeep();
        }
        Row row = append(path.isEmpty() ? plan : path.peek().row(), text);
        path.push(new Open(row, level));
        return row;
    }

    /** Adds a last child to the plan or to a row. */
    public static Row append(Element parent, String text) {
        Limits.checkText(text);
        Row row = NewElements.row(text);
        Trees.rowsOf(parent).add(row);
        return row;
    }
}
