package org.planwright.publish.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Surface;
import org.planwright.core.document.Refusal;
import org.planwright.model.values.Colour;
import org.planwright.publish.fonts.FontBook;
import org.planwright.publish.text.Messages;

/**
 * The one paginator, for preview, printer and files. It works out where pages break, and paints a page only when it is
 * asked for. All sizes are in the pixels of the chart.
 */
public final class PrintedPages implements AutoCloseable {
    /** In points, between the sizes of text that are tried for one page. */
    private static final double TEXT_STEP = 0.25;

    private final Printable printable;
    private final PrintSettings asked;
    private final PrintSettings settings;
    private final FontBook fonts;
    private final Body body;
    private final Captions captions;
    private final List<Colour> colours;
    private final Box size;
    private final Box area;
    private final int count;

    /** @throws Refusal if the settings leave no room, or contradict each other */
    public PrintedPages(Printable printable, PrintSettings settings) {
        this(printable, settings, new FontBook());
    }

    private PrintedPages(Printable printable, PrintSettings asked, FontBook fonts) {
        this(printable, asked, fitted(printable, printable.completed(asked), fonts), fonts);
    }

    private PrintedPages(Printable printable, PrintSettings asked, PrintSettings settings, FontBook fonts) {
        this.printable = printable;
        this.asked = asked;
        this.settings = settings;
        this.fonts = fonts;
        body = printable.body(settings, fonts);
        captions = new Captions(printable, settings, body.period());
        colours = settings.get(PrintOption.MONOCHROME) ? body.colours() : List.of();
        size = settings.get(PrintOption.WHOLE) ? wholeSize() : paperSize();
        area = new Box(
                margin(3),
                margin(0),
                Math.floor(size.width() - margin(1) - margin(3)),
                size.height() - margin(0) - margin(2));
        try {
            count = body.layOut(captions.room(area, true), captions.room(area, false));
        } catch (Refusal refusal) {
            body.close();
            throw refusal;
        }
    }

    /** For one page: with the largest text that fits, up to the size asked for, or else with the smallest. */
    private static PrintSettings fitted(Printable printable, PrintSettings settings, FontBook fonts) {
        if (!settings.isOnOnePage()) {
            return settings;
        }
        double largest = settings.get(PrintOption.TEXT_SIZE);
        IntFunction<PrintSettings> sized = steps -> settings.with(PrintOption.DAY_WIDTH, 0.0)
                .with(PrintOption.TEXT_SIZE, Math.min(largest, PrintOption.SMALLEST_TEXT + steps * TEXT_STEP));
        int low = 0;
        int high = (int) Math.ceil((largest - PrintOption.SMALLEST_TEXT) / TEXT_STEP);
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (fits(printable, sized.apply(middle), fonts)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return sized.apply(low);
    }

    private static boolean fits(Printable printable, PrintSettings settings, FontBook fonts) {
        try (PrintedPages trial = new PrintedPages(printable, settings, settings, fonts)) {
            return trial.body.mainPages(trial.count) == 1 && !trial.body.isCramped();
        } catch (Refusal noRoom) {
            return false;
        }
    }

    public static Refusal noRoom() {
        return new Refusal(Messages.get("pages.noRoom"));
    }

    private Box paperSize() {
        Paper sheet = settings.get(PrintOption.PAPER);
        double shorter = settings.pixels(sheet.width());
        double longer = settings.pixels(sheet.height());
        return settings.get(PrintOption.ORIENTATION) == PrintOption.Orientation.LANDSCAPE
                ? new Box(0, 0, longer, shorter)
                : new Box(0, 0, shorter, longer);
    }

    /** Top, right, bottom or left. */
    private double margin(int side) {
        List<Double> margins = settings.get(PrintOption.MARGINS);
        return Math.round(settings.pixels(margins.get(side % margins.size())));
    }

    /** A ratio is met by a wider body, or else by room under it. */
    private Box wholeSize() {
        double ratio = settings.get(PrintOption.ASPECT);
        Box needed = body.whole(ratio > 0);
        double height = Math.ceil(needed.height()
                - captions.room(new Box(0, 0, needed.width(), 0), true).height()
                + margin(0)
                + margin(2));
        double width = Math.max(needed.width() + margin(1) + margin(3), Math.round(height * ratio));
        return new Box(0, 0, width, ratio > 0 ? Math.max(height, Math.round(width / ratio)) : height);
    }

    public int count() {
        return count;
    }

    /** Those that the settings ask for, counted from 0. */
    public List<Integer> chosen() {
        return settings.get(PrintOption.WHOLE) ? List.of(0) : PageRange.of(settings.get(PrintOption.PAGES), count);
    }

    public Box size() {
        return size;
    }

    public double pointsPerPixel() {
        return settings.pointsPerPixel();
    }

    /** As they were given. */
    public PrintSettings settings() {
        return asked;
    }

    /** A surface must measure with these. */
    public FontBook fonts() {
        return fonts;
    }

    public String title() {
        return printable.title();
    }

    public Body body() {
        return body;
    }

    /** What the user should know about the pages that were painted. */
    public List<String> warnings() {
        String letters = fonts.missing().stream()
                .limit(8)
                .map(letter -> String.format(Locale.ROOT, "%s (U+%04X)", Character.toString(letter), letter))
                .collect(Collectors.joining(", "));
        List<String> warnings = new ArrayList<>(body.warnings());
        if (settings.isOnOnePage() && body.mainPages(count) > 1) {
            warnings.add(0, Messages.get("pages.notOne", PrintOption.SMALLEST_TEXT, body.mainPages(count)));
        }
        if (!letters.isEmpty()) {
            warnings.add(Messages.get("pages.letters", letters));
        }
        return warnings;
    }

    public void paint(int page, Surface target, IProgressMonitor monitor) {
        Surface surface = settings.get(PrintOption.MONOCHROME) ? new Monochrome(target, colours, size) : target;
        surface.fill(size, Theme.LIGHT.paper());
        captions.paint(surface, area, page, count);
        body.paint(page, surface, monitor);
    }

    @Override
    public void close() {
        body.close();
    }
}
