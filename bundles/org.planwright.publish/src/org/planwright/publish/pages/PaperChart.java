package org.planwright.publish.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lanes;
import org.planwright.chart.paint.ChartPainter;
import org.planwright.chart.paint.Sign;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.view.LoadSettings;
import org.planwright.chart.view.ProgressLine;
import org.planwright.chart.view.Showing;
import org.planwright.chart.view.Switch;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.query.Projects;
import org.planwright.model.Column;
import org.planwright.model.values.Timing;
import org.planwright.publish.text.Messages;

/** The chart of a plan as it goes on paper, any part of which can be painted anywhere. */
final class PaperChart {
    /** More rows than fit this are painted in several goes. */
    private static final int BAND = 4000;

    /** The height of a load graph among many. */
    static final int GRAPH = LoadSettings.LOWEST;

    private static final int GRAPHS_IN_A_BAND = Limits.LARGEST_PIXELS / GRAPH;

    /** Less than the chart allows its table, so that it never cuts a column. */
    private static final double TABLE_SHARE = 0.55;

    private static final double PROJECT_SHARE = 0.68;

    final Chart chart;
    final Timing period;

    /** Those that some page may have. */
    final List<Sign> signs;

    private final int graphs;
    private final int usualLoadHeight;

    /**
     * What a page has from top to bottom: the rows between two heights, and then some load graphs.
     *
     * @param loadHeight of those graphs together
     */
    record Down(int top, int bottom, int firstGraph, int graphs, int loadHeight) {}

    /**
     * What a page has from left to right.
     *
     * @param width at which its timeline ends, if the page does not end sooner
     */
    record Across(TimeScale scale, double width) {}

    /** What a page of the chart covers, and the signs that it has. */
    record Painted(Box box, Set<Sign> signs) {}

    PaperChart(Original original, PrintSettings settings, TextMeasure measure) {
        chart = new Chart(original.document(), measure, original.clock(), Locale.getDefault(Locale.Category.FORMAT));
        Showing showing = chart.showing();
        original.sight().ifPresentOrElse(sight -> sight.applyTo(chart), () -> switches(settings));
        showing.putOnPaper();
        showing.set(Switch.SHADING, showing.isOn(Switch.SHADING) && settings.get(PrintOption.SHADING));
        showing.set(Switch.TODAY, showing.isOn(Switch.TODAY) && settings.get(PrintOption.TODAY));
        showing.set(Switch.PROGRESS_NUMBERS, settings.get(PrintOption.PROGRESS_NUMBERS));
        showing.set(Switch.LEGEND, false);
        chart.setTimetable(original.timetable());
        graphs = showing.isOn(Switch.LOAD) ? Math.max(1, chart.loads().all().size()) : 0;
        usualLoadHeight = showing.load().height();
        List<Sign> used =
                Stream.of(Sign.values()).filter(sign -> sign.isUsed(chart)).toList();
        // Today alone is not worth a line of each page.
        signs = used.equals(List.of(Sign.TODAY)) ? List.of() : used;
        period = period(settings, original.period().orElse(Timing.days(chart.today(), chart.today())));
    }

    private void switches(PrintSettings settings) {
        Showing showing = chart.showing();
        showing.setLegend(List.copyOf(chart.document().plan().getColourRules()));
        showing.set(Switch.CRITICAL_PATH, settings.get(PrintOption.CRITICAL_PATH));
        showing.set(Switch.LOAD, settings.get(PrintOption.LOAD_GRAPH));
        showing.setLoad(
                new LoadSettings(LoadSettings.USUAL.height(), 0, settings.get(PrintOption.LOAD_LIMIT), false, ""));
        settings.get(PrintOption.PROGRESS_LINE).ifPresent(day -> {
            showing.setProgressLine(new ProgressLine(day, null, ProgressLine.USUAL.width()));
            showing.set(Switch.PROGRESS_LINE, true);
        });
    }

    private static Timing period(PrintSettings settings, Timing all) {
        LocalDate from = settings.get(PrintOption.FROM).orElse(all.firstDay());
        LocalDate to = settings.get(PrintOption.TO).orElse(all.lastDay());
        if (to.isBefore(from)) {
            throw new Refusal(Messages.get("pages.period", from.toString(), to.toString()));
        }
        return Timing.days(from, to);
    }

