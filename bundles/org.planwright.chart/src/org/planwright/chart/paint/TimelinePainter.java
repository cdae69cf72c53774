package org.planwright.chart.paint;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.ruler.Ruler;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.view.Viewport;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.model.Plan;
import org.planwright.model.values.Colour;

/** Paints what lies behind the bars: the lanes' backgrounds, the shaded days and the grid. */
record TimelinePainter(Chart chart, Surface surface, Theme theme) {
    private record Stripe(Box box, Colour colour) {}

    void paint() {
        Viewport viewport = chart.viewport();
        Plan plan = chart.document().plan();
        Ruler ruler = Ruler.of(viewport.scale(), plan);
        List<Stripe> stripes = new ArrayList<>();
        for (Lane lane : chart.scene().lanes()) {
            RowBackground.of(lane, chart, theme)
                    .ifPresent(colour -> stripes.add(new Stripe(viewport.strip(lane), colour)));
        }
        stripes.forEach(stripe -> surface.fill(stripe.box(), stripe.colour()));
        for (Shade shade : Shade.inView(chart, theme)) {
            surface.fill(shade.column(), shade.over(theme.paper()));
            stripes.forEach(stripe -> surface.fill(shade.column().within(stripe.box()), shade.over(stripe.colour())));
        }
        chart.scene().lanes().forEach(this::ownDaysOff);
        Lines lines = new Lines(surface, theme);
        for (LocalDateTime start : viewport.starts(ruler.lower().tier())) {
            lines.after(viewport.body().across(0, viewport.x(start)), plan.getLowerGrid(), theme.grid());
        }
        RowBackground.borders(chart, lines);
        for (LocalDateTime start : viewport.starts(ruler.upper().tier())) {
            lines.after(viewport.body().across(0, viewport.x(start)), plan.getUpperGrid(), theme.rule());
        }
    }

    /** A row with another calendar shows the days off of that. */
    private void ownDaysOff(Lane lane) {
        Calendars calendars = chart.document().calendars();
        WorkingTime own = calendars.at(lane.row());
        if (own != calendars.ofPlan() && !lane.isTall()) {
            Box strip = chart.viewport().strip(lane);
            Colour background = RowBackground.of(lane, chart, theme).orElse(theme.paper());
            surface.fill(strip, background);
            Shade.inView(chart, theme, own)
                    .forEach(shade -> surface.fill(shade.column().within(strip), shade.over(background)));
        }
    }
}
