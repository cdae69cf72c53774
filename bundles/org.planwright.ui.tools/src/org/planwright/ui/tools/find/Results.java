package org.planwright.ui.tools.find;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.planwright.chart.Chart;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.view.Switch;
import org.planwright.core.document.Trees;
import org.planwright.core.find.Match;
import org.planwright.model.Cell;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Row;
import org.planwright.model.values.Timing;
import org.planwright.ui.fields.VirtualTables;
import org.planwright.ui.text.Terms;
import org.planwright.ui.tools.text.Messages;

/** The list of matches, with the row and the date of each. Only those in view have widgets. */
final class Results {
    private static final int LINES = 4;
    /** The letters shown before a match that lies deep in a long text. */
    private static final int LEAD = 24;

    private final Chart chart;
    private final Table table;
    private List<Match> matches = List.of();
    private int current = -1;

    /** The action runs when a match is opened with Enter or a double click. */
    Results(Composite parent, Chart chart, Runnable opened) {
        this.chart = chart;
        Composite holder = new Composite(parent, SWT.NONE);
        TableColumnLayout layout = new TableColumnLayout();
        holder.setLayout(layout);
        table = new Table(holder, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        addColumn(layout, Messages.get("found.text"), 4);
        addColumn(layout, Messages.get("found.where"), 2);
        addColumn(layout, Messages.get("found.row"), 3);
        addColumn(layout, Messages.get("found.date"), 4);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(200, (LINES + 1) * Math.max(24, table.getItemHeight()) + 6)
                .applyTo(holder);
        VirtualTables.onData(table, event -> ((TableItem) event.item).setText(texts(matches.get(event.index))));
        table.addListener(SWT.Selection, event -> open(table.getSelectionIndex()));
        table.addListener(SWT.DefaultSelection, event -> opened.run());
    }

    private void addColumn(TableColumnLayout layout, String title, int weight) {
        TableColumn column = new TableColumn(table, SWT.NONE);
        column.setText(title);
        layout.setColumnData(column, new ColumnWeightData(weight, 40));
    }

    private String[] texts(Match match) {
        int start = match.range().start() - LEAD;
        String text = start <= 0
                ? match.text()
                : "…" + match.text().substring(match.text().offsetByCodePoints(start + 1, -1));
        Optional<Element> element = chart.document().index().find(match.elementId());
        return new String[] {
            TextFit.oneLine(text),
            element.orElse(null) instanceof Cell cell
                    ? TextFit.oneLine(cell.getColumn().getTitle())
                    : FindBar.name(match.scope()),
            element.flatMap(Trees::rowOf).map(Terms::name).orElse(""),
            element.flatMap(this::timing).map(chart.dates()::range).orElse("")
        };
    }

    /** That of a row or a cell is the time that the row's schedules cover. */
    private Optional<Timing> timing(Element element) {
        return element instanceof Item item
                ? Optional.of(item.getTiming())
                : Trees.rowOf(element).flatMap(chart.cells().summaries()::extent);
    }

    List<Match> all() {
        return matches;
    }

    /** Negative if none has been opened. */
    int index() {
        return current;
    }

    Optional<Match> current() {
        return current < 0 ? Optional.empty() : Optional.of(matches.get(current));
    }

    /** The current match stays so if it is still there. */
    void show(List<Match> found) {
        current = current().map(found::indexOf).orElse(-1);
        if (found.size() != matches.size()) {
            table.removeAll();
        }
        VirtualTables.refill(table, found.size(), () -> matches = found);
        table.setSelection(current);
    }

    /** Goes round at both ends. */
    void step(int direction) {
        if (!matches.isEmpty()) {
            open(Math.floorMod(current < 0 && direction < 0 ? -1 : current + direction, matches.size()));
        }
    }

    void open(int index) {
        current = index;
        if (table.getSelectionIndex() != index) {
            table.setSelection(index);
        }
        current()
                .flatMap(match -> chart.document().index().find(match.elementId()))
                .ifPresent(this::reveal);
    }

    private void reveal(Element element) {
        if (element instanceof Cell cell) {
            Set<String> hidden = new HashSet<>(chart.showing().hiddenColumns());
            hidden.remove(cell.getColumn().getId());
            chart.showing().setHiddenColumns(hidden);
            chart.showing().set(Switch.COLUMNS, true);
            chart.selection().setCell((Row) cell.eContainer(), cell.getColumn());
            chart.viewport().reveal(chart.viewport().table().find(cell.getColumn()));
        } else {
            chart.selection().set(List.of(element));
        }
        chart.reveal(element);
    }
}
