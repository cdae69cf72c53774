package org.planwright.chart.paint;

import java.util.ArrayList;
import java.util.List;
import org.planwright.chart.Chart;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.Typeface;
import org.planwright.chart.view.Switch;
import org.planwright.model.ColourRule;
import org.planwright.model.values.Colour;

/** Paints the colour rules on a card in the lower right corner. What a third of the view cannot hold is left out. */
record LegendPainter(Chart chart, Surface surface, Theme theme) {
    private static final Typeface FACE = Typeface.of(12, false);
    private static final double LINE = 22;
    private static final double MARGIN = 8;
    private static final double SWATCH = 22;
    private static final double LONGEST_NAME = 200;

    private record Entry(String name, Colour colour, Spot start) {}

    void paint() {
        if (!chart.showing().isOn(Switch.LEGEND) || chart.showing().legend().isEmpty()) {
            return;
        }
        Box canvas = chart.viewport().canvas();
        List<Entry> entries = new ArrayList<>();
        double widest = 0;
        Spot next = new Spot(MARGIN, 0);
        for (ColourRule rule : chart.showing().legend()) {
            String name = TextFit.shorten(rule.getName(), LONGEST_NAME, FACE, surface);
            double width = SWATCH + surface.width(name, FACE) + MARGIN;
            Spot start = next.x() + width > canvas.width() - 2 * MARGIN && !entries.isEmpty()
                    ? new Spot(MARGIN, next.y() + LINE)
                    : next;
            if (start.y() > canvas.height() / 3) {
                break;
            }
            entries.add(new Entry(name, rule.getColour(), start));
            widest = Math.max(widest, start.x() + width);
            next = new Spot(start.x() + width + MARGIN, start.y());
        }
        double height = next.y() + LINE + 4;
        Box card = new Box(
                Math.round(canvas.right() - MARGIN - widest),
                canvas.bottom() - MARGIN - height,
                Math.round(widest),
                height);
        surface.fill(card, 5, theme.paper());
        surface.outline(card, 5, Pen.thin(theme.rule()));
        for (Entry entry : entries) {
            Box swatch = new Box(
                    Math.round(card.left() + entry.start().x()),
                    card.top() + entry.start().y() + 7,
                    SWATCH - 6,
                    12);
            surface.fill(swatch, 3, theme.body(entry.colour()));
            surface.outline(swatch, 3, Pen.thin(theme.edge(entry.colour())));
            surface.text(
                    entry.name(),
                    new Spot(swatch.left() + SWATCH, swatch.centre().y()),
                    FACE,
                    theme.ink());
        }
    }
}
