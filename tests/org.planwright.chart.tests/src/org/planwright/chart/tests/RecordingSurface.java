package org.planwright.chart.tests;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.planwright.chart.Chart;
import org.planwright.chart.paint.ChartPainter;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.Typeface;
import org.planwright.model.values.Colour;

/** Notes the texts and plain boxes that are painted and counts all calls. */
final class RecordingSurface implements Surface {
    final List<String> texts = new ArrayList<>();
    final Map<Box, Colour> fills = new LinkedHashMap<>();
    int calls;

    static RecordingSurface of(Chart chart) {
        RecordingSurface surface = new RecordingSurface();
        ChartPainter.paint(chart, surface, Theme.LIGHT);
        return surface;
    }

    @Override
    public double width(String line, Typeface typeface) {
        return Desk.MEASURE.width(line, typeface);
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        painting.run();
    }

    @Override
    public void fill(Box box, Colour colour) {
        calls++;
        fills.put(box, colour);
    }

    @Override
    public void fill(Box box, double radius, Colour colour) {
        calls++;
    }

    @Override
    public void outline(Box box, double radius, Pen pen) {
        calls++;
    }

    @Override
    public void polygon(List<Spot> corners, Colour colour) {
        calls++;
    }

    @Override
    public void line(List<Spot> path, Pen pen) {
        calls++;
    }

    @Override
    public void text(String line, Spot start, Typeface typeface, Colour colour) {
        calls++;
        texts.add(line);
    }
}
