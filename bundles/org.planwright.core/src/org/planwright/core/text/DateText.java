package org.planwright.core.text;

import java.text.ParsePosition;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.ResolverStyle;
import java.time.format.TextStyle;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planwright.core.calendar.ProductClock;
import org.planwright.core.document.Limits;
import org.planwright.core.document.Refusal;
import org.planwright.core.words.Messages;
import org.planwright.core.words.Names;
import org.planwright.model.values.Timing;

/**
 * Shows dates and reads typed ones. It reads all that it shows, ISO dates, {@code 20270316}, the locale's forms and
 * {@link ShortDates}. The root locale, which scripts use, takes only whole dates.
 */
public final class DateText {
    private static final Pattern CLOCK = Pattern.compile("(.+?)[\\sT]+(\\d{1,2}):?(\\d{2})");
    private static final Pattern CLOCK_ALONE = Pattern.compile("\\d{1,2}:?\\d{2}");
    private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern WEEKDAY = Pattern.compile("^\\p{L}+\\.?,?\\s+(?=\\d)|\\s*\\([^()]+\\)$");

    private final Locale locale;
    private final Clock clock;
    private final NumberText numbers;
    private final boolean yearFirst;

    private final DateTimeFormatter withWeekday;
    private final DateTimeFormatter plain;
    private final DateTimeFormatter withoutYear;
    private final List<DateTimeFormatter> readers = new ArrayList<>();

    public DateText(Locale locale) {
        this(locale, ProductClock.INSTANCE);
    }

    /** @param clock says which day is today */
    public DateText(Locale locale, Clock clock) {
        this.locale = locale;
        this.clock = clock;
        numbers = new NumberText(locale);
        yearFirst = localPattern(FormatStyle.SHORT).startsWith("u");
        String date = yearFirst ? "uuuu/M/d" : "d MMM uuuu";
        plain = DateTimeFormatter.ofPattern(date, locale);
        withoutYear = DateTimeFormatter.ofPattern(yearFirst ? "M/d" : "d MMM", locale);
        withWeekday = DateTimeFormatter.ofPattern(yearFirst ? date + " (EEE)" : "EEE " + date, locale);
        String numeric = localPattern(FormatStyle.SHORT).replaceAll("d+", "d").replaceAll("M+", "M");
        for (String pattern : List.of(
                "uuuu-M-d",
                "uuuuMMdd",
                "uuuu/M/d",
                "uuuu年M月d日",
                "d MMM uuuu",
                "d MMMM uuuu",
                numeric.replaceAll("u+", "uuuu"),
                numeric.replaceAll("u+", "uu"),
                localPattern(FormatStyle.MEDIUM),
                localPattern(FormatStyle.LONG),
                "d.M.uuuu",
                "uuuu.M.d")) {
            readers.add(new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .toFormatter(locale)
                    .withResolverStyle(ResolverStyle.STRICT));
        }
    }

    private String localPattern(FormatStyle style) {
        return DateTimeFormatterBuilder.getLocalizedDateTimePattern(style, null, IsoChronology.INSTANCE, locale)
                .replace('y', 'u');
    }

    /** A typed date, and the time of day if one was given. */
    public record Typed(LocalDate date, @Nullable LocalTime time) {
        /** As a start: without a time, the beginning of the day. */
        public LocalDateTime asStart() {
            LocalTime given = time;
            return given == null ? date.atStartOfDay() : date.atTime(given);
        }

        /** As an exclusive end: without a time, the day is included. */
        public LocalDateTime asEnd() {
            return time == null ? date.plusDays(1).atStartOfDay() : asStart();
        }
    }

    /** How the locale counts weeks. One that names no country counts as ISO 8601 does, from Monday. */
    public static WeekFields weeks(Locale locale) {
        return locale.getCountry().isEmpty() ? WeekFields.ISO : WeekFields.of(locale);
    }

    /** From the day that starts the locale's week. */
    public static List<DayOfWeek> weekdays(Locale locale) {
        return Stream.iterate(weeks(locale).getFirstDayOfWeek(), day -> day.plus(1))
                .limit(DayOfWeek.values().length)
                .toList();
    }

    /** Numbers in the same locale. */
    public NumberText numbers() {
        return numbers;
    }

    public String day(LocalDate date) {
        return withWeekday.format(date);
    }

    /** Without the weekday, for narrow places. */
    public String shortDay(LocalDate date) {
        return plain.format(date);
    }

    public String dayAndMonth(LocalDate date) {
        return withoutYear.format(date);
    }

