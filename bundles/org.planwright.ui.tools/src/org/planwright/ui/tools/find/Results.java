package org.planwright.ui.tools.find;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.planwright.chart.Chart;
import org.planwright.chart.view.Switch;
import org.planwright.core.document.Trees;
import org.planwright.core.find.Match;
import org.planwright.model.Cell;
import org.planwright.model.Element;
import org.planwright.model.Item;
import org.planwright.model.Row;
import org.planwright.model.values.Timing;
import org.planwright.ui.fields.TableList;
import org.planwright.ui.text.Terms;
import org.planwright.ui.tools.text.Messages;

/** The list of matches, with the row and the date of each. Only those in view have widgets. */
final class Results {
    private static final int LINES = 4;
    /** The letters shown before a match that lies deep in a long text. */
    private static final int LEAD = 24;

    private final Chart chart;
    private final Table table;
    private final TableList<Match> list;
    private int current = -1;

    /** The action runs when a match is opened with Enter or a double click. */
    Results(Composite parent, Chart chart, Runnable opened) {
        this.chart = chart;
        list = new TableList<>(TableList.frame(parent), SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table = list.table();
        list.column(Messages.get("found.text"), share(4), Results::excerpt);
        list.column(Messages.get("found.where"), share(2), this::place);
        list.column(
                Messages.get("found.row"),
                share(3),
                match -> element(match).flatMap(Trees::rowOf).map(Terms::name).orElse(""));
        list.column(
                Messages.get("found.date"),
                share(4),
                match -> element(match)
                        .flatMap(this::timing)
                        .map(chart.dates()::range)
                        .orElse(""));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(200, (LINES + 1) * Math.max(24, table.getItemHeight()) + 6)
                .applyTo(table.getParent());
        table.addListener(SWT.Selection, event -> open(table.getSelectionIndex()));
        table.addListener(SWT.DefaultSelection, event -> opened.run());
    }

    private static ColumnWeightData share(int weight) {
        return new ColumnWeightData(weight, 40);
    }

    private static String excerpt(Match match) {
        int start = match.range().start() - LEAD;
        return start <= 0
                ? match.text()
                : "…" + match.text().substring(match.text().offsetByCodePoints(start + 1, -1));
    }

    private String place(Match match) {
        return element(match).orElse(null) instanceof Cell cell
                ? cell.getColumn().getTitle()
                : FindBar.name(match.scope());
    }

    private Optional<Element> element(Match match) {
        return chart.document().index().find(match.elementId());
    }

    /** That of a row or a cell is the time that the row's schedules cover. */
    private Optional<Timing> timing(Element element) {
        return element instanceof Item item
                ? Optional.of(item.getTiming())
                : Trees.rowOf(element).flatMap(chart.cells().summaries()::extent);
    }

    List<Match> all() {
        return list.lines();
    }

    /** Negative if none has been opened. */
    int index() {
        return current;
    }

    Optional<Match> current() {
        return current < 0 ? Optional.empty() : Optional.of(all().get(current));
    }

    /** The current match stays so if it is still there. */
    void show(List<Match> found) {
        current = current().map(found::indexOf).orElse(-1);
        if (found.size() != all().size()) {
            table.removeAll();
        }
        list.show(found);
        table.setSelection(current);
    }

    /** Goes round at both ends. */
    void step(int direction) {
        if (!all().isEmpty()) {
            open(Math.floorMod(current < 0 && direction < 0 ? -1 : current + direction, all().size()));
        }
    }

    void open(int index) {
        current = index;
        if (table.getSelectionIndex() != index) {
            table.setSelection(index);
        }
        current().flatMap(this::element).ifPresent(this::reveal);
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
