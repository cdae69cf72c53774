package org.planwright.core.calendar;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.planwright.holidays.Regions;
import org.planwright.model.HolidayRule;
import org.planwright.model.Plan;
import org.planwright.model.WorkCalendar;
import org.planwright.model.Worked;
import org.planwright.model.values.Hours;
import org.planwright.model.values.WorkWeek;

/**
 * All that decides which time is worked.
 *
 * @param layers each overrides those before it
 */
public record CalendarRules(WorkWeek week, List<Layer> layers) {
    private static final int LAST_REGIONAL_YEAR = 2200;

    /** The holidays of a region, which may be none, and then rules. */
    public record Layer(String region, List<DayRule> rules) {
        static Layer of(String region, Stream<HolidayRule> rules) {
            return new Layer(region, rules.map(DayRule::of).toList());
        }
    }

    public static CalendarRules of(Plan plan) {
        return new CalendarRules(
                week(plan),
                List.of(Layer.of(
                        plan.getRegion(),
                        Stream.concat(plan.getFileHolidays().stream(), plan.getHolidays().stream()))));
    }

    /** Those of another calendar of the plan that has these. */
    CalendarRules under(WorkCalendar calendar) {
        return new CalendarRules(
                week(calendar),
                Stream.concat(
                                calendar.isPlanHolidays() ? layers.stream() : Stream.empty(),
                                Stream.of(Layer.of(calendar.getRegion(), calendar.getHolidays().stream())))
                        .toList());
    }

    public static WorkWeek week(Worked calendar) {
        return Objects.requireNonNullElse(calendar.getWeek(), WorkWeek.STANDARD);
    }

    /** So many days from the first on. */
    Day[] days(LocalDate first, int count) {
        Day[] days = new Day[count];
        List<Day> ordinary =
                week.days().stream().map(hours -> new Day(hours, null)).toList();
        Arrays.setAll(days, i -> ordinary.get(first.plusDays(i).getDayOfWeek().ordinal()));
        LocalDate last = first.plusDays(count - 1L);
        for (Layer layer : layers) {
            for (int year = first.getYear();
                    !layer.region().isEmpty() && year <= Math.min(last.getYear(), LAST_REGIONAL_YEAR);
                    year++) {
                Regions.holidays(layer.region(), year, Locale.getDefault()).forEach((date, name) -> {
                    if (!date.isBefore(first) && !date.isAfter(last)) {
                        days[(int) ChronoUnit.DAYS.between(first, date)] = new Day(Hours.NONE, name);
                    }
                });
            }
            layer.rules().stream()
                    .filter(rule -> rule.reaches(first, last))
                    .forEach(rule -> Arrays.setAll(days, i -> rule.apply(first.plusDays(i), days[i], week)));
        }
        return days;
    }
}
