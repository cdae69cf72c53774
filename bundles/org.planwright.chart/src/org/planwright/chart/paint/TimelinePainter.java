package org.planwright.chart.paint;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.planwright.chart.Chart;
import org.planwright.chart.lanes.Lane;
import org.planwright.chart.ruler.Ruler;
import org.planwright.chart.ruler.Tier;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.Typeface;
import org.planwright.chart.view.Viewport;
import org.planwright.model.values.Colour;

/** Paints the ruler, and under it the shaded days, the lanes' backgrounds and the grid. */
record TimelinePainter(Chart chart, Surface surface, Theme theme) {
    private static final int TIER = Viewport.HEADER / 2;

    void paint() {
        Viewport viewport = chart.viewport();
        Ruler ruler = Ruler.of(viewport.scale());
        surface.fill(new Box(0, 0, viewport.bounds().width(), Viewport.HEADER), theme.header());
        surface.clipped(
                viewport.canvas(),
                () -> chart.scene()
                        .lanes()
                        .forEach(lane -> RowBackground.of(lane.row(), chart, theme)
                                .ifPresent(colour -> surface.fill(viewport.strip(lane), colour))));
        shadeDays(ruler);
        for (LocalDateTime start : starts(ruler.lower())) {
            upright(viewport.x(start), Viewport.HEADER, theme.grid());
            mark(ruler.lower(), start);
        }
        for (Lane lane : chart.scene().lanes()) {
            surface.fill(
                    new Box(
                            0,
                            viewport.strip(lane).bottom() - 1,
                            viewport.bounds().width(),
                            1),
                    theme.grid());
        }
        for (LocalDateTime start : starts(ruler.upper())) {
            // A month begins in the middle of a week, whose mark the line would strike.
            surface.fill(
                    new Box(viewport.x(start) - 1, 0, 1, ruler.lower() == Tier.WEEK ? TIER : Viewport.HEADER),
                    theme.rule());
            upright(viewport.x(start), Viewport.HEADER, theme.rule());
            title(ruler.upper(), start);
        }
    }

    private void shadeDays(Ruler ruler) {
        if (ruler.showsDays()) {
            double strength = ruler.lower() == Tier.WEEK ? 0.055 : 0.085;
            for (LocalDateTime day : starts(Tier.DAY)) {
                weekendColour(day).ifPresent(colour -> shade(day, colour, strength, ruler));
            }
        }
        shade(chart.today().atStartOfDay(), theme.today(), ruler.showsDays() ? 0.22 : 0.8, ruler);
    }

    private void shade(LocalDateTime day, Colour colour, double strength, Ruler ruler) {
        Viewport viewport = chart.viewport();
        double top = ruler.lower() == Tier.DAY ? TIER : Viewport.HEADER;
        double left = viewport.x(day);
        Box column = new Box(
                left,
                top,
                Math.max(2, viewport.x(day.plusDays(1)) - left),
                viewport.bounds().height());
        surface.fill(column, theme.wash(colour, strength));
        for (Lane lane : chart.scene().lanes()) {
            RowBackground.of(lane.row(), chart, theme)
                    .ifPresent(under -> surface.fill(
                            column.within(viewport.strip(lane)).within(viewport.canvas()),
                            under.towards(colour, strength)));
        }
    }

    private Optional<Colour> weekendColour(LocalDateTime day) {
        return switch (day.getDayOfWeek()) {
            case SATURDAY -> Optional.of(theme.saturday());
            case SUNDAY -> Optional.of(theme.sunday());
            default -> Optional.empty();
        };
    }

    private void mark(Tier tier, LocalDateTime start) {
        String text = tier.mark(start, chart.locale());
        double left = chart.viewport().x(start);
        double room = chart.viewport().x(tier.next(start)) - left;
        // The number of a week is that of its first day, so it stands at that day.
        double x = tier == Tier.WEEK || tier == Tier.HOUR
                ? left + 2
                : left + (room - surface.width(text, Typeface.SMALL)) / 2;
        Colour colour = tier == Tier.DAY ? weekendColour(start).orElse(theme.quietInk()) : theme.quietInk();
        surface.text(text, new Spot(x, TIER * 1.5), Typeface.SMALL, colour);
    }

    /** The title stays in view for as long as its unit has room for it. */
    private void title(Tier tier, LocalDateTime start) {
        String text = tier.title(start, chart.dates(), chart.locale());
        double left =
                Math.max(chart.viewport().x(start), chart.viewport().canvas().left()) + 6;
        double room = chart.viewport().x(tier.next(start)) - left - 2;
        Stream.of(text, tier.mark(start, chart.locale()))
                .filter(name -> surface.width(name, Typeface.BOLD) <= room)
                .findFirst()
                .ifPresent(name -> surface.text(name, new Spot(left, TIER / 2.0 + 1), Typeface.BOLD, theme.ink()));
    }

    private void upright(double x, double top, Colour colour) {
        surface.fill(new Box(x - 1, top, 1, chart.viewport().bounds().height()), colour);
    }

    private List<LocalDateTime> starts(Tier tier) {
        Viewport viewport = chart.viewport();
        return tier.starts(
                viewport.timeAt(viewport.canvas().left()),
                viewport.timeAt(viewport.canvas().right()));
    }
}
