package org.planwright.publish.pages;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planwright.chart.paint.Theme;
import org.planwright.chart.surface.Alignment;
import org.planwright.chart.surface.Box;
import org.planwright.chart.surface.Pen;
import org.planwright.chart.surface.Spot;
import org.planwright.chart.surface.Surface;
import org.planwright.chart.surface.TextBlock;
import org.planwright.chart.surface.TextFit;
import org.planwright.chart.surface.Typeface;
import org.planwright.core.text.DateText;
import org.planwright.model.values.Timing;
import org.planwright.publish.pages.PrintOption.Align;

/** What stands above and under the chart: header, title, date, stamp boxes, footer and page number. */
final class Captions {
    private static final Pattern FIELD = Pattern.compile("\\{(title|file|page|pages|date|time|period)}");
    private static final Typeface SMALL = Typeface.of(12, false);
    private static final Theme THEME = Theme.LIGHT;
    private static final double LINE = 22;
    private static final double GAP = 8;
    private static final double STAMP_MM = 17;
    private static final double CAPTION_MM = 5;

    private final Printable printable;
    private final PrintSettings settings;
    private final DateText dates = new DateText(Locale.getDefault(Locale.Category.FORMAT));
    private final Timing period;
    private final LocalDateTime now;
    private final double millimetre;
    private final Typeface titleFace;
    private final List<String> stamps;

    Captions(Printable printable, PrintSettings settings, Timing period) {
        this.printable = printable;
        this.settings = settings;

        this.period = period;
        now = LocalDateTime.now(printable.clock()).truncatedTo(ChronoUnit.MINUTES);
        millimetre = settings.pixels(1);
        titleFace = Typeface.of(settings.get(PrintOption.TITLE_SIZE) / settings.pointsPerPixel(), true);
        String captions = settings.get(PrintOption.STAMPS);
        stamps = captions.isBlank()
                ? List.of()
                : Stream.of(captions.split("[,，、､]", -1)).map(String::strip).toList();
    }

    /** The texts of the top or the bottom line, at the left, in the centre and at the right. */
    private List<String> line(boolean top) {
        int numberPlace = settings.get(PrintOption.WHOLE)
                ? -1
                : settings.get(PrintOption.PAGE_NUMBER).ordinal() - (top ? 0 : Align.values().length);
        return Stream.of(Align.values())
                .map(align -> Stream.of(
                                settings.get(top ? PrintOption.HEADER_ALIGN : PrintOption.FOOTER_ALIGN) == align
                                        ? settings.get(top ? PrintOption.HEADER : PrintOption.FOOTER)
                                        : "",
                                numberPlace == align.ordinal() ? settings.get(PrintOption.NUMBER_FORM) : "")
                        .filter(text -> !text.isBlank())
                        .collect(Collectors.joining("  ·  ")))
                .toList();
    }

    private double lineHeight(boolean top) {
        return String.join("", line(top)).isEmpty() ? 0 : LINE;
    }

    private boolean isStamped(boolean first) {
        return !stamps.isEmpty() && (first || settings.get(PrintOption.STAMPS_EVERYWHERE));
    }

    private double titleHeight() {
        return !settings.get(PrintOption.TITLE).isBlank()
                ? Math.max(LINE, titleFace.lineHeight())
                : settings.get(PrintOption.PRINTED) == PrintOption.Printed.NONE ? 0 : LINE;
    }

    /** The part of a page's printable area that is left for the chart. */
    Box room(Box area, boolean first) {
        double block = Math.max(titleHeight(), isStamped(first) ? (STAMP_MM + CAPTION_MM) * millimetre : 0);
        double top = Math.ceil(lineHeight(true) + (block > 0 ? block + GAP : 0));
        return new Box(area.left(), area.top() + top, area.width(), area.height() - top - lineHeight(false));
    }

