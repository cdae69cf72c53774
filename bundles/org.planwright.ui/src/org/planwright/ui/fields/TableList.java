package org.planwright.ui.fields;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Widget;
import org.planwright.chart.surface.TextFit;

/**
 * A table viewer whose lines have a type. With {@link SWT#VIRTUAL}, only the lines in view get widgets and words, even
 * if all are selected.
 */
public class TableList<T> {
    private final TableViewer viewer;
    private final boolean virtual;
    private BiConsumer<TableItem, T> dressing = (item, line) -> {};
    private List<T> lines = List.of();

    public TableList(Composite parent, int style) {
        virtual = (style & SWT.VIRTUAL) != 0;
        viewer = new TableViewer(parent, style) {
            @Override
            protected List<T> getSelectionFromWidget() {
                return selected();
            }
        };
        viewer.setContentProvider(virtual ? (ILazyContentProvider) this::fill : ArrayContentProvider.getInstance());
    }

    /** A parent for a table whose columns share its width. */
    public static Composite frame(Composite parent) {
        return WidgetFactory.composite(SWT.NONE).layout(new TableColumnLayout()).create(parent);
    }

    /** GTK can ask for any old line while a table shrinks. */
    private void fill(int index) {
        if (index < lines.size()) {
            viewer.replace(lines.get(index), index);
        }
    }

    public Table table() {
        return viewer.getTable();
    }

    /** For a list without columns. */
    public void label(Function<T, String> text) {
        viewer.setLabelProvider(labels(text));
    }

    /** A title makes the header visible. */
    public TableColumn column(String title, Function<T, String> text) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEAD);
        column.getColumn().setText(title);
        column.setLabelProvider(labels(text));
        table().setHeaderVisible(table().getHeaderVisible() || !title.isEmpty());
        return column.getColumn();
    }

    /** For a table in a {@link #frame}. */
    public TableColumn column(String title, ColumnLayoutData width, Function<T, String> text) {
        TableColumn column = column(title, text);
        ((TableColumnLayout) table().getParent().getLayout()).setColumnData(column, width);
        return column;
    }

    private CellLabelProvider labels(Function<T, String> text) {
        return new CellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                T line = line(cell.getItem());
                cell.setText(TextFit.oneLine(text.apply(line)));
                if (cell.getColumnIndex() == 0) {
                    dressing.accept((TableItem) cell.getItem(), line);
                }
            }
        };
    }

    private T line(Widget item) {
        return lines.get(table().indexOf((TableItem) item));
    }

    /** Sets the colours or the tick of each line. JFace's own ticks would search a virtual table for every line. */
    public void dress(BiConsumer<TableItem, T> look) {
        dressing = look;
    }

    /** Is told of a line that the user has ticked or cleared. */
    public void onTick(BiConsumer<T, Boolean> listener) {
        table().addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                listener.accept(line(item), item.getChecked());
            }
        });
    }

    public List<T> lines() {
        return lines;
    }

    public void show(List<T> all) {
        lines = all;
        if (virtual) {
            table().setItemCount(all.size());
            table().clearAll();
        } else {
            viewer.setInput(all);
        }
    }

    /** Lines stay selected, wherever they move, as long as their key is there. */
    public void show(List<T> all, Function<T, Object> key) {
        Set<Object> keys = selected().stream().map(key).collect(Collectors.toSet());
        show(all);
        table().deselectAll();
        table().select(IntStream.range(0, all.size())
                .filter(i -> keys.contains(key.apply(all.get(i))))
                .toArray());
    }

    public List<T> selected() {
        return IntStream.of(table().getSelectionIndices())
                .filter(i -> i < lines.size())
                .mapToObj(lines::get)
                .toList();
    }
}