    /** Hides columns from the right until the table leaves room for the bars. Returns how many. */
    int fitTable(double width) {
        Viewport viewport = chart.viewport();
        viewport.resize(Integer.MAX_VALUE, BAND);
        List<String> beyond = viewport.table().columns().stream()
                .filter(place -> place.right()
                        > width * (Projects.isProject(chart.document().plan()) ? PROJECT_SHARE : TABLE_SHARE))
                .flatMap(place -> Optional.ofNullable(place.column()).stream())
                .map(Column::getId)
                .toList();
        chart.showing()
                .setHiddenColumns(Stream.concat(chart.showing().hiddenColumns().stream(), beyond.stream())
                        .collect(Collectors.toSet()));
        viewport.resize(width, BAND);
        return beyond.size();
    }

    double tableWidth() {
        return chart.viewport().table().width();
    }

    /** With the line of totals. */
    int rowsHeight() {
        return chart.lanes().height() + chart.viewport().foot().height();
    }

    int graphs() {
        return graphs;
    }

    /** That of all the graphs: the user's, up to a limit, but enough to read each. */
    int loadHeight(double most) {
        return graphs == 0 ? 0 : Math.max(graphs * GRAPH, (int) Math.min(usualLoadHeight, most));
    }

    /**
     * Where pages begin, and then where the last ends. A row that is taller than a page is split.
     *
     * @param rooms for rows, by the number of the page from the top
     */
    List<Integer> breaks(IntUnaryOperator rooms) {
        Lanes lanes = chart.lanes();
        int end = rowsHeight();
        List<Integer> breaks = new ArrayList<>(List.of(0));
        for (int top = 0; top + rooms.applyAsInt(breaks.size() - 1) < end; top = breaks.get(breaks.size() - 1)) {
            int edge = top + rooms.applyAsInt(breaks.size() - 1);
            // The totals stay with the last row.
            int next = Math.min(lanes.count() - 1, lanes.indexAt(edge));
            // A heading stays with its first row.
            while (next > 0
                    && lanes.get(next - 1).top() > top
                    && lanes.get(next - 1).row() == lanes.get(next).row().eContainer()) {
                next--;
            }
            int cut = lanes.get(next).top();
            breaks.add(cut > top ? cut : edge);
        }
        breaks.add(end);
        return breaks;
    }

    /** Paints the ruler, the rows and the load, from the top left of the place. */
    Painted paint(Surface surface, Box place, Down down, Across across, IProgressMonitor monitor) {
        int rows = down.bottom() - down.top();
        SubMonitor progress = SubMonitor.convert(monitor, rows / BAND + down.graphs() / GRAPHS_IN_A_BAND + 2);
        Set<Sign> seen = EnumSet.noneOf(Sign.class);
        chart.showing().set(Switch.LOAD, false);
        for (int done = 0; done < rows || done == 0 && down.graphs() == 0; done += BAND) {
            progress.split(1);
            look(place, across, down.top() + done, Math.min(BAND, rows - done));
            paintBand(surface, place, done);
            signs.stream().filter(sign -> sign.isInView(chart, surface)).forEach(seen::add);
        }
        chart.showing().set(Switch.LOAD, down.graphs() > 0);
        for (int done = 0; done < down.graphs(); done += GRAPHS_IN_A_BAND) {
            progress.split(1);
            int each = down.loadHeight() / down.graphs();
            int count = Math.min(GRAPHS_IN_A_BAND, down.graphs() - done);
            int height = done + count == down.graphs() ? down.loadHeight() - done * each : count * each;
            chart.showing().setLoad(chart.showing().load().withHeight(height));
            chart.loads().showOnly(down.firstGraph() + done, count);
            look(place, across, rowsHeight(), height);
            paintBand(surface, place, rows + done * each);
        }
        return new Painted(
                new Box(
                        place.left(),
                        place.top(),
                        chart.viewport().bounds().width(),
                        Viewport.HEADER + rows + down.loadHeight()),
                seen);
    }

    private void look(Box place, Across across, int top, int height) {
        Viewport viewport = chart.viewport();
        viewport.resize(place.width(), Viewport.HEADER + height);
        viewport.setScale(across.scale());
        viewport.setScrollTop(top);
        viewport.cutAt(Math.min(place.width(), Math.round(tableWidth() + across.width())));
    }

    /** What is in view, so far under the ruler. Only the first band has that. */
    private void paintBand(Surface page, Box place, int down) {
        Surface surface = Overprint.shifted(page, place.left(), place.top() + down);
        Box all = chart.viewport().bounds();
        double from = down == 0 ? 0 : Viewport.HEADER;
        surface.clipped(
                new Box(0, from, all.width(), all.height() - from),
                () -> ChartPainter.paint(chart, surface, Theme.LIGHT));
    }
}