    /** The page counts from 0. */
    void paint(Surface surface, Box area, int page, int count) {
        UnaryOperator<String> filled = text -> TextFit.oneLine(
                FIELD.matcher(text).replaceAll(field -> Matcher.quoteReplacement(value(field.group(1), page, count))));
        paintLine(
                surface,
                line(true).stream().map(filled).toList(),
                new Box(area.left(), area.top(), area.width(), LINE - GAP));
        paintLine(
                surface,
                line(false).stream().map(filled).toList(),
                new Box(area.left(), area.bottom() - LINE + GAP, area.width(), LINE - GAP));
        double top = area.top() + lineHeight(true);
        double right = isStamped(page == 0) ? paintStamps(surface, area, top) - 2 * GAP : area.right();
        double y = room(area, page == 0).top() - GAP - titleHeight() / 2;
        String printed = switch (settings.get(PrintOption.PRINTED)) {
            case NONE -> "";
            case DATE -> value("date", page, count);
            case TIME -> value("date", page, count) + " " + value("time", page, count);
        };
        double dateLeft = right - surface.width(printed, SMALL);
        surface.text(printed, new Spot(dateLeft, y + (titleHeight() - LINE) / 4), SMALL, THEME.quietInk());
        surface.text(
                TextFit.shorten(
                        filled.apply(settings.get(PrintOption.TITLE)),
                        dateLeft - area.left() - GAP,
                        titleFace,
                        surface),
                new Spot(area.left(), y),
                titleFace,
                THEME.ink());
    }

    private String value(String field, int page, int count) {
        String title = printable.title();
        return switch (field) {
            case "title" -> title.isBlank() ? printable.fileName() : title;
            case "file" -> printable.fileName();
            case "page" -> Integer.toString(page + 1);
            case "pages" -> Integer.toString(count);
            case "date" -> dates.shortDay(now.toLocalDate());
            case "time" -> now.toLocalTime().toString();
            default -> dates.shortDay(period.firstDay()) + " – " + dates.shortDay(period.lastDay());
        };
    }

    /** Each text has the whole line while it is alone, and otherwise what the others leave. */
    private static void paintLine(Surface surface, List<String> texts, Box line) {
        double[] widths =
                texts.stream().mapToDouble(text -> surface.width(text, SMALL)).toArray();
        double third = line.width() / 3;
        for (int i = 0; i < texts.size(); i++) {
            double room = i == 1
                    ? line.width() - 2 * Math.min(third, Math.max(widths[0], widths[2]))
                    : widths[1] > 0
                            ? Math.max(third, (line.width() - widths[1]) / 2)
                            : line.width() - Math.min(line.width() / 2, widths[2 - i]);
            String text = TextFit.shorten(texts.get(i), room - GAP, SMALL, surface);
            surface.text(
                    text,
                    new Spot(
                            line.left() + (line.width() - surface.width(text, SMALL)) * i / 2,
                            line.centre().y()),
                    SMALL,
                    THEME.quietInk());
        }
    }

    /** At the right. Returns their left edge. */
    private double paintStamps(Surface surface, Box area, double top) {
        double width = Math.floor(Math.min(STAMP_MM * millimetre, area.width() * 0.7 / stamps.size()));
        double left = area.right() - width * stamps.size() - 1;
        Pen pen = Pen.thin(THEME.slate());
        for (int i = 0; i < stamps.size(); i++) {
            Box box = new Box(left + i * width, top, width + 1, (STAMP_MM + CAPTION_MM) * millimetre);
            surface.outline(box, 0, pen);
            if (!stamps.get(i).equals("-")) {
                Box caption = new Box(box.left(), top, box.width(), CAPTION_MM * millimetre);
                surface.outline(caption, 0, pen);
                paintCaption(surface, stamps.get(i), caption.grown(-2, 0));
            }
        }
        return left;
    }

    /** It shrinks until it fits, on two lines once they are small enough. */
    private static void paintCaption(Surface surface, String text, Box room) {
        Typeface face = Typeface.of(room.height() / 2, false);
        while (face.size() > 1 && !fits(surface, text, room, face)) {
            face = Typeface.of(face.size() * 0.95, false);
        }
        TextBlock.fit(text, room, face, Alignment.CENTRE, surface).paint(surface, face, THEME.ink());
    }

    private static boolean fits(Surface surface, String text, Box room, Typeface face) {
        return TextFit.lines(text, room.width(), (int) (room.height() / face.lineHeight()), face, surface).stream()
                .allMatch(line -> surface.width(line, face) <= room.width());
    }
}
