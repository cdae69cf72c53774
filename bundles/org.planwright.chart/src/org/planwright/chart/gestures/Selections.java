package org.planwright.chart.gestures;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.lanes.Lanes;
import org.planwright.core.clipboard.CellBlock;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.Following;
import org.planwright.core.edit.Shifting;
import org.planwright.core.query.Rows;
import org.planwright.model.Column;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.model.PlanPackage;
import org.planwright.model.Row;

/** Selects many things at once. What is concealed is never among them. */
public record Selections(Chart chart) {
    /** Rows if a row is current, else schedules and memos. */
    public void all() {
        boolean rows = chart.selection().lead().filter(Row.class::isInstance).isPresent();
        Lanes lanes = chart.lanes();
        List<Element> all = new ArrayList<>();
        for (int i = 0; i < lanes.count(); i++) {
            Row row = lanes.get(i).row();
            all.addAll(rows ? List.of(row) : lanes.showsSchedules(row) ? row.getSchedules() : List.of());
            all.addAll(
                    !rows && row.eIsSet(PlanPackage.Literals.ROW__MEMOS) && lanes.showsMemos(row)
                            ? row.getMemos()
                            : List.of());
        }
        chart.selection().setEverything(all);
    }

    /** After {@link #all}, the items that it left out because they are concealed. Otherwise none. */
    public List<Item> leftOut() {
        if (!chart.selection().isEverything()) {
            return List.of();
        }
        Set<Item> selected = new HashSet<>(Shifting.itemsOf(chart.selection().elements()));
        return Trees.allItems(chart.document().plan()).stream()
                .filter(item -> !selected.contains(item) && Rows.holdsWork((Row) item.eContainer()))
                .toList();
    }

    /** The rows that Delete would take away with all that is in them; none if it would empty cells. */
    public List<Row> rowsToDelete() {
        return chart.selectedColumns().isEmpty() ? chart.selectedRows() : List.of();
    }

    /** What Fill Down works on: the selected cells, and before those of a single row the ones above. */
    public Optional<CellBlock> toFill() {
        List<Column> columns = chart.selectedColumns();
        if (columns.isEmpty()) {
            return Optional.empty();
        }
        List<Row> rows = new ArrayList<>(chart.selectedRows());
        if (rows.size() == 1) {
            chart.lanes()
                    .of(rows.get(0))
                    .flatMap(lane -> chart.lanes().laneAfter(lane, -1))
                    .ifPresent(above -> rows.add(0, above.row()));
        }
        return rows.size() < 2 ? Optional.empty() : Optional.of(new CellBlock(rows, columns));
    }

    /** Adds everything that links join to the selection, however far. */
    public void linked() {
        List<Linkable> origins = chart.selection().stream(Element.class)
                .flatMap(each -> each instanceof Link link
                        ? Stream.of(link.getSource())
                        : each instanceof Linkable end ? Stream.of(end) : Stream.empty())
                .toList();
        chart.selection()
                .set(Stream.concat(Following.CONNECTED.of(chart.document().index(), origins).stream(), origins.stream())
                        .filter(each ->
                                each instanceof Item item && chart.lanes().shows((Row) item.eContainer(), item))
                        .toList());
    }

    /** The rows between the anchor and a lane, as Shift selects them. */
    void extendTo(Lane lane, @Nullable Column column) {
        Lanes lanes = chart.lanes();
        int anchor = chart.selection().anchor().flatMap(lanes::of).orElse(lane).index();
        int step = lane.index() < anchor ? -1 : 1;
        boolean cells = column != null && chart.selection().anchorColumn() != null;
        chart.selection()
                .setRange(
                        IntStream.iterate(anchor, i -> i != lane.index() + step, i -> i + step)
                                .mapToObj(lanes::get)
                                .filter(each -> !cells || !each.isTall())
                                .map(Lane::row)
                                .toList(),
                        column);
    }
}
