package org.planwright.sheets;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.jspecify.annotations.Nullable;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextMeasure;
import org.planwright.core.calendar.ProductClock;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Timing;
import org.planwright.publish.pages.Body;
import org.planwright.publish.pages.Overprint;
import org.planwright.publish.pages.PrintOption;
import org.planwright.publish.pages.PrintSettings;
import org.planwright.publish.pages.Printable;
import org.planwright.publish.pages.PrintedPages;

/**
 * A sheet for the paginator.
 *
 * @param colours those that hatching tells apart in black and white
 * @param layout makes it for a room
 */
public record SheetPrint(
        String title, String fileName, Timing period, List<Colour> colours, BiFunction<Box, TextMeasure, Sheet> layout)
        implements Printable {
    private static final Box PICTURE = new Box(0, 0, 1200, 720);

    /** What the names and totals at the edges of a sheet may take. */
    private static final double FIXED_WIDTH = 300;

    /** What the sheet is of, which may be blank, and then what it shows. */
    public static String title(String first, String second) {
        return first.isBlank() ? second : first + " · " + second;
    }

    @Override
    public Clock clock() {
        return ProductClock.INSTANCE;
    }

    @Override
    public Body body(PrintSettings settings, TextMeasure measure) {
        return new SheetBody(this, settings, measure);
    }

    /** Breaks between lines, and repeats the header and the footer. */
    private static final class SheetBody implements Body {
        private final SheetPrint print;
        private final PrintSettings settings;
        private final TextMeasure measure;
        private final Look look = Look.onPaper();
        private final List<Double> breaks = new ArrayList<>(List.of(0.0));
        private List<Box> rooms = List.of();
        private @Nullable Sheet sheet;

        SheetBody(SheetPrint print, PrintSettings settings, TextMeasure measure) {
            this.print = print;
            this.settings = settings;
            this.measure = measure;
        }

        @Override
        public Timing period() {
            return print.period();
        }

        @Override
        public Box whole(boolean narrow) {
            Sheet all = print.layout().apply(PICTURE, measure);
            return new Box(0, 0, PICTURE.width(), all.header() + all.height() + all.footer());
        }

        @Override
        public int layOut(Box first, Box others) {
            boolean whole = settings.get(PrintOption.WHOLE);
            Sheet laid = print.layout()
                    .apply(new Box(0, 0, first.width(), whole ? PICTURE.height() : first.height()), measure);
            double fixed = laid.header() + laid.footer();
            if (!whole && Math.min(first.height() - fixed, first.width() - FIXED_WIDTH) < LEAST_ROOM) {
                throw PrintedPages.noRoom();
            }
            sheet = laid;
            rooms = List.of(first, others);
            for (double edge = first.height() - fixed;
                    !whole && edge < laid.height();
                    edge = breaks.get(breaks.size() - 1) + others.height() - fixed) {
                double cut = laid.edges().get(laid.lineAt(edge));
                breaks.add(cut > breaks.get(breaks.size() - 1) ? cut : edge);
            }
            breaks.add(laid.height());
            return breaks.size() - 1;
        }

        @Override
        public void paint(int page, Surface surface, IProgressMonitor monitor) {
            SubMonitor.convert(monitor).checkCanceled();
            Sheet laid = Objects.requireNonNull(sheet);
            Box room = rooms.get(Math.min(page, 1));
            Box view = new Box(
                    0, 0, room.width(), laid.header() + breaks.get(page + 1) - breaks.get(page) + laid.footer());
            Surface moved = Overprint.shifted(surface, room.left(), room.top());
            moved.clipped(view, () -> laid.paint(moved, look, view, breaks.get(page), lines -> {}));
            if (settings.get(PrintOption.FRAME)) {
                moved.outline(view, 0, Pen.thin(Theme.LIGHT.link()));
            }
        }

        @Override
        public List<Colour> colours() {
            return Stream.concat(Stream.of(Theme.DEFAULT_FILL), print.colours().stream())
                    .distinct()
                    .toList();
        }
    }
}
