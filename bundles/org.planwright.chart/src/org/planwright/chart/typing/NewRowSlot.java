package org.planwright.chart.typing;

import java.util.Optional;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.surface.Box;
import org.planwright.chart.view.Table;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.edit.NewElements;
import org.planwright.core.edit.RowEdits;
import org.planwright.model.Row;

/**
 * The name of a row that is made only once it has one, so that stopping leaves nothing behind.
 *
 * @param afterId the row that it follows; if there is none, it is the last of the plan
 * @param depth at most one more than that of the row
 */
public record NewRowSlot(String afterId, int depth) implements TextSlot {
    public static final NewRowSlot LAST = new NewRowSlot("", 0);
    private static final double LINE = 26;

    public static NewRowSlot after(Lane lane) {
        return new NewRowSlot(lane.row().getId(), lane.depth());
    }

    /** One level in (1) or out (-1), as far as that goes. */
    public NewRowSlot shifted(Chart chart, int direction) {
        return after(chart)
                .map(lane -> new NewRowSlot(afterId, Math.max(0, Math.min(lane.depth() + 1, depth + direction))))
                .orElse(this);
    }

    /** In the spare lane after the last row, and otherwise astride the line between two. */
    @Override
    public Optional<Box> box(Chart chart) {
        double top = top(chart);
        double middle = chart.viewport().y(top) + (top < chart.lanes().height() ? 0 : Viewport.SPARE_LANE / 2.0);
        Table table = chart.viewport().table();
        return Optional.of(new Box(0, middle - LINE / 2, 0, LINE)
                .across(
                        chart.headers().indent(depth) - 4,
                        Math.min(table.width(), table.headers().right()) - 2));
    }

    @Override
    public void reveal(Chart chart) {
        chart.viewport().reveal(Math.max(0, top(chart) - Viewport.SPARE_LANE), top(chart) + Viewport.SPARE_LANE);
        chart.viewport().scrollTableTo(0);
    }

    private double top(Chart chart) {
        return after(chart)
                .map(lane -> depth > lane.depth()
                        ? lane.bottom()
                        : sibling(chart, lane).top() + sibling(chart, lane).blockHeight())
                .orElse(chart.lanes().height());
    }

    @Override
    public String text(Chart chart) {
        return "";
    }

    /** The new row becomes the current one. */
    @Override
    public void commit(Chart chart, String text) {
        if (text.isBlank()) {
            return;
        }
        PlanDocument document = chart.document();
        Row row = NewElements.row(document.plan(), text);
        after(chart)
                .ifPresentOrElse(
                        lane -> {
                            if (depth > lane.depth()) {
                                RowEdits.add(
                                        document,
                                        lane.row(),
                                        lane.isOpen() ? lane.row().getRows().get(0) : null,
                                        row);
                            } else {
                                RowEdits.addBelow(document, sibling(chart, lane).row(), row);
                            }
                        },
                        () -> RowEdits.add(document, document.plan(), null, row));
        chart.reveal(row);
        chart.selection().setCell(row, null);
    }

    private Lane sibling(Chart chart, Lane lane) {
        return chart.lanes()
                .parentOf(lane)
                .filter(parent -> parent.depth() >= depth)
                .map(parent -> sibling(chart, parent))
                .orElse(lane);
    }

    private Optional<Lane> after(Chart chart) {
        return chart.document().index().find(afterId, Row.class).flatMap(chart.lanes()::of);
    }
}
