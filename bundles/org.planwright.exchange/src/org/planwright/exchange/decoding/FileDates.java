package org.planwright.exchange.decoding;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.text.Names;
import org.planwright.exchange.text.Messages;

/** Reads the dates of one file. Whether the day or the month comes first is decided once, for all of them. */
public final class FileDates {
    private static final Pattern TIME = Pattern.compile(
            "(?i)[T\\s]+\\d{1,2}:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?\\s*(?:[ap]m)?\\s*(?:Z|UTC|[+-]\\d\\d:?\\d\\d)?$");
    private static final Pattern BRACKETS = Pattern.compile("\\s*\\([^)]*\\)");
    private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+");
    private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(?:st|nd|rd|th)\\b|[年月日](?<=\\d.)");
    private static final Pattern DOTTED = Pattern.compile("\\d\\.\\s*\\d+\\.");
    private static final List<Locale> LANGUAGES = List.of(Locale.UK, Locale.US, Locale.GERMAN, Locale.JAPANESE);
    private static final Map<String, Integer> MONTHS = new HashMap<>();
    private static final Set<String> WEEKDAYS = new HashSet<>();
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final int LONGEST = 60;

    /** Two-digit years from this one on are of the last century, as in spreadsheets. */
    private static final int PIVOT = 50;

    static {
        for (Locale language : LANGUAGES) {
            for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
                Stream.of(Month.values())
                        .forEach(month -> MONTHS.put(word(month.getDisplayName(style, language)), month.getValue()));
                Stream.of(DayOfWeek.values()).forEach(day -> WEEKDAYS.add(word(day.getDisplayName(style, language))));
            }
        }
    }

    private final DateOrder order;

    /** A text, and the line on which it stands. */
    public record Value(int line, String text) {}

    /** Three numbers. The order is null where the text does not settle it. */
    private record Parts(
            int first, int second, int third, @Nullable DateOrder order, boolean fullYearLast) {
        Optional<LocalDate> in(DateOrder wanted) {
            try {
                return switch (Optional.ofNullable(order).orElse(wanted)) {
                    case DMY -> Optional.of(LocalDate.of(year(third), second, first));
                    case MDY -> Optional.of(LocalDate.of(year(third), first, second));
                    case YMD -> fullYearLast ? Optional.empty() : Optional.of(LocalDate.of(year(first), second, third));
                };
            } catch (DateTimeException noSuchDay) {
                return Optional.empty();
            }
        }

        private static int year(int written) {
            return written >= 100 ? written : written + (written < PIVOT ? 2000 : 1900);
        }
    }

    private FileDates(DateOrder order) {
        this.order = order;
    }

    /**
     * Takes the order in which most of the values are dates.
     *
     * @throws Ambiguity if none was chosen, and several fit that give different days
     */
    public static FileDates of(List<Value> values, @Nullable DateOrder chosen) {
        if (chosen != null) {
            return new FileDates(chosen);
        }
        Map<DateOrder, Long> fits = new EnumMap<>(DateOrder.class);
        Stream.of(DateOrder.values())
                .forEach(order -> fits.put(
                        order,
                        values.stream()
                                .filter(value -> day(value.text(), order).isPresent())
                                .count()));
        List<DateOrder> best = fits.keySet().stream()
                .filter(order -> fits.get(order).equals(Collections.max(fits.values())))
                .toList();
        for (Value value : values) {
            if (best.stream().map(order -> day(value.text(), order)).distinct().count() > 1) {
                throw new Ambiguity(
                        Ambiguity.Subject.DATE_ORDER,
                        Messages.get("date.ambiguous", value.line(), Names.quoted(value.text())));
            }
        }
        return new FileDates(best.get(0));
    }

    /** Whether the text is written like a date, even if there is no such day. */
    public static boolean isLikeADate(String text) {
        return parts(text).isPresent();
    }

    public static boolean isWeekday(String text) {
        return WEEKDAYS.contains(word(text.strip()));
    }

    /** A time of day after the date is dropped. */
    public LocalDate read(String text) {
        LocalDate day = day(text, order).orElseThrow(() -> new Refusal(Messages.get("date.bad", Names.quoted(text))));
        Limits.checkYear(day);
        return day;
    }

    private static Optional<LocalDate> day(String text, DateOrder order) {
        return parts(text).flatMap(parts -> parts.in(order));
    }

    private static String word(String text) {
        return text.toLowerCase(Locale.ROOT).replace(".", "");
    }

    private static Optional<Parts> parts(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String plain = BRACKETS.matcher(
                        Normalizer.normalize(text, Normalizer.Form.NFKC).strip())
                .replaceAll("");
        plain = ORDINAL.matcher(TIME.matcher(plain).replaceFirst("")).replaceAll(" ");
        List<String> tokens = TOKEN.matcher(plain)
                .results()
                .map(token -> word(token.group()))
                .filter(token -> !WEEKDAYS.contains(token))
                .toList();
        if (!tokens.stream().allMatch(token -> token.matches("\\d{1,8}") || MONTHS.containsKey(token))) {
            return Optional.empty();
        }
        return tokens.size() == 3
                ? Optional.of(ofThree(tokens, DOTTED.matcher(plain).find()))
                : tokens.size() == 1 ? ofOne(tokens.get(0)) : Optional.empty();
    }

    /** Only those who write the day first put full stops between the numbers. */
    private static Parts ofThree(List<String> tokens, boolean dotted) {
        int[] numbers = tokens.stream()
                .mapToInt(token -> MONTHS.containsKey(token) ? MONTHS.get(token) : Integer.parseInt(token))
                .toArray();
        DateOrder order = MONTHS.containsKey(tokens.get(0))
                ? DateOrder.MDY
                : tokens.get(0).length() == 4
                        ? DateOrder.YMD
                        : dotted || MONTHS.containsKey(tokens.get(1)) ? DateOrder.DMY : null;
        return new Parts(
                numbers[0], numbers[1], numbers[2], order, tokens.get(2).length() == 4);
    }

    /** Eight digits, or the five by which a spreadsheet counts days. */
    private static Optional<Parts> ofOne(String token) {
        if (token.matches("\\d{5}")) {
            LocalDate day = SERIAL_ZERO.plusDays(Integer.parseInt(token));
            return Optional.of(
                    new Parts(day.getYear(), day.getMonthValue(), day.getDayOfMonth(), DateOrder.YMD, false));
        }
        return Optional.of(token)
                .filter(digits -> digits.matches("\\d{8}"))
                .map(Integer::parseInt)
                .map(number -> new Parts(number / 10_000, number / 100 % 100, number % 100, DateOrder.YMD, false));
    }
}
