package org.planwright.chart.ruler;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.chrono.JapaneseDate;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.planwright.chart.text.Messages;
import org.planwright.core.text.DateText;
import org.planwright.model.TierFormat;

/** What the ruler calls a unit of time. A fiscal year goes by the year in which it starts. */
public record TierNames(DateText dates, Locale locale, int fiscalMonth) {
    /** The name in the format, then ever shorter ones for where that does not fit. */
    public List<String> of(Ruler.Band band, LocalDateTime start) {
        return Stream.of(name(band.format(), start), shorter(band, start), shortest(band.tier(), start))
                .distinct()
                .toList();
    }

    /** The same for the upper tier, where a month keeps its year for as long as it can. */
    public List<String> titles(Ruler.Band band, LocalDateTime start) {
        List<String> forms = new ArrayList<>(of(band, start));
        if (band.format() == TierFormat.MONTH_AND_YEAR) {
            forms.add(
                    1,
                    Messages.get(
                            "ruler.month",
                            month(start.toLocalDate(), TextStyle.SHORT_STANDALONE),
                            year(start.toLocalDate())));
        }
        return forms;
    }

    /** A line break stacks two short lines. */
    public String name(TierFormat format, LocalDateTime start) {
        LocalDate day = start.toLocalDate();

        return switch (format) {
            case HOUR -> Integer.toString(start.getHour());
            case HOUR_AND_MINUTE -> start.toLocalTime().toString();
            case DAY, WEEK_FIRST_DAY, TEN_DAYS -> Integer.toString(day.getDayOfMonth());
            case WEEKDAY -> day.getDayOfWeek().getDisplayName(TextStyle.SHORT_STANDALONE, locale);
            case DAY_AND_WEEKDAY -> day.getDayOfMonth() + "\n" + initial(day);
            case DAY_AND_MONTH, WEEK_FIRST_DATE -> dates.dayAndMonth(day);
            case FULL_DATE -> dates.day(day);
            case WEEK_NUMBER ->
                Messages.get("ruler.week", day.get(DateText.weeks(locale).weekOfWeekBasedYear()));
            case TEN_DAYS_NAMED -> Messages.get("ruler.tenDays", day.getDayOfMonth());
            case MONTH_NUMBER -> Integer.toString(day.getMonthValue());
            case MONTH_SHORT -> month(day, TextStyle.SHORT_STANDALONE);
            case MONTH_NAME -> month(day, TextStyle.FULL_STANDALONE);
            case MONTH_AND_YEAR -> Messages.get("ruler.month", month(day, TextStyle.FULL_STANDALONE), year(day));
            case MONTH_AND_ERA ->
                Messages.get("ruler.month", month(day, TextStyle.FULL_STANDALONE), era(day, TextStyle.FULL));
            case QUARTER -> Messages.get("ruler.quarter", day.get(IsoFields.QUARTER_OF_YEAR));
            case QUARTER_AND_YEAR -> Messages.get("ruler.month", name(TierFormat.QUARTER, start), year(day));
            case FISCAL_QUARTER ->
                Messages.get("ruler.quarter", Math.floorMod(day.getMonthValue() - fiscalMonth, 12) / 3 + 1);
            case YEAR, AUTOMATIC -> year(day);
            case YEAR_SHORT -> "’" + Integer.toString(day.getYear()).substring(2);
            case YEAR_ERA -> era(day, TextStyle.FULL);
            case FISCAL_YEAR -> Messages.get("ruler.fiscalYear", year(day));
            case FISCAL_YEAR_ERA -> Messages.get("ruler.fiscalYear", era(day, TextStyle.FULL));
        };
    }

    private static String year(LocalDate day) {
        return Messages.get("ruler.year", Integer.toString(day.getYear()));
    }

    private String shorter(Ruler.Band band, LocalDateTime start) {
        LocalDate day = start.toLocalDate();
        return switch (band.format()) {
            case WEEKDAY -> initial(day);
            case FULL_DATE -> dates.dayAndMonth(day);
            case WEEK_NUMBER -> Integer.toString(day.get(DateText.weeks(locale).weekOfWeekBasedYear()));
            case MONTH_NAME, MONTH_AND_YEAR, MONTH_AND_ERA -> month(day, TextStyle.SHORT_STANDALONE);
            case YEAR_ERA, FISCAL_YEAR_ERA -> era(day, TextStyle.NARROW);
            default -> shortest(band.tier(), start);
        };
    }

    private String shortest(Tier tier, LocalDateTime start) {
        return name(
                switch (tier) {
                    case HOUR -> TierFormat.HOUR;
                    case DAY, WEEK, TEN_DAYS -> TierFormat.DAY;
                    case MONTH -> TierFormat.MONTH_NUMBER;
                    case QUARTER -> TierFormat.QUARTER;
                    case FISCAL_QUARTER -> TierFormat.FISCAL_QUARTER;
                    default -> TierFormat.YEAR_SHORT;
                },
                start);
    }

    private String initial(LocalDate day) {
        return day.getDayOfWeek().getDisplayName(TextStyle.NARROW_STANDALONE, locale);
    }

    private String month(LocalDate day, TextStyle style) {
        return day.getMonth().getDisplayName(style, locale);
    }

    private String era(LocalDate day, TextStyle style) {
        JapaneseDate date = JapaneseDate.from(day);
        String era = date.getEra().getDisplayName(style, locale);
        int year = date.get(ChronoField.YEAR_OF_ERA);
        return style == TextStyle.NARROW ? era + year : Messages.get("ruler.era", era, year);
    }
}
