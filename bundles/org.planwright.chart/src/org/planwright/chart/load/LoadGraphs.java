package org.planwright.chart.load;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.view.ChartContext;
import org.planwright.chart.view.LoadSettings;
import org.planwright.chart.view.Viewport;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.document.Delta;
import org.planwright.core.document.PlanListener;
import org.planwright.core.query.Rows;
import org.planwright.core.totals.Cells;
import org.planwright.core.totals.Load;
import org.planwright.model.Column;
import org.planwright.model.ColumnKind;
import org.planwright.model.Row;

/**
 * The graphs of one view, and where they are. They are worked out when asked for, and kept until a change reaches them.
 */
public final class LoadGraphs implements PlanListener {
    private static final double LOWEST_GRAPH = 34;

    /** A cell such as "Aiko, Ben" counts for both. */
    private static final Pattern SEPARATOR = Pattern.compile("[,;、，\\n]");

    private final ChartContext chart;
    private Optional<Basis> basis = Optional.empty();
    private List<Graph> graphs = List.of();
    private double highest;
    private int first;
    private int most = Integer.MAX_VALUE;

    /** The title is empty for rows without a value, and for the one graph of all. */
    public record Graph(String title, Load load) {}

    /** A graph, and its strip across the whole view. */
    public record Placed(Graph graph, Box strip) {}

    private record Basis(boolean shownOnly, String columnId, long lanes) {}

    public LoadGraphs(ChartContext chart) {
        this.chart = chart;
    }

    @Override
    public void changed(Delta delta) {
        basis = Optional.empty();
    }

    /** The column that splits the load, while the plan has it. */
    public Optional<Column> column() {
        return chart.document().index().find(chart.showing().load().columnId(), Column.class);
    }

    public List<Graph> all() {
        LoadSettings settings = chart.showing().load();
        Optional<Basis> now = Optional.of(new Basis(
                settings.shownOnly(),
                settings.columnId(),
                settings.shownOnly() ? chart.lanes().version() : 0));
        if (!now.equals(basis)) {
            List<Row> rows = chart.document().rowNumbers().rows().stream()
                    .filter(row -> !row.getSchedules().isEmpty() && Rows.holdsWork(row))
                    .filter(row -> !settings.shownOnly()
                            || chart.lanes().indexOf(row) >= 0 && chart.lanes().showsSchedules(row))
                    .toList();
            graphs = column().map(column -> split(rows, column)).orElseGet(() -> List.of(graph("", rows)));
            highest = graphs.stream()
                    .mapToDouble(graph -> graph.load().peak())
                    .max()
                    .orElse(0);
            basis = now;
        }
        return graphs;
    }

    private List<Graph> split(List<Row> rows, Column column) {
        Cells cells = chart.cells();
        Map<String, List<Row>> byValue = new HashMap<>();
        for (Row row : rows) {
            String text = cells.text(row, column);
            (column.getKind() == ColumnKind.TEXT && !text.isBlank()
                            ? SEPARATOR.splitAsStream(text).filter(part -> !part.isBlank())
                            : Stream.of(text))
                    .map(String::strip)
                    .distinct()
                    .forEach(value -> byValue.computeIfAbsent(value, key -> new ArrayList<>())
                            .add(row));
        }
        return byValue.keySet().stream()
                .map(value -> graph(value, byValue.get(value)))
                .filter(graph -> graph.load().peak() > 0)
                .sorted(Comparator.comparing((Graph graph) -> graph.title().isEmpty())
                        .thenComparing(Graph::title, Collator.getInstance(chart.locale())))
                .toList();
    }

    private static Graph graph(String title, List<Row> rows) {
        return new Graph(title, new Load(rows.stream().flatMap(row -> row.getSchedules().stream())));
    }

    /** The load at the top. All graphs have the same, so that they can be compared. */
    public double top() {
        all();
        LoadSettings settings = chart.showing().load();
        return settings.ceiling() > 0 ? settings.ceiling() : Math.max(1, Math.max(highest, settings.guide()));
    }

    /** As many as there is room for. */
    public List<Placed> inView() {
        Box strip = chart.viewport().loadStrip();
        List<Graph> all = strip.height() == 0 ? List.of() : all();
        int count = Math.min(Math.min(most, all.size()), Math.max(1, (int) (strip.height() / LOWEST_GRAPH)));
        first = Math.max(0, Math.min(first, all.size() - count));
        double height = Math.floor(strip.height() / Math.max(1, count));
        return IntStream.range(0, count)
                .mapToObj(i ->
                        new Placed(all.get(first + i), new Box(0, strip.top() + i * height, strip.width(), height)))
                .toList();
    }

    /** For paper, which has each graph in one place. */
    public void showOnly(int from, int count) {
        first = from;
        most = count;
    }

    public void scrollBy(int count) {
        first += count;
        chart.viewport().refresh();
    }

    /** The highest load in the pixel column at a position. */
    public Optional<Double> at(Spot spot) {
        Viewport viewport = chart.viewport();
        long from = Minutes.of(viewport.timeAt(spot.x()));
        long to = Math.max(from + 1, Minutes.of(viewport.timeAt(spot.x() + 1)));
        return inView().stream()
                .filter(each -> each.strip().contains(spot)
                        && spot.x() >= viewport.canvas().left())
                .findFirst()
                .map(each -> each.graph().load().peak(from, to));
    }
}
