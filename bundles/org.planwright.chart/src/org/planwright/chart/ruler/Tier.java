package org.planwright.chart.ruler;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.planwright.chart.text.Messages;
import org.planwright.core.text.DateText;

/** A unit in which the ruler divides time. */
public enum Tier {
    HOUR(1, ChronoUnit.HOURS),
    DAY(1, ChronoUnit.DAYS),
    WEEK(1, ChronoUnit.WEEKS),
    MONTH(1, ChronoUnit.MONTHS),
    QUARTER(3, ChronoUnit.MONTHS),
    YEAR(1, ChronoUnit.YEARS),
    DECADE(1, ChronoUnit.DECADES),
    CENTURY(1, ChronoUnit.CENTURIES);

    private final int count;
    private final ChronoUnit unit;

    Tier(int count, ChronoUnit unit) {
        this.count = count;
        this.unit = unit;
    }

    /** The starts of the units that touch the period. */
    public List<LocalDateTime> starts(LocalDateTime from, LocalDateTime to) {
        List<LocalDateTime> starts = new ArrayList<>();
        for (LocalDateTime start = floor(from); start.isBefore(to); start = next(start)) {
            starts.add(start);
        }
        return starts;
    }

    public LocalDateTime next(LocalDateTime start) {
        return start.plus(count, unit);
    }

    private LocalDateTime floor(LocalDateTime time) {
        LocalDateTime day = time.truncatedTo(ChronoUnit.DAYS);
        return switch (this) {
            case HOUR -> time.truncatedTo(ChronoUnit.HOURS);
            case DAY -> day;
            case WEEK -> day.with(DayOfWeek.MONDAY);
            case MONTH -> day.withDayOfMonth(1);
            case QUARTER -> day.with(IsoFields.DAY_OF_QUARTER, 1);
            case YEAR -> day.withDayOfYear(1);
            case DECADE -> day.withDayOfYear(1).minusYears(Math.floorMod(day.getYear(), 10));
            case CENTURY -> day.withDayOfYear(1).minusYears(Math.floorMod(day.getYear(), 100));
        };
    }

    /** The name of a unit in the upper tier, where it has to stand by itself. */
    public String title(LocalDateTime start, DateText dates, Locale locale) {
        return switch (this) {
            case DAY -> dates.day(start.toLocalDate());
            case MONTH ->
                Messages.get(
                        "ruler.month",
                        start.getMonth().getDisplayName(TextStyle.FULL_STANDALONE, locale),
                        Integer.toString(start.getYear()));
            default -> mark(start, locale);
        };
    }

    /** The name of a unit in the lower tier. */
    public String mark(LocalDateTime start, Locale locale) {
        return switch (this) {
            case HOUR -> Integer.toString(start.getHour());
            case DAY, WEEK -> Integer.toString(start.getDayOfMonth());
            case MONTH -> start.getMonth().getDisplayName(TextStyle.SHORT_STANDALONE, locale);
            case QUARTER -> Messages.get("ruler.quarter", start.get(IsoFields.QUARTER_OF_YEAR));
            case YEAR, DECADE, CENTURY -> Integer.toString(start.getYear());
        };
    }
}
