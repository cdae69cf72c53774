package org.planwright.publish.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.Typeface;
import org.planwright.model.values.Colour;

/** Paints in greys, and gives each colour of the plan a hatching of its own. */
final class Monochrome extends Overprint {
    /** The slopes of the lines in each hatching: 0 is upright. After these they repeat, further apart. */
    private static final List<List<Integer>> HATCHINGS =
            List.of(List.of(), List.of(1), List.of(-1), List.of(0), List.of(1, -1));

    private static final int STEP = 6;
    private static final int STRIP = 32;
    private static final Pen PEN = Pen.solid(new Colour(0x808080), 0.6);

    private final List<Colour> colours;
    private final Box page;

    /** What has been hatched, by the heights that it covers. */
    private final Map<Integer, List<Box>> hatched = new HashMap<>();

    /** @param colours all that the plan has, so that each page hatches them alike */
    Monochrome(Surface below, List<Colour> colours, Box page) {
        super(below);
        this.colours = colours;
        this.page = page;
    }

    private static int brightness(Colour colour) {
        return (299 * colour.red() + 587 * colour.green() + 114 * colour.blue()) / 1000;
    }

    @Override
    Colour area(Colour colour) {
        int grey = brightness(colour);
        return Colour.of(grey, grey, grey);
    }

    /** Darker than its brightness, as thin grey lines fade in print. White stays white. */
    @Override
    Colour ink(Colour colour) {
        int grey = brightness(colour) * brightness(colour) / 255;
        return Colour.of(grey, grey, grey);
    }

    @Override
    public void pattern(Box whole, Colour colour) {
        int number = colours.contains(colour) ? colours.indexOf(colour) : HATCHINGS.size() - 1;
        int kind = number == 0 ? 0 : 1 + (number - 1) % (HATCHINGS.size() - 1);
        int step = STEP + 4 * (Math.max(0, number - 1) / (HATCHINGS.size() - 1) % 3);
        Box box = whole.within(page);
        if (kind > 0 && box.width() > 0) {
            IntStream.rangeClosed((int) box.top() / STRIP, (int) box.bottom() / STRIP)
                    .forEach(strip -> hatched.computeIfAbsent(strip, key -> new ArrayList<>())
                            .add(box));
            below.clipped(
                    box,
                    () -> HATCHINGS.get(kind).forEach(slope -> {
                        for (double x = Math.floor((box.left() - box.height()) / step) * step;
                                x < box.right() + box.height();
                                x += step) {
                            below.line(
                                    List.of(new Spot(x, box.bottom()), new Spot(x + slope * box.height(), box.top())),
                                    PEN);
                        }
                    }));
        }
    }

    /** Text on hatching gets a clear ground. */
    @Override
    public void text(String line, Spot start, Typeface typeface, Colour colour) {
        if (!line.isBlank()
                && hatched.getOrDefault((int) start.y() / STRIP, List.of()).stream()
                        .anyMatch(box -> box.contains(start))) {
            boolean light = brightness(colour) > 128;
            below.fill(
                    new Box(
                            start.x() - 2,
                            start.y() - typeface.size() / 2 - 0.5,
                            width(line, typeface) + 4,
                            typeface.size() + 1),
                    2,
                    light ? Colour.of(64, 64, 64) : Theme.LIGHT.paper());
        }
        super.text(line, start, typeface, colour);
    }
}
