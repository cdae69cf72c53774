package org.planwright.chart.ruler;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.planwright.core.text.DateText;
import org.planwright.model.Plan;
import org.planwright.model.TierFormat;

/** A unit in which the ruler divides time. */
public enum Tier {
    HOUR(1 / 24.0),
    DAY(1),
    WEEK(7),
    TEN_DAYS(10),
    MONTH(30),
    QUARTER(91),
    FISCAL_QUARTER(91),
    YEAR(365),
    FISCAL_YEAR(365),
    DECADE(3652),
    CENTURY(36_524);

    private final double days;

    Tier(double days) {
        this.days = days;
    }

    /** The unit of a format, which must not be the automatic one. */
    public static Tier of(TierFormat format) {
        return switch (format) {
            case HOUR, HOUR_AND_MINUTE -> HOUR;
            case DAY, WEEKDAY, DAY_AND_WEEKDAY, DAY_AND_MONTH, FULL_DATE -> DAY;
            case WEEK_FIRST_DAY, WEEK_FIRST_DATE, WEEK_NUMBER -> WEEK;
            case TEN_DAYS, TEN_DAYS_NAMED -> TEN_DAYS;
            case MONTH_NUMBER, MONTH_SHORT, MONTH_NAME, MONTH_AND_YEAR, MONTH_AND_ERA -> MONTH;
            case QUARTER, QUARTER_AND_YEAR -> QUARTER;
            case FISCAL_QUARTER -> FISCAL_QUARTER;
            case YEAR, YEAR_SHORT, YEAR_ERA -> YEAR;
            case FISCAL_YEAR, FISCAL_YEAR_ERA -> FISCAL_YEAR;
            case AUTOMATIC -> throw new IllegalArgumentException("The automatic format has no unit");
        };
    }

    /** Its usual length. */
    public double days() {
        return days;
    }

    /** Where the units begin that not everybody begins alike. */
    public record Origins(int fiscalMonth, DayOfWeek firstWeekday) {
        public static Origins of(Plan plan, Locale locale) {
            return new Origins(plan.getFiscalYearStart(), DateText.weeks(locale).getFirstDayOfWeek());
        }
    }

    /** The starts of the units that touch the period. */
    public List<LocalDateTime> starts(LocalDateTime from, LocalDateTime to, Origins origins) {
        List<LocalDateTime> starts = new ArrayList<>();
        for (LocalDateTime start = floor(from, origins); start.isBefore(to); start = next(start)) {
            starts.add(start);
        }
        return starts;
    }

    public LocalDateTime next(LocalDateTime start) {
        return switch (this) {
            case HOUR -> start.plusHours(1);
            case DAY -> start.plusDays(1);
            case WEEK -> start.plusWeeks(1);
            case TEN_DAYS ->
                start.getDayOfMonth() > 20 ? start.withDayOfMonth(1).plusMonths(1) : start.plusDays(10);
            case MONTH -> start.plusMonths(1);
            case QUARTER, FISCAL_QUARTER -> start.plusMonths(3);
            case YEAR, FISCAL_YEAR -> start.plusYears(1);
            case DECADE -> start.plusYears(10);
            case CENTURY -> start.plusYears(100);
        };
    }

    /** The start of the unit in which the time lies. */
    public LocalDateTime floor(LocalDateTime time, Origins origins) {
        int fiscalMonth = origins.fiscalMonth();
        LocalDateTime day = time.truncatedTo(ChronoUnit.DAYS);
        LocalDateTime month = day.withDayOfMonth(1);
        return switch (this) {
            case HOUR -> time.truncatedTo(ChronoUnit.HOURS);
            case DAY -> day;
            case WEEK -> day.with(TemporalAdjusters.previousOrSame(origins.firstWeekday()));
            case TEN_DAYS -> month.plusDays(10L * Math.min(2, (day.getDayOfMonth() - 1) / 10));
            case MONTH -> month;
            case QUARTER -> day.with(IsoFields.DAY_OF_QUARTER, 1);
            case FISCAL_QUARTER -> month.minusMonths(Math.floorMod(month.getMonthValue() - fiscalMonth, 3));
            case YEAR -> day.withDayOfYear(1);
            case FISCAL_YEAR -> month.minusMonths(Math.floorMod(month.getMonthValue() - fiscalMonth, 12));
            case DECADE -> day.withDayOfYear(1).minusYears(Math.floorMod(day.getYear(), 10));
            case CENTURY -> day.withDayOfYear(1).minusYears(Math.floorMod(day.getYear(), 100));
        };
    }
}
