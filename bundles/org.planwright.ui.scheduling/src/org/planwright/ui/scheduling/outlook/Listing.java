package org.planwright.ui.scheduling.outlook;

import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.planwright.ui.fields.TableList;

/** A table that sorts by any column. Only the lines in view are put into words. */
final class Listing<T> extends TableList<T> {
    private final Function<T, Object> key;
    private Comparator<T> order = (one, other) -> 0;
    private List<T> given = List.of();

    /** @param key tells lines apart, so that they stay selected */
    Listing(Composite parent, int style, Function<T, Object> key) {
        super(frame(parent), style | SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        this.key = key;
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table().getParent());
    }

    /** A column of words, which shares the spare width by weight. */
    void text(String title, int weight, Function<T, String> text) {
        sortable(
                column(title, new ColumnWeightData(weight, 90), text),
                Comparator.comparing(text, Collator.getInstance()));
    }

    /** A column of values, which come before lines that have none. */
    <V extends Comparable<? super V>> TableColumn value(
            String title, int width, Function<T, Optional<V>> value, Function<V, String> writer) {
        return sortable(
                column(
                        title,
                        new ColumnPixelData(width),
                        line -> value.apply(line).map(writer).orElse("")),
                (one, other) -> compare(value.apply(one), value.apply(other)));
    }

    private static <V extends Comparable<? super V>> int compare(Optional<V> one, Optional<V> other) {
        return one.isPresent() && other.isPresent()
                ? one.get().compareTo(other.get())
                : Boolean.compare(one.isEmpty(), other.isEmpty());
    }

    private TableColumn sortable(TableColumn column, Comparator<T> rising) {
        Table table = table();
        column.addListener(SWT.Selection, event -> {
            boolean falling = table.getSortColumn() == column && table.getSortDirection() == SWT.UP;
            table.setSortColumn(column);
            table.setSortDirection(falling ? SWT.DOWN : SWT.UP);
            order = falling ? rising.reversed() : rising;
            sortAndShow(given);
        });
        return column;
    }

    void sortAndShow(List<T> all) {
        given = all;
        show(all.stream().sorted(order).toList(), key);
    }
}
