package org.planwright.publish.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.chart.Chart;
import org.planwright.chart.paint.Sign;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.view.Extent;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.Trees;
import org.planwright.core.totals.Summaries;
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

    /** On one page the text shrinks until the table takes no more of the width. */
    private static final double EASY_TABLE_SHARE = 0.45;

    private final PrintSettings settings;
    private final PaperChart paper;
    private final Notes notes = new Notes();
    private final boolean whole;
    private final Extent extent;
    private final Optional<Tightening> tightening;
    private double legendHeight;
    private Box first = new Box(0, 0, 0, 0);
    private Box others = first;
    private int hiddenColumns;
    private List<PaperChart.Down> downs = List.of();
    private List<PaperChart.Across> acrosses = List.of();

    ChartBody(Original original, PrintSettings settings, TextMeasure measure) {
        this.settings = settings;
        paper = new PaperChart(original, settings, measure);
        extent = new Extent(paper.period, paper.chart.lanes());
        whole = settings.get(PrintOption.WHOLE);
        tightening = settings.isOnOnePage() ? Optional.of(new Tightening(paper.chart)) : Optional.empty();
    }

    public Chart chart() {
        return paper.chart;
    }

    @Override
    public Timing period() {
        return paper.period;
    }

    private Legend legend(double width, Collection<Sign> signs) {
        Stream<Legend.Entry> entries = Stream.concat(
                signs.stream().map(sign -> Legend.Entry.of(sign, chart())),
                chart().showing().legend().stream().map(Legend.Entry::of));
        return new Legend(settings.get(PrintOption.LEGEND) ? entries.toList() : List.of(), width, chart().measure());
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
                legend(width, paper.signs).height()
                        + notesHeight()
                        + Viewport.HEADER
                        + paper.rowsHeight()
                        + paper.loadHeight(Integer.MAX_VALUE));
    }

    private double notesHeight() {
        return notes.count() == 0 ? 0 : (notes.count() + 1) * Notes.LINE;
    }

    @Override
    public int layOut(Box firstRoom, Box otherRooms) {
        first = firstRoom;
        others = otherRooms;
        tightening.ifPresent(Tightening::fitColumns);
        tightening.ifPresent(Tightening::dropRepeatedNames);
        hiddenColumns = paper.fitTable(first.width());
        legendHeight = legend(first.width(), paper.signs).height();
        if (!whole && Math.min(room(0), first.width() - paper.tableWidth()) < LEAST_ROOM) {
            throw PrintedPages.noRoom();
        }
        int load = paper.loadHeight(whole ? Integer.MAX_VALUE : others.height() / (tightening.isPresent() ? 8 : 4));
        tightening.ifPresent(
                rows -> rows.fitRows(room(0) - load - chart().viewport().foot().height()));
        downs = downs(load);
        acrosses = acrosses(first.width() - paper.tableWidth());
        if (whole) {
            return 1;
        }
        if (settings.get(PrintOption.NOTES)) {
            notes.addAll(chart(), first.width());
        }
        return chartPages() + (notes.count() + notesPerPage() - 1) / notesPerPage();
    }

    /** For rows and load graphs, on a page that is so far down. */
    private int room(int down) {
        return whole
                ? Integer.MAX_VALUE
                : (int) ((down == 0 ? first : others).height() - Viewport.HEADER - legendHeight);
    }

    /** Each page has all load graphs, unless they would crowd out the rows. Then they follow the last row. */
    private List<PaperChart.Down> downs(int load) {
        boolean repeated = load <= room(0) / 3 || load <= room(0) - paper.rowsHeight();
        int graphs = repeated ? paper.graphs() : 0;
        int height = repeated ? load : 0;
        List<Integer> breaks = paper.breaks(down -> room(down) - height);
        List<PaperChart.Down> all = new ArrayList<>();
        for (int i = 1; i < breaks.size(); i++) {
            all.add(new PaperChart.Down(breaks.get(i - 1), breaks.get(i), 0, graphs, height));
        }
        if (!repeated) {
            int top = all.remove(all.size() - 1).top();
            int end = paper.rowsHeight();
            for (int done = 0; done < paper.graphs(); top = end) {
                int count = Math.min(paper.graphs() - done, (room(all.size()) - (end - top)) / PaperChart.GRAPH);
                all.add(new PaperChart.Down(top, end, done, count, count * PaperChart.GRAPH));
                done += count;
            }
        }
        return all;
    }

    /** There is no room before or after a period where other days would show in it. */
    private List<PaperChart.Across> acrosses(double timeline) {
        double chosen = settings.pixels(settings.get(PrintOption.DAY_WIDTH));
        Timing period = paper.period;
        Timing all = Summaries.period(chart().document().plan()).orElse(period);
        boolean cutBefore = all.firstDay().isBefore(period.firstDay()) || isExact(PrintOption.FROM);
        boolean cutAfter = all.lastDay().isAfter(period.lastDay()) || isExact(PrintOption.TO);
        double lead = cutBefore ? 0 : LEAD;
        double trail = whole && settings.get(PrintOption.ASPECT) == 0 ? LABEL_ROOM : LEAD;
        double fitted = cutAfter
                ? (timeline - lead) / period.dayCount()
                : extent.dayWidth(timeline - lead - trail, trail - LEAD);
        TimeScale start =
                new TimeScale(TimeScale.minutes(period.firstDay().atStartOfDay()), chosen > 0 ? chosen : fitted);
        double width = cutAfter ? period.dayCount() * start.dayWidth() : extent.width(start.dayWidth());
        if (chosen <= 0 || width <= timeline - lead) {
            return List.of(new PaperChart.Across(start.scrolled(-lead), cutAfter ? lead + width : timeline));
        }
        return severalAcross(start, timeline, width, cutAfter);
    }

    private boolean isExact(PrintOption<Optional<LocalDate>> end) {
        return settings.get(PrintOption.DAY_WIDTH) > 0 && settings.get(end).isPresent();
    }

    /** Each has whole days, unless a day is wider than a page. */
    private static List<PaperChart.Across> severalAcross(
            TimeScale start, double timeline, double width, boolean cutAfter) {
        double step =
                start.dayWidth() > timeline ? timeline : Math.floor(timeline / start.dayWidth()) * start.dayWidth();
        int count = (int) Math.ceil(width / step - 1e-9);
        double last = cutAfter ? width - (count - 1) * step : timeline;
        return IntStream.range(0, count)
                .mapToObj(i -> new PaperChart.Across(start.scrolled(i * step), i < count - 1 ? step : last))
                .toList();
    }

    @Override
    public int mainPages(int count) {
        return chartPages();
    }

    @Override
    public boolean isCramped() {
        return hiddenColumns > 0 || paper.tableWidth() > first.width() * EASY_TABLE_SHARE;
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
        return downs.size() * acrosses.size();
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
        int down = page / acrosses.size();
        // Pages side by side have their rows level, whichever has the stamp boxes.
        PaperChart.Painted painted = paper.paint(
                surface, down == 0 ? first : others, downs.get(down), acrosses.get(page % acrosses.size()), monitor);
        Box chart = painted.box();
        if (settings.get(PrintOption.FRAME)) {
            surface.outline(chart, 0, Pen.thin(Theme.LIGHT.link()));
        }
        legend(first.width(), painted.signs()).paint(surface, chart);
        if (whole) {
            notes.paint(
                    surface,
                    new Box(chart.left(), chart.bottom() + legendHeight + Notes.LINE, chart.width(), notesHeight()),
                    0);
        }
    }

    @Override
    public void close() {
        chart().close();
        tightening.ifPresent(Tightening::close);
    }
}
