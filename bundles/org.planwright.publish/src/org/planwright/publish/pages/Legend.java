package org.planwright.publish.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.planwright.chart.Chart;
import org.planwright.chart.paint.Sign;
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

/** The colour rules and the chart's signs, in lines under the chart. */
final class Legend {
    private static final Typeface FACE = Typeface.of(12, false);
    private static final double LINE = 22;
    private static final double SWATCH = 30;
    private static final double NARROW_SWATCH = 14;
    private static final double GAP = 18;
    private static final double LONGEST_NAME = 260;
    private static final int MOST_LINES = 6;

    private final List<Placed> placed = new ArrayList<>();

    /** A name, and what paints its sample. */
    record Entry(String name, double width, BiConsumer<Surface, Box> sample) {
        static Entry of(ColourRule rule) {
            Colour colour = rule.getColour();
            return new Entry(rule.getName(), SWATCH, (surface, swatch) -> {
                surface.fill(swatch, 3, Theme.LIGHT.body(colour));
                surface.pattern(swatch.grown(-1, -1), colour);
                surface.outline(swatch, 3, Pen.thin(Theme.LIGHT.edge(colour)));
            });
        }

        static Entry of(Sign sign, Chart chart) {
            return new Entry(
                    sign.label(chart),
                    sign.isWide() ? SWATCH : NARROW_SWATCH,
                    (surface, swatch) -> sign.paintSample(chart, surface, Theme.LIGHT, swatch));
        }
    }

    private record Placed(Entry entry, String name, double left, int line) {}

    Legend(List<Entry> entries, double width, TextMeasure measure) {
        double left = 0;
        int line = 0;
        for (Entry entry : entries) {
            String name = TextFit.shorten(entry.name(), LONGEST_NAME, FACE, measure);
            double own = entry.width() + 6 + measure.width(name, FACE);
            if (left > 0 && left + own > width) {
                left = 0;
                line++;
            }
            if (line < MOST_LINES) {
                placed.add(new Placed(entry, name, left, line));
            }
            left += own + GAP;
        }
    }

    double height() {
        return placed.isEmpty() ? 0 : 6 + LINE * (placed.get(placed.size() - 1).line() + 1);
    }

    /** Under a box. */
    void paint(Surface surface, Box above) {
        for (Placed each : placed) {
            Box swatch = new Box(
                    Math.round(above.left() + each.left()),
                    above.bottom() + 10 + each.line() * LINE,
                    each.entry().width(),
                    14);
            each.entry().sample().accept(surface, swatch);
            surface.text(
                    each.name(), new Spot(swatch.right() + 6, swatch.centre().y()), FACE, Theme.LIGHT.ink());
        }
    }
}
