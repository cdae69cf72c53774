package org.planwright.holidays;

import de.focus_shift.jollyday.core.Holiday;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Corrects Jollyday's Japan, which lacks the equinoxes, the substitute holidays and all that has changed since 2019.
 * The equinoxes are announced only a year ahead, so later ones are predictions.
 */
final class JapaneseHolidays {
    private static final LocalDate FIRST_SUBSTITUTE = LocalDate.of(1973, 4, 12);
    private static final int FIRST_YEAR = 1949;
    private static final int FIRST_BETWEEN = 1986;
    private static final int REFORM = 2007;
    private static final int NEW_EMPEROR = 2019;

    /** Days a year by which the equinoxes drift between leap days. */
    private static final double DRIFT = 0.242194;

    /** Moved for the Olympic Games, by the library's key and the year. */
    private static final Map<String, MonthDay> MOVED = Map.of(
            "NAVY_DAY 2020", MonthDay.of(7, 23),
            "HEALTH_SPORTS 2020", MonthDay.of(7, 24),
            "MOUNTAIN_DAY 2020", MonthDay.of(8, 10),
            "NAVY_DAY 2021", MonthDay.of(7, 22),
            "HEALTH_SPORTS 2021", MonthDay.of(7, 23),
            "MOUNTAIN_DAY 2021", MonthDay.of(8, 8));

    private JapaneseHolidays() {}

    static Map<LocalDate, String> correct(int year, List<Holiday> library, Locale locale) {
        Map<LocalDate, String> national = new TreeMap<>();
        if (year < FIRST_YEAR) {
            return national;
        }
        for (Holiday holiday : library) {
            trueDate(holiday, year).ifPresent(day -> national.put(day, holiday.getDescription(locale)));
        }
        national.put(equinox(year, 3, 20.8431), Messages.get("jp.spring"));
        national.put(equinox(year, 9, 23.2488), Messages.get("jp.autumn"));
        if (year == NEW_EMPEROR) {
            national.put(LocalDate.of(year, 5, 1), Messages.get("jp.accession"));
            national.put(LocalDate.of(year, 10, 22), Messages.get("jp.enthronement"));
        }
        Map<LocalDate, String> all = new TreeMap<>(national);
        national.keySet()
                .forEach(day -> substitute(day, national)
                        .ifPresent(next -> all.putIfAbsent(next, Messages.get("jp.substitute"))));
        national.keySet().stream()
                .map(day -> day.plusDays(1))
                .filter(day -> year >= FIRST_BETWEEN && national.containsKey(day.plusDays(1)))
                .filter(day -> year >= REFORM || day.getDayOfWeek() != DayOfWeek.SUNDAY)
                .forEach(day -> all.putIfAbsent(day, Messages.get("jp.between")));
        return all;
    }

    private static Optional<LocalDate> trueDate(Holiday holiday, int year) {
        String key = holiday.getPropertiesKey();
        return switch (key) {
            case "BRIDGING_HOLIDAY" -> Optional.empty();
            case "CULTURE_DAY" -> Optional.of(LocalDate.of(year, 11, 3));
            case "EMPERORS_BIRTHDAY" ->
                year == NEW_EMPEROR
                        ? Optional.empty()
                        : Optional.of(year < NEW_EMPEROR ? holiday.getDate() : LocalDate.of(year, 2, 23));
            default ->
                Optional.of(MOVED.getOrDefault(key + " " + year, MonthDay.from(holiday.getDate()))
                        .atYear(year));
        };
    }

    /** The day of the month in 1980, with its fraction, drifts on and is set back by each leap day. */
    private static LocalDate equinox(int year, int month, double in1980) {
        int leapDays = Math.floorDiv(year - 1980, 4) - (year >= 2100 ? year / 100 - 20 : 0);
        return LocalDate.of(year, month, (int) (in1980 + DRIFT * (year - 1980) - leapDays));
    }

    /** A holiday on a Sunday passes to Monday, and since the reform on to the first day that is none itself. */
    private static Optional<LocalDate> substitute(LocalDate day, Map<LocalDate, String> national) {
        LocalDate next = day.plusDays(1);
        while (day.getYear() >= REFORM && national.containsKey(next)) {
            next = next.plusDays(1);
        }
        return day.getDayOfWeek() == DayOfWeek.SUNDAY && !day.isBefore(FIRST_SUBSTITUTE)
                ? Optional.of(next)
                : Optional.empty();
    }
}
