package org.planwright.ui.scheduling.outlook;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.planwright.chart.surface.TextFit;
import org.planwright.ui.fields.VirtualTables;

/** A table that sorts by any column. Only the lines in view are put into words. */
final class Listing<T> {
    private final Table table;
    private final Function<T, String> key;
    private final List<Function<T, String>> texts = new ArrayList<>();
    private final TableColumnLayout widths = new TableColumnLayout();
    private BiConsumer<TableItem, T> dressing = (item, line) -> {};
    private Comparator<T> order = (one, other) -> 0;
    private List<T> given = List.of();
    private List<T> lines = List.of();

    /** @param key tells lines apart, so that they stay selected */
    Listing(Composite parent, int style, Function<T, String> key) {
        this.key = key;
        Composite frame = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
        frame.setLayout(widths);
        table = new Table(frame, style | SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        VirtualTables.onData(table, event -> {
            T line = lines.get(event.index);
            TableItem item = (TableItem) event.item;
            item.setText(texts.stream()
                    .map(text -> TextFit.oneLine(text.apply(line)))
                    .toArray(String[]::new));
            dressing.accept(item, line);
        });
    }

    Table table() {
        return table;
    }

    /** Sets the colours, picture or tick of each line. */
    void dress(BiConsumer<TableItem, T> look) {
        dressing = look;
    }

    /** A column of words, which shares the spare width by weight. */
    void text(String title, int weight, Function<T, String> text) {
        widths.setColumnData(
                column(title, SWT.LEAD, text, Comparator.comparing(text, Collator.getInstance())),
                new ColumnWeightData(weight, 90));
    }

    /** A column of values, which come before lines that have none. */
    <V extends Comparable<? super V>> TableColumn value(
            String title, int width, Function<T, Optional<V>> value, Function<V, String> writer) {
        TableColumn column = column(
                title,
                SWT.LEAD,
                line -> value.apply(line).map(writer).orElse(""),
                (one, other) -> compare(value.apply(one), value.apply(other)));
        widths.setColumnData(column, new ColumnPixelData(width));
        return column;
    }

    private static <V extends Comparable<? super V>> int compare(Optional<V> one, Optional<V> other) {
        return one.isPresent() && other.isPresent()
                ? one.get().compareTo(other.get())
                : Boolean.compare(one.isEmpty(), other.isEmpty());
    }

    private TableColumn column(String title, int style, Function<T, String> text, Comparator<T> rising) {
        TableColumn column = new TableColumn(table, style);
        column.setText(title);
        texts.add(text);
        column.addListener(SWT.Selection, event -> {
            boolean falling = table.getSortColumn() == column && table.getSortDirection() == SWT.UP;
            table.setSortColumn(column);
            table.setSortDirection(falling ? SWT.DOWN : SWT.UP);
            order = falling ? rising.reversed() : rising;
            show(given);
        });
        return column;
    }

    void show(List<T> all) {
        Set<String> selected = selected().stream().map(key).collect(Collectors.toSet());
        given = all;
        List<T> sorted = all.stream().sorted(order).toList();
        VirtualTables.refill(table, sorted.size(), () -> lines = sorted);
        table.deselectAll();
        table.select(IntStream.range(0, lines.size())
                .filter(i -> selected.contains(key.apply(lines.get(i))))
                .toArray());
    }

    List<T> selected() {
        return IntStream.of(table.getSelectionIndices()).mapToObj(lines::get).toList();
    }

    T of(TableItem item) {
        return lines.get(table.indexOf(item));
    }
}
