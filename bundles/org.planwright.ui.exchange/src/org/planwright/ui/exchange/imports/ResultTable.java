package org.planwright.ui.exchange.imports;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.planwright.chart.surface.TextFit;
import org.planwright.core.document.Trees;
import org.planwright.core.query.PercentDone;
import org.planwright.core.text.DateText;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.PredecessorText;
import org.planwright.exchange.Imported;
import org.planwright.exchange.table.TaskTable;
import org.planwright.model.Cell;
import org.planwright.model.Column;
import org.planwright.model.Element;
import org.planwright.model.Link;
import org.planwright.model.Linkable;
import org.planwright.model.Plan;
import org.planwright.model.Row;
import org.planwright.model.Schedule;
import org.planwright.model.values.Timing;
import org.planwright.ui.exchange.text.Messages;
import org.planwright.ui.fields.TableList;
import org.planwright.ui.text.Terms;

/** Shows the first lines of what an import gives or, while it gives nothing, of the table as it stands. */
final class ResultTable {
    private static final int MOST_LINES = 200;
    private static final int MOST_COLUMNS = 12;
    private static final int WIDEST = 260;

    private final TableList<List<String>> list;
    private final DateText dates;

    ResultTable(Composite parent, DateText dates) {
        this.dates = dates;
        list = new TableList<>(parent, SWT.BORDER | SWT.FULL_SELECTION);
        list.table().setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(list.table());
    }

    void show(Reading reading) {
        reading.imported()
                .map(Imported::plan)
                .ifPresentOrElse(
                        this::show,
                        () -> fill(
                                reading.table().map(TaskTable::titles).orElse(List.of()),
                                reading.table().stream()
                                        .flatMap(raw -> raw.entries().stream())
                                        .map(entry -> entry.line().fields())));
    }

    private void show(Plan plan) {
        List<Row> rows = Trees.allRows(plan).stream().limit(MOST_LINES).toList();
        Set<Element> shown = new HashSet<>(rows);
        Map<Linkable, List<Link>> incoming = plan.getLinks().stream()
                .filter(link -> shown.contains(link.getTarget())
                        || shown.contains(link.getTarget().eContainer()))
                .collect(Collectors.groupingBy(Link::getTarget));
        fill(
                Stream.concat(
                                Stream.of(Messages.get("preview.columns").split("\\|")),
                                plan.getColumns().stream().map(Column::getTitle))
                        .toList(),
                rows.stream()
                        .flatMap(row -> (row.getSchedules().isEmpty()
                                        ? Stream.<Linkable>of(row)
                                        : row.getSchedules().stream())
                                .map(end -> line(plan, row, end, incoming.getOrDefault(end, List.of())))));
    }

    private List<String> line(Plan plan, Row row, Linkable end, List<Link> incoming) {
        Optional<Schedule> schedule =
                Optional.of(end).filter(Schedule.class::isInstance).map(Schedule.class::cast);
        Optional<Timing> timing = schedule.map(Schedule::getTiming);
        boolean ownText = !end.getText().isEmpty() && !end.getText().equals(row.getText());
        return Stream.concat(
                        Stream.of(
                                "\u00A0".repeat(4).repeat(Trees.path(row).size() - 1)
                                        + row.getText()
                                        + (ownText ? ": " + end.getText() : ""),
                                timing.map(dates::start).orElse(""),
                                timing.map(each -> each.isPoint() ? "◆" : dates.end(each))
                                        .orElse(""),
                                schedule.flatMap(each -> Optional.ofNullable(PercentDone.of(each)))
                                        .map(String::valueOf)
                                        .orElse(""),
                                incoming.stream()
                                        .map(link -> link.getSource().getText() + " " + PredecessorText.relation(link))
                                        .collect(Collectors.joining(", "))),
                        plan.getColumns().stream()
                                .map(column -> Cells.find(row, column)
                                        .map(Cell::getValue)
                                        .orElse("")))
                .toList();
    }

    private void fill(List<String> titles, Stream<List<String>> lines) {
        list.show(List.of());

        Stream.of(list.table().getColumns()).forEach(TableColumn::dispose);
        IntStream.range(0, Math.min(MOST_COLUMNS, titles.size()))
                .forEach(i -> list.column(
                        Terms.literal(TextFit.oneLine(titles.get(i))), line -> i < line.size() ? line.get(i) : ""));
        list.show(lines.limit(MOST_LINES).toList());
        for (TableColumn column : list.table().getColumns()) {
            column.pack();
            column.setWidth(Math.min(WIDEST, column.getWidth() + 8));
        }
    }
}
