package org.planwright.chart.paint;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.planwright.chart.Chart;
import org.planwright.chart.ruler.Tier;
import org.planwright.chart.ruler.Zoom;
import org.planwright.chart.surface.Box;
import org.planwright.chart.view.Switch;
import org.planwright.chart.view.Viewport;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.model.values.Colour;

/** A stretch of time that has a wash of colour: a day off, today, or what lies past the display period. */
record Shade(Box column, Colour colour, double strength) {
    static List<Shade> inView(Chart chart, Theme theme) {
        return inView(chart, theme, chart.document().calendars().ofPlan());
    }

    static List<Shade> inView(Chart chart, Theme theme, WorkingTime calendar) {
        Viewport viewport = chart.viewport();
        Zoom zoom = Zoom.of(viewport.scale());
        List<Shade> shades = new ArrayList<>();
        if (zoom != Zoom.MONTH && chart.showing().isOn(Switch.SHADING)) {
            for (LocalDateTime day : viewport.starts(Tier.DAY)) {
                theme.dayOff(day.toLocalDate(), calendar)
                        .ifPresent(colour -> shades.add(
                                new Shade(column(viewport, day), colour, zoom == Zoom.WEEK ? 0.055 : 0.085)));
            }
        }
        if (chart.showing().isOn(Switch.TODAY)) {
            shades.add(new Shade(
                    column(viewport, chart.today().atStartOfDay()), theme.today(), zoom == Zoom.MONTH ? 0.8 : 0.22));
        }
        LocalDate end = chart.document().plan().getDisplayEnd();
        if (end != null) {
            Box all = viewport.bounds();
            shades.add(new Shade(
                    all.across(viewport.x(end.plusDays(1).atStartOfDay()), all.right()), theme.slate(), 0.13));
        }
        return shades;
    }

    private static Box column(Viewport viewport, LocalDateTime day) {
        double left = viewport.x(day);
        return viewport.bounds().across(left, Math.max(left + 2, viewport.x(day.plusDays(1))));
    }

    Colour over(Colour background) {
        return background.towards(colour, strength);
    }
}
