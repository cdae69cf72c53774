package org.planwright.exchange.decoding;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.model.values.Hours;

/**
 * A date as a file writes it: three numbers, and perhaps a weekday and a time.
 *
 * @param order null where the text does not settle it
 */
record WrittenDate(
        int first,
        int second,
        int third,
        @Nullable DateOrder order,
        boolean fullYearLast,
        @Nullable DayOfWeek weekday,
        @Nullable LocalTime time) {
    private static final Pattern TIME =
            Pattern.compile("(?i)[T\\s,]*(?<half>午前|午後)?\\s*(?<![\\d:])(?<hour>\\d{1,2})[:時](?<minute>\\d\\d)?分?"
                    + "(?::\\d\\d(?:[.,]\\d+)?)?\\s*(?<meridiem>[ap]\\.?m\\.?)?\\s*(?:Uhr)?\\s*(?:Z|"
                    + "UTC|GMT|JST|CES?T)?\\s*(?:[+-]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern DIGITS = Pattern.compile("(\\d{8})(?:T?(\\d\\d)(\\d\\d)(?:\\d\\d)?Z?)?");
    private static final Pattern SERIAL = Pattern.compile("(\\d{5})(?:[.,](\\d{1,15}))?");
    private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,4}");
    private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(?:st|nd|rd|th)\\b|[年月日](?<=\\d.)");
    private static final Pattern DOTTED = Pattern.compile("\\d\\.\\s*\\d+\\.");
    private static final List<Locale> LANGUAGES = List.of(Locale.UK, Locale.US, Locale.GERMAN, Locale.JAPANESE);
    private static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("mrz", 3, "mär", 3, "sep", 9));
    private static final Map<String, DayOfWeek> WEEKDAYS = new HashMap<>();
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final int LONGEST = 60;

    /** Two-digit years from this one on are of the last century, as in spreadsheets. */
    private static final int PIVOT = 50;

    static {
        for (Locale language : LANGUAGES) {
            for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
                Stream.of(Month.values())
                        .forEach(month -> MONTHS.put(word(month.getDisplayName(style, language)), month.getValue()));
                Stream.of(DayOfWeek.values())
                        .forEach(day -> WEEKDAYS.put(word(day.getDisplayName(style, language)), day));
            }
        }
        // MS Project shortens German weekdays to three letters.
        Stream.of(DayOfWeek.values())
                .forEach(day -> WEEKDAYS.put(
                        word(day.getDisplayName(TextStyle.FULL, Locale.GERMAN).substring(0, 3)), day));
    }

    /** Empty unless it is written like a date. There need not be such a day. */
    static Optional<WrittenDate> of(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
        Matcher digits = DIGITS.matcher(plain);
        Matcher serial = SERIAL.matcher(plain);
        Matcher time = TIME.matcher(plain);
        try {
            if (digits.matches()) {
                int number = Integer.parseInt(digits.group(1));
                LocalTime clock = digits.group(2) == null
                        ? null
                        : clock(Integer.parseInt(digits.group(2)), Integer.parseInt(digits.group(3)));
                return Optional.of(new WrittenDate(
                        number / 10_000, number / 100 % 100, number % 100, DateOrder.YMD, false, null, clock));
            } else if (serial.matches()) {
                return Optional.of(ofSerial(serial));
            }
            return time.find() ? ofWords(plain.substring(0, time.start()), clock(time)) : ofWords(plain, null);
        } catch (DateTimeException noSuchTime) {
            return Optional.empty();
        }
    }

    static boolean isWeekday(String text) {
        return WEEKDAYS.containsKey(word(text.strip()));
    }

    /** The days by which a spreadsheet counts. */
    private static WrittenDate ofSerial(Matcher serial) {
        long minutes = serial.group(2) == null ? 0 : Math.round(Double.parseDouble("." + serial.group(2)) * Hours.DAY);
        LocalDateTime time = SERIAL_ZERO
                .plusDays(Integer.parseInt(serial.group(1)))
                .atStartOfDay()
                .plusMinutes(minutes);
        return new WrittenDate(
                time.getYear(),
                time.getMonthValue(),
                time.getDayOfMonth(),
                DateOrder.YMD,
                false,
                null,
                minutes == 0 ? null : time.toLocalTime());
    }

    private static LocalTime clock(Matcher time) {
        int hour = Integer.parseInt(time.group("hour"));
        String half = Objects.toString(time.group("half"), Objects.toString(time.group("meridiem"), ""))
                .toLowerCase(Locale.ROOT);
        return clock(
                half.isEmpty() || hour > 12 ? hour : hour % 12 + (half.startsWith("p") || half.equals("午後") ? 12 : 0),
                Integer.parseInt(Objects.toString(time.group("minute"), "0")));
    }

    /** 24:00 is the last minute, which stands for the end of the day. */
    private static LocalTime clock(int hour, int minute) {
        return hour == 24 && minute == 0 ? LocalTime.of(23, 59) : LocalTime.of(hour, minute);
    }

    /** Only those who write the day first put full stops between the numbers. */
    private static Optional<WrittenDate> ofWords(String text, @Nullable LocalTime time) {
        List<String> all = TOKEN.matcher(ORDINAL.matcher(text).replaceAll(" "))
                .results()
                .map(token -> word(token.group()))
                .toList();
        List<String> tokens =
                all.stream().filter(token -> !WEEKDAYS.containsKey(token)).toList();
        if (tokens.size() != 3
                || !tokens.stream()
                        .allMatch(token -> MONTHS.containsKey(token)
                                || NUMBER.matcher(token).matches())) {
            return Optional.empty();
        }
        int[] numbers = tokens.stream()
                .mapToInt(token -> MONTHS.containsKey(token) ? MONTHS.get(token) : Integer.parseInt(token))
                .toArray();
        DateOrder order = MONTHS.containsKey(tokens.get(0))
                ? DateOrder.MDY
                : tokens.get(0).length() == 4 || text.contains("年")
                        ? DateOrder.YMD
                        : DOTTED.matcher(text).find() || MONTHS.containsKey(tokens.get(1)) ? DateOrder.DMY : null;
        DayOfWeek weekday = all.stream()
                .filter(WEEKDAYS::containsKey)
                .findFirst()
                .map(WEEKDAYS::get)
                .orElse(null);
        return Optional.of(new WrittenDate(
                numbers[0], numbers[1], numbers[2], order, tokens.get(2).length() == 4, weekday, time));
    }

    private static String word(String text) {
        return text.toLowerCase(Locale.ROOT).replace(".", "");
    }

    /** Empty if there is no such day. Its own order goes first. */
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
