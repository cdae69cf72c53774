package org.planwright.chart.paint;

import java.util.List;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.Typeface;

/** The card that tells how to begin in an empty plan. Its first line is the heading. */
record StepsCard(List<String> lines, Surface surface, Theme theme) {
    static final double LINE = 24;

    /** That of the longest line, without margins. */
    double textWidth(Typeface typeface) {
        return lines.stream()
                .mapToDouble(line -> surface.width(line, typeface))
                .max()
                .orElse(0);
    }

    void paint(double left, double top, double width) {
        Box card = new Box(Math.round(left), top, Math.round(width), (lines.size() + 1) * LINE + 8);
        surface.fill(card, 8, theme.paper());
        surface.outline(card, 8, Pen.thin(theme.rule()));
        for (int i = 0; i < lines.size(); i++) {
            surface.text(
                    lines.get(i),
                    new Spot(card.left() + 24, top + (i + 1) * LINE + 4),
                    i == 0 ? Typeface.BOLD : Typeface.PLAIN,
                    i == 0 ? theme.ink() : theme.quietInk());
        }
    }
}
