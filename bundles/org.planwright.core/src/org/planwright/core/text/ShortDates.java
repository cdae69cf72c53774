package org.planwright.core.text;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjusters;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.core.words.Texts;

/** Dates that leave something to be understood: {@code 31.3.}, {@code +3d}, {@code fri}, {@code tomorrow}. */
final class ShortDates {
    private static final Pattern STEP = Pattern.compile("([+-])\\s*(\\d{1,5})\\s*(d|日|w|週間?|m|[かヶカ]月)?");
    private static final Pattern DOTTED = Pattern.compile("(\\d{1,2})\\.(\\d{1,2})\\.?");
    private static final Pattern SLASHED = Pattern.compile("(\\d{1,2})/(\\d{1,2})");

    private final List<Locale> languages;
    private final boolean dayFirst;

    ShortDates(Locale locale, boolean dayFirst) {
        languages = Stream.concat(Stream.of(locale), Texts.LANGUAGES.stream()).toList();
        this.dayFirst = dayFirst;
    }

    /** @param near a date without a year is the one nearest to this */
    Optional<LocalDate> read(String text, LocalDate today, LocalDate near) {
        String word = text.toLowerCase(Locale.ROOT);
        Matcher step = STEP.matcher(word);
        if (step.matches()) {
            long count = Long.parseLong(step.group(1) + step.group(2));
            return Optional.of(
                    switch (Objects.requireNonNullElse(step.group(3), "d")) {
                        case "d", "日" -> today.plusDays(count);
                        case "w", "週", "週間" -> today.plusWeeks(count);
                        default -> today.plusMonths(count);
                    });
        }
        return named(word, today).or(() -> dayOfYear(text).map(day -> nearest(day, near)));
    }

    /** A weekday is the next one, today included. */
    private Optional<LocalDate> named(String word, LocalDate today) {
        List<String> keys = List.of("date.yesterday", "date.today", "date.tomorrow");
        for (int i = 0; i < keys.size(); i++) {
            if (Texts.inEveryLanguage(Messages.class, keys.get(i)).contains(word)) {
                return Optional.of(today.plusDays(i - 1L));
            }
        }
        return Stream.of(DayOfWeek.values())
                .filter(day -> languages.stream()
                        .flatMap(language -> Stream.of(TextStyle.SHORT, TextStyle.FULL)
                                .map(style -> day.getDisplayName(style, language)))
                        .anyMatch(name -> name.replace(".", "").equalsIgnoreCase(word.replace(".", ""))
                                || word.equals(name + "曜")))
                .findFirst()
                .map(day -> today.with(TemporalAdjusters.nextOrSame(day)));
    }

    private Optional<MonthDay> dayOfYear(String text) {
        Matcher dotted = DOTTED.matcher(text);
        Matcher slashed = SLASHED.matcher(text);
        if (dotted.matches() && (dayFirst || text.endsWith("."))) {
            return Optional.of(of(text, dotted.group(2), dotted.group(1)));
        } else if (slashed.matches()) {
            return Optional.of(of(text, slashed.group(dayFirst ? 2 : 1), slashed.group(dayFirst ? 1 : 2)));
        }
        for (String pattern : List.of("d MMM", "d MMMM", "d. MMM", "d. MMMM", "MMM d", "MMMM d", "M月d日")) {
            for (Locale language : languages) {
                ParsePosition position = new ParsePosition(0);
                TemporalAccessor read = new DateTimeFormatterBuilder()
                        .parseCaseInsensitive()
                        .appendPattern(pattern)
                        .toFormatter(language)
                        .parseUnresolved(text, position);
                if (read != null && position.getIndex() == text.length()) {
                    return Optional.of(of(
                            text,
                            Long.toString(read.getLong(ChronoField.MONTH_OF_YEAR)),
                            Long.toString(read.getLong(ChronoField.DAY_OF_MONTH))));
                }
            }
        }
        return Optional.empty();
    }

    private static MonthDay of(String text, String month, String day) {
        try {
            return MonthDay.of(Integer.parseInt(month), Integer.parseInt(day));
        } catch (DateTimeException | NumberFormatException e) {
            throw new Refusal(Messages.get("date.noSuchDay", Names.quoted(text)), e);
        }
    }

    /** Wide enough to hold a 29 February. */
    private static LocalDate nearest(MonthDay day, LocalDate near) {
        return IntStream.rangeClosed(near.getYear() - 4, near.getYear() + 4)
                .filter(day::isValidYear)
                .mapToObj(day::atYear)
                .min(Comparator.comparingLong(date -> Math.abs(ChronoUnit.DAYS.between(near, date))))
                .orElseThrow();
    }
}
