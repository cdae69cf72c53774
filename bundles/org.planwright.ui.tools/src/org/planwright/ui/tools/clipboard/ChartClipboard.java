package org.planwright.ui.tools.clipboard;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.Chart;
import org.planwright.chart.gestures.Snap;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.Viewport;
import org.planwright.core.clipboard.CellBlock;
import org.planwright.core.clipboard.Clipping;
import org.planwright.core.clipboard.CopiedText;
import org.planwright.core.clipboard.Importing;
import org.planwright.core.clipboard.Pasting;
import org.planwright.core.clipboard.TextRows;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.document.Refusal;
import org.planwright.core.document.Trees;
import org.planwright.core.edit.RowEdits;
import org.planwright.core.edit.Shifting;
import org.planwright.exchange.Imported;
import org.planwright.exchange.csv.CsvTableReader;
import org.planwright.model.Column;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Linkable;
import org.planwright.model.Row;
import org.planwright.ui.fields.SystemClipboard;
import org.planwright.ui.plans.ReadingQuestion;
import org.planwright.ui.tools.text.Messages;

/** Decides what a chart's selection means for the clipboard, and where a paste goes. */
public record ChartClipboard(Chart chart, Display display) {
    static boolean canCopy(Chart chart) {
        return chart.selection().stream(Linkable.class).findAny().isPresent();
    }

    /** Copies cells, else rows, else items. Where rows and items are both selected, the last chosen decides. */
    public void copy(boolean cut) {
        PlanDocument document = chart.document();
        SystemClipboard clipboard = new SystemClipboard(display);
        CopiedText text = new CopiedText(chart.cells());
        List<Row> rows = chart.selectedRows();
        List<Item> items = chart.selection().stream(Item.class)
                .filter(item -> chart.lanes().shows((Row) item.eContainer(), item))
                .toList();
        if (hasCells()) {
            clipboard.put(text.block(rows, chart.selectedColumns()));
            if (cut) {
                new CellBlock(rows, chart.selectedColumns()).cut(document, chart.cells());
            }
            return;
        }
        boolean byRows = !rows.isEmpty()
                && (items.isEmpty()
                        || chart.selection()
                                .lead()
                                .filter(Row.class::isInstance)
                                .isPresent());
        if (byRows) {
            put(Clipping.ofRows(document.plan(), document.index(), rows), text.rows(rows, shownColumns()));
        } else if (!items.isEmpty()) {
            Clipping clipping = Clipping.ofItems(document.index(), lanesFrom(0), items);
            put(clipping, text.items(clipping));
        } else {
            throw new Refusal(Messages.get("copy.unseen"));
        }
        if (cut) {
            Pasting.cut(document, byRows ? rows : items);
        }
    }

    /** The pointer, if there is one, says where items go. */
    public void paste(Optional<Spot> pointer) {
        SystemClipboard clipboard = new SystemClipboard(display);
        Optional<Clipping> clipping = clipping();
        if (clipping.isEmpty()) {
            pasteText(clipboard.text());
        } else if (clipping.get().hasRows()) {
            pasteRows(clipping.get());
        } else {
            pasteItems(clipping.get(), pointer.filter(chart.viewport().body()::contains));
        }
    }

    void pasteBareRows() {
        pasteRows(clipping()
                .orElseThrow(() -> new Refusal(Messages.get("paste.noRows")))
                .withoutContents());
    }

    private void pasteRows(Clipping clipping) {
        select(Pasting.rows(chart.document(), clipping, rowBefore(), chart.dates()));
    }

    private void pasteItems(Clipping clipping, Optional<Spot> pointer) {
        Viewport viewport = chart.viewport();
        int lane = pointer.map(spot -> chart.lanes().indexAt(viewport.withinLanes(spot.y())))
                .orElseGet(() -> lowestSelected()
                        .map(row -> chart.lanes().indexOf(row) + 1)
                        .orElseGet(() -> chart.lanes().indexAt(viewport.scrollTop())));
        long minutes = pointer.filter(viewport.canvas()::contains)
                .map(spot -> minutesTo(spot, clipping.items()))
                .orElse(0L);
        select(Pasting.items(chart.document(), clipping, lanesFrom(Math.max(0, lane)), chart.lanes()::shows, minutes));
    }

