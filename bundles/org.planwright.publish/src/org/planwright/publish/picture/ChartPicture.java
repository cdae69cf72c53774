package org.planwright.publish.picture;

import java.io.IOException;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.planwright.chart.Chart;
import org.planwright.chart.paint.ChartPainter;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Typeface;
import org.planwright.chart.view.Showing;
import org.planwright.chart.view.Switch;
import org.planwright.chart.view.Viewport;
import org.planwright.core.document.PlanDocument;
import org.planwright.core.scheduling.Network;
import org.planwright.core.scheduling.Timetable;
import org.planwright.core.totals.Summaries;
import org.planwright.model.Plan;
import org.planwright.model.values.Timing;

/** The whole chart of a plan, at a scale that suits its length. It is painted a band of rows at a time. */
public final class ChartPicture implements AutoCloseable {
    private static final int BAND = 4000;
    private static final int NARROWEST = 700;
    private static final int WIDEST = 2400;
    private static final double DAY = 18;

    /** For the labels of the first and the last bars. */
    private static final int LEAD = 24;

    private static final int TRAIL = 140;

    private final FontMeasure measure = new FontMeasure();
    private final Chart chart;
    private final double width;

    /** The plan is its own until it is closed. */
    public ChartPicture(Plan plan, Optional<Sight> sight) {
        PlanDocument document = new PlanDocument(plan, "", Clock.systemUTC());
        chart = new Chart(document, measure, Clock.systemDefaultZone(), Locale.getDefault(Locale.Category.FORMAT));
        sight.ifPresentOrElse(
                seen -> seen.applyTo(chart), () -> chart.showing().setLegend(List.copyOf(plan.getColourRules())));
        chart.setTimetable(Timetable.asDrawn(Network.of(plan, document.calendars())));
        Timing period = Summaries.period(plan).orElse(Timing.days(chart.today(), chart.today()));
        double days = ChronoUnit.DAYS.between(period.firstDay(), period.lastDay()) + 1;
        Viewport viewport = chart.viewport();
        viewport.resize(Short.MAX_VALUE, BAND);
        double table = viewport.table().width();
        double timeline = Math.max(Math.max(NARROWEST, table), Math.min(WIDEST, days * DAY) + LEAD + TRAIL);
        width = Math.ceil(table + timeline);
        viewport.resize(width, BAND);
        viewport.setScale(new TimeScale(
                        TimeScale.minutes(period.firstDay().atStartOfDay()),
                        Math.min(2 * DAY, (timeline - LEAD - TRAIL) / days))
                .scrolled(-LEAD));
    }

    public Chart chart() {
        return chart;
    }

    /** The legend and the load graph go into the last band. */
    public void writeSvg(Appendable out, IProgressMonitor monitor) throws IOException {
        SvgSurface surface = new SvgSurface(measure);
        Showing showing = chart.showing();
        boolean legend = showing.isOn(Switch.LEGEND);
        int load = showing.isOn(Switch.LOAD) ? showing.load().height() : 0;
        int rows = chart.lanes().height();
        String size = SvgSurface.number(width) + " " + (Viewport.HEADER + rows + load);
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" xml:space=\"preserve\" width=\""
                + SvgSurface.number(width) + "\" viewBox=\"0 0 " + size + "\" font-family=\""
                + Markup.escape(surface.families(Typeface.PLAIN)) + "\">\n");
        SubMonitor progress = SubMonitor.convert(monitor, rows / BAND + 1);
        for (int top = 0; top < Math.max(1, rows); top += BAND) {
            progress.split(1);
            boolean last = top + BAND >= rows;
            double height = Math.min(BAND, rows - top) + (last ? load : 0);
            showing.set(Switch.LEGEND, legend && last);
            showing.set(Switch.LOAD, load > 0 && last);
            chart.viewport().resize(width, Viewport.HEADER + height);
            chart.viewport().setScrollTop(top);
            double from = top == 0 ? 0 : Viewport.HEADER;
            surface.shifted(
                    new Box(0, from, width, Viewport.HEADER + height - from),
                    top + from,
                    () -> ChartPainter.paint(chart, surface, Theme.LIGHT));
            out.append(surface.take());
        }
        out.append("</svg>\n");
    }

    @Override
    public void close() {
        chart.close();
        chart.document().release();
    }
}
