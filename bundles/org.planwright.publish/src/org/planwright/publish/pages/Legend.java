package org.planwright.publish.pages;

import java.util.ArrayList;
import java.util.List;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.chart.surface.Typeface;
import org.planwright.model.ColourRule;
import org.planwright.model.values.Colour;

/** The colour rules in lines under the chart. */
final class Legend {
    private static final Typeface FACE = Typeface.of(12, false);
    private static final double LINE = 22;
    private static final double SWATCH = 30;
    private static final double GAP = 18;
    private static final double LONGEST_NAME = 260;
    private static final int MOST_LINES = 6;

    private final List<Entry> entries = new ArrayList<>();

    private record Entry(String name, Colour colour, double left, int line) {}

    Legend(List<ColourRule> rules, double width, TextMeasure measure) {
        double left = 0;
        int line = 0;
        for (ColourRule rule : rules) {
            String name = TextFit.shorten(TextFit.oneLine(rule.getName()), LONGEST_NAME, FACE, measure);
            double own = SWATCH + 6 + measure.width(name, FACE);
            if (left > 0 && left + own > width) {
                left = 0;
                line++;
            }
            if (line < MOST_LINES) {
                entries.add(new Entry(name, rule.getColour(), left, line));
            }
            left += own + GAP;
        }
    }

    double height() {
        return entries.isEmpty()
                ? 0
                : 6 + LINE * (entries.get(entries.size() - 1).line() + 1);
    }

    /** Under a box. */
    void paint(Surface surface, Box above) {
        for (Entry entry : entries) {
            Box swatch = new Box(
                    Math.round(above.left() + entry.left()), above.bottom() + 10 + entry.line() * LINE, SWATCH, 14);
            surface.fill(swatch, 3, Theme.LIGHT.body(entry.colour()));
            surface.pattern(swatch.grown(-1, -1), entry.colour());
            surface.outline(swatch, 3, Pen.thin(Theme.LIGHT.edge(entry.colour())));
            surface.text(
                    entry.name(), new Spot(swatch.right() + 6, swatch.centre().y()), FACE, Theme.LIGHT.ink());
        }
    }
}
