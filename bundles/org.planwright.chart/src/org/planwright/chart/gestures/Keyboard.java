package org.planwright.chart.gestures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.view.Selection;
import org.planwright.chart.view.TableColumn;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.CellEdits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ItemEdits;
import org.planwright.core.edit.Placement;
import org.planwright.core.query.Projects;
import org.planwright.core.query.Rows;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Row;
import org.planwright.model.Schedule;

/** The keys that move: through the table while a row is selected, and the selected items otherwise. */
public record Keyboard(Chart chart) {
    private static final int SCROLL_STEP = 60;

    /** Up and down. With Shift the selection of rows grows. */
    public void vertical(int direction, boolean shift) {
        // A task of a project would merge with the one in the next row, so there the keys lead back into the table.
        if (chart.selection()
                .lead()
                .filter(lead -> lead instanceof Item && !isTask(lead))
                .isPresent()) {
            ItemShift items = ItemShift.selected(chart);
            // Summary rows show no schedules, so they are stepped over.
            IntStream.rangeClosed(1, Limits.ROW_LEVELS)
                    .map(n -> n * direction)
                    .filter(items::allows)
                    .findFirst()
                    .ifPresent(lanes -> move(items.placements(0, lanes)));
        } else {
            goTo(currentLane().map(lane -> step(lane, direction)).orElse(topLane()), shift);
        }
    }

    private boolean isTask(Element element) {
        return Projects.isProject(chart.document().plan())
                && element instanceof Schedule schedule
                && Rows.isTask(schedule);
    }

    /** Whether the cursor is in the table of a project plan, where keys work as in a spreadsheet. */
    public boolean isInTaskTable() {
        return Projects.isProject(chart.document().plan())
                && chart.selection().lead().filter(Row.class::isInstance).isPresent();
    }

    /** Ends a selection. In a table of tasks the current cell stays. */
    public void escape() {
        if (isInTaskTable()) {
            chart.selection()
                    .setCell(
                            (Row) chart.selection().lead().orElseThrow(),
                            chart.selection().column());
        } else {
            chart.selection().clear();
        }
    }

    /** Among cells, tall ones are stepped over, as they have none. */
    private int step(Lane lane, int direction) {
        return chart.selection().column() == null
                ? lane.index() + direction
                : chart.lanes().laneAfter(lane, direction).orElse(lane).index();
    }

    /** Plus and minus on the header of a parent. False if the current row is none. */
    public boolean fold(boolean folded) {
        List<Row> parents = chart.selectedRows().stream().filter(Rows::isParent).toList();
        boolean applies = chart.selection().column() == null && !parents.isEmpty();
        chart.setFolded(applies ? parents : List.of(), folded);
        return applies;
    }

    public void page(int direction, boolean shift) {
        Viewport viewport = chart.viewport();
        double distance = direction * viewport.body().height();
        double from = currentLane().map(lane -> (double) lane.top()).orElse(viewport.scrollTop());
        viewport.scrollBy(0, distance);
        goTo(chart.lanes().indexAt(from + distance), shift);
    }

    /** To the first row or the last. */
    public void end(int direction, boolean shift) {
        goTo(direction < 0 ? 0 : chart.lanes().count(), shift);
    }

    /** Left and right. On the header of a parent they fold and unfold first. */
    public void horizontal(int direction) {
        Element lead = chart.selection().lead().orElse(null);
        if (lead instanceof Item item) {
            int step =
                    item.getTiming().timed() ? Snap.of(chart.viewport().scale()).step() : TimeScale.DAY;
            move(ItemShift.selected(chart).placements((long) direction * step, 0));
        } else if (!(lead instanceof Row row)) {
            chart.viewport().scrollBy(direction * SCROLL_STEP, 0);
        } else if (chart.selection().column() == null
                && Rows.isParent(row)
                && chart.lanes().isFolded(row) == direction > 0) {
            chart.setFolded(List.of(row), direction < 0);
        } else {
            List<TableColumn> columns = chart.viewport().table().columns();
            select(row, columns.get(Math.max(0, Math.min(columns.size() - 1, currentColumn() + direction))));
        }
    }

    /** To the next cell or the one before, running on into the next row. */
    public void nextCell(int direction) {
        List<TableColumn> columns = chart.viewport().table().columns();
        currentLane().ifPresent(lane -> {
            int wanted = lane.isTall() && direction > 0 ? columns.size() : currentColumn() + direction;
            int index = lane.index() + Math.floorDiv(wanted, columns.size());
            if (index >= 0 && index < chart.lanes().count()) {
                Lane next = chart.lanes().get(index);
                select(next.row(), columns.get(next.isTall() ? 0 : Math.floorMod(wanted, columns.size())));
            }
        });
    }

    /** Steps through the current row: its header, then its schedules and memos from left to right. */
    public void nextItem(int direction) {
        chart.selection()
                .lead()
                .ifPresent(lead -> Trees.rowOf(lead).ifPresent(row -> {
                    List<Element> stops = new ArrayList<>(List.of(row));
                    Stream.<Item>concat(row.getSchedules().stream(), row.getMemos().stream())
                            .filter(item -> chart.lanes().shows(row, item))
                            .sorted(Comparator.comparing(
                                    item -> item.getTiming().start()))
                            .forEach(stops::add);
                    Element next = stops.get(Math.floorMod(stops.indexOf(lead) + direction, stops.size()));
                    chart.selection().set(List.of(next));
                    chart.reveal(next);
                }));
    }

    /**
     * Empties the selected cells, or deletes what is selected. After rows, the one that takes their place is current.
     */
    public void delete() {
        Selection selection = chart.selection();
        List<Row> rows = chart.selectedRows();
        if (!rows.isEmpty() && !chart.selectedColumns().isEmpty()) {
            CellEdits.clear(chart.document(), rows, chart.selectedColumns(), chart.dates());
            return;
        }
        delete(selection.elements(), rows);
    }

    /** The row that takes the place of the first of the rows becomes the current one. */
    public void delete(Collection<? extends Element> elements, List<Row> rows) {
        int first = rows.isEmpty() ? -1 : chart.lanes().indexOf(rows.get(0));
        ElementEdits.delete(chart.document(), elements);
        if (first >= 0) {
            goTo(first, false);
        }
    }

    private void move(List<Placement> placements) {
        ItemEdits.move(chart.document(), placements);
        chart.selection().lead().ifPresent(chart::reveal);
    }

    private void goTo(int index, boolean shift) {
        if (chart.lanes().count() > 0) {
            Lane lane = chart.lanes().get(Math.max(0, Math.min(chart.lanes().count() - 1, index)));
            if (shift) {
                new Selections(chart).extendTo(lane, chart.selection().column());
            } else {
                chart.selection()
                        .setCell(
                                lane.row(),
                                lane.isTall() ? null : chart.selection().column());
            }
            chart.viewport().reveal(lane);
        }
    }

    private void select(Row row, TableColumn column) {
        chart.selection().setCell(row, chart.lanes().showsMemos(row) ? column.column() : null);
        chart.viewport().reveal(column);
        chart.reveal(row);
    }

    private Optional<Lane> currentLane() {
        return chart.selection().lead().flatMap(Trees::rowOf).flatMap(chart.lanes()::of);
    }

    private int topLane() {
        return chart.lanes().indexAt(chart.viewport().scrollTop());
    }

    private int currentColumn() {
        return chart.viewport().table().indexOf(chart.selection().column());
    }
}