    /** A year that both days share is given once, at the side where the locale writes it. */
    public String period(LocalDate first, LocalDate last) {
        boolean once = first.getYear() == last.getYear();
        return (once && !yearFirst ? dayAndMonth(first) : shortDay(first)) + " – "
                + (once && yearFirst ? dayAndMonth(last) : shortDay(last));
    }

    public String start(Timing timing) {
        return timing.timed() ? withTime(timing.start()) : day(timing.firstDay());
    }

    /** The end as people read it: the last day itself, unless there is a time. */
    public String end(Timing timing) {
        return timing.timed() ? withTime(timing.finish()) : day(timing.lastDay());
    }

    public String start(LocalDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT) ? day(time.toLocalDate()) : withTime(time);
    }

    public String end(LocalDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? day(time.toLocalDate().minusDays(1))
                : withTime(time);
    }

    /** Both ends, or the one date of a point or of a single day. */
    public String range(Timing timing) {
        String start = start(timing);
        String end = end(timing);
        return start.equals(end) ? start : Messages.get("date.range", start, end);
    }

    private String withTime(LocalDateTime time) {
        return day(time.toLocalDate()) + " " + time.toLocalTime();
    }

    /**
     * Like {@link #parse(String)}, but a time alone, such as {@code 915}, is one on the given day, and a year is the
     * one nearest to it.
     */
    public Typed parse(String text, LocalDate day) {
        String typed = NumberText.plain(text);
        return parse(CLOCK_ALONE.matcher(typed).matches() ? day + " " + typed : typed, text, day);
    }

    /** Reads a date with an optional time, or throws a {@link Refusal} that shows what is expected. */
    public Typed parse(String text) {
        return parse(NumberText.plain(text), text, LocalDate.now(clock));
    }

    /** For a stored text, which must mean the same on every day. */
    public Typed parseWhole(String text) {
        return parse(NumberText.plain(text), text, this::date);
    }

    private Typed parse(String normal, String text, LocalDate near) {
        ShortDates shortDates =
                new ShortDates(locale, localPattern(FormatStyle.SHORT).startsWith("d"));
        Typed typed = parse(
                normal,
                text,
                each -> date(each)
                        .or(() -> locale.equals(Locale.ROOT)
                                ? Optional.empty()
                                : shortDates.read(each, LocalDate.now(clock), near)));
        Limits.checkYear(typed.date());
        return typed;
    }

    /** A date alone is tried first, because a year at its end looks like a time without a colon. */
    private static Typed parse(String normal, String text, Function<String, Optional<LocalDate>> reader) {
        Optional<LocalDate> alone = reader.apply(normal);
        if (alone.isPresent()) {
            return new Typed(alone.get(), null);
        }
        Matcher timed = CLOCK.matcher(normal);
        LocalDate date = (timed.matches() ? reader.apply(timed.group(1)) : alone)
                .orElseThrow(() -> new Refusal(Messages.get("date.unreadable", Names.quoted(text))));
        int hour = Integer.parseInt(timed.group(2));
        int minute = Integer.parseInt(timed.group(3));
        if (hour > 23 || minute > 59) {
            throw new Refusal(Messages.get("date.badTime", Names.quoted(text)));
        }
        return new Typed(date, LocalTime.of(hour, minute));
    }

    private Optional<LocalDate> date(String text) {
        if (ISO.matcher(text).matches()) {
            return Optional.of(resolve(DateTimeFormatter.ISO_LOCAL_DATE, text));
        }
        // The weekday is ignored: whoever edits the day of a shown date leaves the old weekday standing.
        for (String candidate : List.of(text, withoutWeekday(text))) {
            for (DateTimeFormatter reader : readers) {
                ParsePosition position = new ParsePosition(0);
                if (reader.parseUnresolved(candidate, position) != null && position.getIndex() == candidate.length()) {
                    return Optional.of(resolve(reader, candidate));
                }
            }
        }
        return Optional.empty();
    }

    /** Some languages have spaces or digits in a weekday, so the locale's own names are tried first. */
    private String withoutWeekday(String date) {
        return Arrays.stream(DayOfWeek.values())
                .map(day -> day.getDisplayName(TextStyle.SHORT, locale) + " ")
                .filter(date::startsWith)
                .map(name -> date.substring(name.length()))
                .findFirst()
                .orElseGet(() -> WEEKDAY.matcher(date).replaceFirst(""));
    }

    private static LocalDate resolve(DateTimeFormatter reader, String text) {
        try {
            LocalDate date = LocalDate.parse(text, reader);
            Limits.checkYear(date);
            return date;
        } catch (DateTimeException e) {
            throw new Refusal(Messages.get("date.noSuchDay", Names.quoted(text)), e);
        }
    }
}
