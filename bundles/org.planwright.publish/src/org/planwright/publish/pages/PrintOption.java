package org.planwright.publish.pages;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.DateText;
import org.planwright.core.text.NumberText;
import org.planwright.core.words.Names;
import org.planwright.publish.text.Messages;

/**
 * One setting of a print: its name on the command line and in the profile, its default, and how it is read and written.
 *
 * @param choices all its values; none where it is typed
 * @param reader throws a {@link Refusal} that says what it takes
 */
public record PrintOption<T>(
        String name, T usual, List<T> choices, Function<String, T> reader, Function<T, String> writer) {
    /** In points. */
    static final double SMALLEST_TEXT = 6.5;

    private static final List<PrintOption<?>> DECLARED = new ArrayList<>();
    private static final NumberText NUMBERS = new NumberText(Locale.ROOT);

    public static final PrintOption<Paper> PAPER = choice("paper", Paper.A4, Paper.ALL);
    public static final PrintOption<Orientation> ORIENTATION = choice("orientation", Orientation.LANDSCAPE);

    /** In millimetres: one for all sides, or top, right, bottom and left. */
    public static final PrintOption<List<Double>> MARGINS = typed(
            "margins",
            List.of(10.0),
            PrintOption::margins,
            all -> all.stream().map(PrintOption::plain).collect(Collectors.joining(" ")));

    public static final PrintOption<Optional<LocalDate>> FROM = day("from");
    public static final PrintOption<Optional<LocalDate>> TO = day("to");

    /** In millimetres; 0 to fit the period to the page. */
    public static final PrintOption<Double> DAY_WIDTH = number("day-width", 0, 0, 200);

    /** In points, of the chart's ordinary text. All of the chart grows with it. */
    public static final PrintOption<Double> TEXT_SIZE = number("text-size", 8, SMALLEST_TEXT, 36);

    /** Makes text, rows and columns as small as they must be for one page, and as is legible. */
    public static final PrintOption<Boolean> ONE_PAGE = flag("one-page", false);

    public static final PrintOption<String> TITLE = text("title", "{title}");
    public static final PrintOption<Double> TITLE_SIZE = number("title-size", 14, 7, 72);
    public static final PrintOption<Printed> PRINTED = choice("printed", Printed.DATE);
    public static final PrintOption<String> HEADER = text("header", "");
    public static final PrintOption<Align> HEADER_ALIGN = choice("header-align", Align.LEFT);
    public static final PrintOption<String> FOOTER = text("footer", "");
    public static final PrintOption<Align> FOOTER_ALIGN = choice("footer-align", Align.LEFT);
    public static final PrintOption<NumberPlace> PAGE_NUMBER = choice("page-number", NumberPlace.BOTTOM_RIGHT);
    public static final PrintOption<String> NUMBER_FORM = text("number-form", "{page} / {pages}");
    public static final PrintOption<Boolean> SHADING = flag("shading", true);
    public static final PrintOption<Boolean> TODAY = flag("today", true);
    public static final PrintOption<Boolean> PROGRESS_NUMBERS = flag("progress-numbers", false);
    public static final PrintOption<Boolean> FRAME = flag("frame", true);
    public static final PrintOption<Boolean> LEGEND = flag("legend", true);
    public static final PrintOption<Boolean> NOTES = flag("notes", false);
    public static final PrintOption<Boolean> MONOCHROME = flag("monochrome", false);

    /** The captions of stamp boxes, with commas between. One that is a dash has no place for a caption. */
    public static final PrintOption<String> STAMPS = text("stamps", "");

    public static final PrintOption<Boolean> STAMPS_EVERYWHERE = flag("stamps-everywhere", false);

    /** Such as {@code 1-3,5}; empty for all. */
    public static final PrintOption<String> PAGES = text("pages", "");

    /** The whole chart as one picture, and not on paper. */
    public static final PrintOption<Boolean> WHOLE = flag("whole", false);

    /** Width to height of the whole picture; 0 for what suits the plan. */
    public static final PrintOption<Double> ASPECT =
            typed("aspect", 0.0, PrintOption::ratio, ratio -> ratio == 0 ? "" : plain(ratio));

    public static final PrintOption<Double> DPI = number("dpi", 150, 30, 1200);

    /** This and those after it stand in for the switches of a screen, where there is none. */
    public static final PrintOption<Boolean> CRITICAL_PATH = flag("critical-path", false);

    public static final PrintOption<Boolean> LOAD_GRAPH = flag("load-graph", false);
    public static final PrintOption<Double> LOAD_LIMIT = number("load-limit", 0, 0, Limits.QUANTITY);
    public static final PrintOption<Optional<LocalDate>> PROGRESS_LINE = day("progress-line");

    /** How the paper lies. */
    public enum Orientation {
        LANDSCAPE,
        PORTRAIT
    }

    /** What the page says about when it was made. */
    public enum Printed {
        NONE,
        DATE,
        TIME
    }

    /** Where in its line a text stands. */
    public enum Align {
        LEFT,
        CENTRE,
        RIGHT
    }

    /** Each line has its places in the order of {@link Align}. */
    public enum NumberPlace {
        TOP_LEFT,
        TOP_CENTRE,
        TOP_RIGHT,
        BOTTOM_LEFT,
        BOTTOM_CENTRE,
        BOTTOM_RIGHT,
        NONE
    }

    public static List<PrintOption<?>> all() {
        return List.copyOf(DECLARED);
    }

    private static <T> PrintOption<T> declared(PrintOption<T> option) {
        DECLARED.add(option);
        return option;
    }

    private static <T> PrintOption<T> typed(
            String name, T usual, Function<String, T> reader, Function<T, String> writer) {
        return declared(new PrintOption<>(name, usual, List.of(), reader, writer));
    }

    private static <T> PrintOption<T> choice(String name, T usual, List<T> choices) {
        Function<T, String> word = value -> value instanceof Paper
                ? value.toString()
                : value.toString().toLowerCase(Locale.ROOT).replace('_', '-');
        return declared(new PrintOption<>(
                name,
                usual,
                choices,
                text -> choices.stream()
                        .filter(each ->
                                word.apply(each).equalsIgnoreCase(text.strip().replace("center", "centre")))
                        .findFirst()
                        .orElseThrow(() -> new Refusal(Messages.get(
                                "option.choice",
                                Names.quoted(text),
                                choices.stream().map(word).collect(Collectors.joining(", "))))),
                word));
    }

    private static <E extends Enum<E>> PrintOption<E> choice(String name, E usual) {
        return choice(name, usual, List.of(usual.getDeclaringClass().getEnumConstants()));
    }

    private static PrintOption<Boolean> flag(String name, boolean usual) {
        return choice(name, usual, List.of(false, true));
    }

    private static PrintOption<String> text(String name, String usual) {
        return typed(name, usual, text -> text, text -> text);
    }

    private static PrintOption<Optional<LocalDate>> day(String name) {
        return typed(
                name,
                Optional.empty(),
                text -> text.isBlank()
                        ? Optional.empty()
                        : Optional.of(new DateText(Locale.getDefault(Locale.Category.FORMAT))
                                .parse(text)
                                .date()),
                day -> day.map(LocalDate::toString).orElse(""));
    }

    private static PrintOption<Double> number(String name, double usual, double least, double most) {
        return typed(
                name,
                usual,
                text -> text.isBlank() ? usual : within(text, least, most),
                value -> value == 0 ? "" : plain(value));
    }

    private static double within(String text, double least, double most) {
        double value = NUMBERS.parse(text).doubleValue();
        if (value < least || value > most) {
            throw new Refusal(Messages.get("option.range", Names.quoted(text), least, most));
        }
        return value;
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value)
                .setScale(4, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static List<Double> margins(String text) {
        List<Double> all = Stream.of(text.strip().split("[\\s,;]+"))
                .map(each -> within(each, 0, 100))
                .toList();
        if (all.size() != 1 && all.size() != 4) {
            throw new Refusal(Messages.get("option.margins", Names.quoted(text)));
        }
        return all;
    }

    private static double ratio(String text) {
        String[] sides = text.split(":", 2);
        return text.isBlank()
                ? 0
                : within(sides[0], 0.01, 10_000) / (sides.length == 1 ? 1 : within(sides[1], 0.01, 10_000));
    }
}
