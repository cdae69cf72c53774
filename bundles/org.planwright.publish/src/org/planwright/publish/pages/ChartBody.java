package org.planwright.publish.pages;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.chart.Chart;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.view.Extent;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.Trees;
import org.planwright.model.ColourRule;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Timing;
import org.planwright.publish.text.Messages;

/** The Gantt chart on pages. They go across and then down, and those of notes come last. */
public final class ChartBody implements Body {
    /** Before and after a period that is fitted, for the figures at its ends. */
    private static final double LEAD = 14;

    private static final double LEAST_TIMELINE = 700;
    private static final double WIDEST_TIMELINE = 2400;
    private static final double USUAL_DAY = 18;
    private static final double LABEL_ROOM = 120;

    private final PrintSettings settings;
    private final PaperChart paper;
    private final Notes notes = new Notes();
    private final boolean whole;
    private final Extent extent;
    private Legend legend;
    private Box first = new Box(0, 0, 0, 0);
    private Box others = first;
    private int hiddenColumns;
    private List<Integer> breaks = List.of();
    private List<TimeScale> scales = List.of();

    ChartBody(Original original, PrintSettings settings, TextMeasure measure) {
        this.settings = settings;
        paper = new PaperChart(original, settings, measure);
        extent = new Extent(paper.period, paper.chart.lanes());
        whole = settings.get(PrintOption.WHOLE);
        legend = new Legend(List.of(), 0, measure);
    }

    public Chart chart() {
        return paper.chart;
    }

    @Override
    public Timing period() {
        return paper.period;
    }

    private Legend legend(double width) {
        return new Legend(
                settings.get(PrintOption.LEGEND) ? chart().showing().legend() : List.of(), width, chart().measure());
    }

    @Override
    public Box whole(boolean narrow) {
        paper.fitTable(Integer.MAX_VALUE);
        double days = paper.period.dayCount();
        double chosen = settings.pixels(settings.get(PrintOption.DAY_WIDTH));
        double wanted = chosen > 0
                ? extent.width(chosen) + 2 * LEAD
                : narrow
                        ? LEAST_TIMELINE / 2
                        : Math.max(LEAST_TIMELINE, Math.min(WIDEST_TIMELINE, days * USUAL_DAY) + LABEL_ROOM);
        double width = Math.ceil(paper.tableWidth() + Math.max(wanted, paper.tableWidth()));
        if (settings.get(PrintOption.NOTES)) {
            notes.addAll(chart(), width);
        }
        return new Box(
                0,
                0,
                width,
                legend(width).height()
                        + notesHeight()
                        + chart().viewport().foot().height()
                        + Viewport.HEADER
                        + chart().lanes().height()
                        + paper.fitLoad(Integer.MAX_VALUE));
    }

    private double notesHeight() {
        return notes.count() == 0 ? 0 : (notes.count() + 1) * Notes.LINE;
    }

    @Override
    public int layOut(Box firstRoom, Box otherRooms) {
        first = firstRoom;
        others = otherRooms;
        hiddenColumns = paper.fitTable(first.width());
        legend = legend(first.width());
        double fixed =
                Viewport.HEADER + legend.height() + paper.fitLoad(whole ? Integer.MAX_VALUE : others.height() / 4);
        if (!whole && Math.min(first.height() - fixed, first.width() - paper.tableWidth()) < LEAST_ROOM) {
            throw PrintedPages.noRoom();
        }
        breaks =
                paper.breaks(page -> whole ? Integer.MAX_VALUE : (int) ((page == 0 ? first : others).height() - fixed));
        scales = scales(first.width() - paper.tableWidth());
        if (whole) {
            return 1;
        }
        if (settings.get(PrintOption.NOTES)) {
            notes.addAll(chart(), first.width());
        }
        return chartPages() + (notes.count() + notesPerPage() - 1) / notesPerPage();
    }

    /** One for each page across. Those of a chosen scale each start with a day, unless a day is wider than they are. */
    private List<TimeScale> scales(double timeline) {
        double chosen = settings.pixels(settings.get(PrintOption.DAY_WIDTH));
        double trail = whole && settings.get(PrintOption.ASPECT) == 0 ? LABEL_ROOM : LEAD;
        TimeScale start = new TimeScale(
                TimeScale.minutes(paper.period.firstDay().atStartOfDay()),
                chosen > 0 ? chosen : extent.dayWidth(timeline - LEAD - trail, trail - LEAD));
        double width = extent.width(start.dayWidth());
        if (chosen <= 0 || width <= timeline - LEAD) {
            return List.of(start.scrolled(-LEAD));
        }
        double step =
                start.dayWidth() > timeline ? timeline : Math.floor(timeline / start.dayWidth()) * start.dayWidth();
        return IntStream.range(0, (int) Math.ceil(width / step - 1e-9))
                .mapToObj(i -> start.scrolled(i * step))
                .toList();
    }

    @Override
    public List<Colour> colours() {
        return Stream.of(
                        Stream.of(Theme.DEFAULT_FILL),
                        chart().showing().legend().stream().map(ColourRule::getColour),
                        Trees.allSchedules(chart().document().plan()).stream()
                                .flatMap(each -> Optional.ofNullable(each.getFill()).stream()))
                .flatMap(all -> all)
                .distinct()
                .toList();
    }

    private int chartPages() {
        return (breaks.size() - 1) * scales.size();
    }

    private int notesPerPage() {
        return Math.max(1, (int) (others.height() / Notes.LINE));
    }

    @Override
    public List<String> warnings() {
        return hiddenColumns == 0 ? List.of() : List.of(Messages.get("pages.columns", hiddenColumns));
    }

    @Override
    public void paint(int page, Surface surface, IProgressMonitor monitor) {
        if (page >= chartPages()) {
            notes.paint(surface, others, (page - chartPages()) * notesPerPage());
            return;
        }
        int down = page / scales.size();
        // Pages side by side have their rows level, whichever has the stamp boxes.
        Box chart = paper.paint(
                surface,
                down == 0 ? first : others,
                breaks.get(down),
                breaks.get(down + 1),
                scales.get(page % scales.size()),
                monitor);
        if (settings.get(PrintOption.FRAME)) {
            surface.outline(chart, 0, Pen.thin(Theme.LIGHT.link()));
        }
        legend.paint(surface, chart);
        if (whole) {
            notes.paint(
                    surface,
                    new Box(chart.left(), chart.bottom() + legend.height() + Notes.LINE, chart.width(), notesHeight()),
                    0);
        }
    }

    @Override
    public void close() {
        chart().close();
    }
}
