package org.planwright.publish.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lanes;
import org.planwright.chart.paint.ChartPainter;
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
import org.planwright.core.document.Refusal;
import org.planwright.core.query.Projects;
import org.planwright.model.Column;
import org.planwright.model.values.Timing;
import org.planwright.publish.text.Messages;

/** The chart of a plan as it goes on paper, any part of which can be painted anywhere. */
final class PaperChart {
    /** More rows than fit this are painted in several goes. */
    private static final int BAND = 4000;

    /** Less than the chart allows its table, so that it never cuts a column. */
    private static final double TABLE_SHARE = 0.55;

    private static final double PROJECT_SHARE = 0.68;

    final Chart chart;
    final Timing period;

    private final boolean load;

    /**
     * A part of the chart.
     *
     * @param top from the top of the first row
     * @param last whether the load graph goes under it
     */
    private record Band(int top, int height, boolean first, boolean last) {}

    PaperChart(Original original, PrintSettings settings, TextMeasure measure) {
        chart = new Chart(original.document(), measure, original.clock(), Locale.getDefault(Locale.Category.FORMAT));
        Showing showing = chart.showing();
        original.sight().ifPresentOrElse(sight -> sight.applyTo(chart), () -> switches(settings));
        showing.putOnPaper();
        showing.set(Switch.SHADING, showing.isOn(Switch.SHADING) && settings.get(PrintOption.SHADING));
        showing.set(Switch.PROGRESS_NUMBERS, settings.get(PrintOption.PROGRESS_NUMBERS));
        showing.set(Switch.LEGEND, false);
        chart.setTimetable(original.timetable());
        load = showing.isOn(Switch.LOAD);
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

    /** Keeps the load graph to a height, and returns the one that it has. */
    int fitLoad(double most) {
        LoadSettings settings = chart.showing().load();
        chart.showing().setLoad(settings.withHeight((int) Math.min(settings.height(), most)));
        return loadHeight();
    }

    private int loadHeight() {
        return load ? chart.showing().load().height() : 0;
    }

    /**
     * Where pages begin, and then where the last ends. A row that is taller than a page is split.
     *
     * @param rooms for rows, by the number of the page from the top
     */
    List<Integer> breaks(IntUnaryOperator rooms) {
        Lanes lanes = chart.lanes();
        int end = lanes.height() + chart.viewport().foot().height();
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

    /**
     * Paints the ruler, the rows between two heights and the load, from the top left of the place. Returns what it
     * covers.
     */
    Box paint(Surface surface, Box place, int top, int bottom, TimeScale scale, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, (bottom - top) / BAND + 1);
        for (int from = top; from == top || from < bottom; from += BAND) {
            progress.split(1);
            paint(
                    Overprint.shifted(surface, place.left(), place.top() + from - top),
                    place.width(),
                    new Band(from, Math.min(BAND, bottom - from), from == top, from + BAND >= bottom),
                    scale);
        }
        return new Box(place.left(), place.top(), place.width(), Viewport.HEADER + bottom - top + loadHeight());
    }

    private void paint(Surface surface, double width, Band band, TimeScale scale) {
        Viewport viewport = chart.viewport();
        chart.showing().set(Switch.LOAD, load && band.last());
        viewport.resize(width, Viewport.HEADER + band.height() + (band.last() ? loadHeight() : 0));
        viewport.setScale(scale);
        viewport.setScrollTop(band.top());
        double from = band.first() ? 0 : Viewport.HEADER;
        surface.clipped(
                new Box(0, from, width, viewport.bounds().height() - from),
                () -> ChartPainter.paint(chart, surface, Theme.LIGHT));
    }
}