    /** Whole days, unless all the items have a time of day and the ruler shows hours. */
    private long minutesTo(Spot spot, List<Item> items) {
        Viewport viewport = chart.viewport();
        long step = items.stream().allMatch(item -> item.getTiming().timed())
                ? Snap.of(viewport.scale()).step()
                : TimeScale.DAY;
        long start = Shifting.earliestStart(items).map(TimeScale::minutes).orElse(0L);
        return (Math.floorDiv((long) viewport.minutesAt(spot.x()), step) - Math.floorDiv(start, step)) * step;
    }

    private void pasteText(String text) {
        if (text.isEmpty()) {
            throw new Refusal(Messages.get("paste.empty"));
        }
        if (CsvTableReader.isPastedTable(text)) {
            importTable(text);
            return;
        } else if (!hasCells()) {
            insertRows(text);
            return;
        }
        CellBlock selected = new CellBlock(chart.selectedRows(), chart.selectedColumns());
        List<Row> rows = lanesFrom(chart.lanes().indexOf(selected.rows().get(0)));
        List<Column> columns = shownColumns().stream()
                .dropWhile(column -> column != selected.columns().get(0))
                .toList();
        selected.paste(chart.document(), text, new CellBlock(rows, columns), chart.cells());
    }

    /** Cells with a header such as Name and Start are tasks, wherever they are pasted. */
    private void importTable(String text) {
        String name = Messages.get("paste.cells");
        ReadingQuestion.<Imported>read(
                        display.getActiveShell(),
                        Messages.get("paste.title"),
                        name,
                        options -> monitor -> CsvTableReader.readPasted(text, options, monitor))
                .ifPresent(imported -> {
                    imported.plan().setTitle(name);
                    select(Importing.add(chart.document(), imported.plan(), rowBefore(), chart.dates()));
                    if (!imported.report().losses().isEmpty()) {
                        chart.document()
                                .notice(String.join("\n", imported.report().losses()));
                    }
                });
    }

    void insertRows(String text) {
        select(TextRows.insert(chart.document(), text, rowBefore(), shownColumns(), chart.cells()));
    }

    private void select(List<? extends Element> pasted) {
        chart.selection().set(pasted);
        pasted.stream().findFirst().ifPresent(chart::reveal);
    }

    private boolean hasCells() {
        return !chart.selectedColumns().isEmpty()
                && shownColumns().containsAll(chart.selectedColumns())
                && !chart.selectedRows().isEmpty();
    }

    /** New rows follow the last selected one that lies in no other, or the row of the lowest selected item. */
    private @Nullable Row rowBefore() {
        List<Row> rows = RowEdits.withoutDescendants(chart.selectedRows());
        return rows.isEmpty() ? lowestSelected().orElse(null) : rows.get(rows.size() - 1);
    }

    private Optional<Row> lowestSelected() {
        return chart.selection().stream(Linkable.class)
                .flatMap(element -> Trees.rowOf(element).stream())
                .filter(row -> chart.lanes().indexOf(row) >= 0)
                .max(Comparator.comparingInt(chart.lanes()::indexOf));
    }

    private List<Row> lanesFrom(int first) {
        return IntStream.range(first, chart.lanes().count())
                .mapToObj(chart.lanes()::get)
                .filter(lane -> !lane.isTall())
                .map(Lane::row)
                .toList();
    }

    List<Column> shownColumns() {
        return chart.viewport().table().columns().stream()
                .flatMap(place -> Stream.ofNullable(place.column()))
                .toList();
    }

    private void put(Clipping clipping, String text) {
        new SystemClipboard(display)
                .put(
                        new Object[] {clipping, OwnClipping.INSTANCE.mark(clipping), text},
                        ClippingTransfer.INSTANCE,
                        OwnClipping.INSTANCE,
                        TextTransfer.getInstance());
    }

    private Optional<Clipping> clipping() {
        SystemClipboard clipboard = new SystemClipboard(display);
        return clipboard
                .get(OwnClipping.INSTANCE, byte[].class)
                .flatMap(OwnClipping.INSTANCE::find)
                .or(() -> clipboard.get(ClippingTransfer.INSTANCE, byte[].class).map(ClippingTransfer::read));
    }
}
