package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.calendar.Day;
import org.planwright.core.calendar.DayRule;
import org.planwright.core.calendar.Minutes;
import org.planwright.core.calendar.WorkingTime;
import org.planwright.core.calendar.WorkingTimeAxis;
import org.planwright.core.edit.CalendarEdits;
import org.planwright.core.edit.ElementEdits;
import org.planwright.core.edit.ListEdits;
import org.planwright.core.edit.NewElements;
import org.planwright.holidays.Region;
import org.planwright.holidays.Regions;
import org.planwright.model.HolidayKind;
import org.planwright.model.HolidayRule;
import org.planwright.model.WorkCalendar;
import org.planwright.model.Worked;
import org.planwright.model.values.Hours;
import org.planwright.model.values.Timing;
import org.planwright.model.values.WorkWeek;

class CalendarTest {
    private final Sketch sketch = new Sketch("Ab C");

    private HolidayRule rule(Worked calendar, HolidayKind kind, Consumer<HolidayRule> details) {
        HolidayRule rule = NewElements.holiday(kind.getName(), LocalDate.of(2027, 1, 1));
        rule.setKind(kind);
        details.accept(rule);
        return ListEdits.add(sketch.document, calendar.getHolidays(), rule);
    }

    /** The days of the year that pass, as month and day. */
    private static String days(WorkingTime calendar, int year, Predicate<Day> test) {
        return LocalDate.of(year, 1, 1)
                .datesUntil(LocalDate.of(year + 1, 1, 1))
                .filter(day -> test.test(calendar.on(day)))
                .map(day -> day.getMonthValue() + "/" + day.getDayOfMonth())
                .collect(Collectors.joining(" "));
    }

    private String holidays(int year) {
        return days(sketch.document.calendars().ofPlan(), year, Day::isHoliday);
    }

    @ParameterizedTest
    @CsvSource({
        "jp, 2019, 1/1 1/14 2/11 3/21 4/29 4/30 5/1 5/2 5/3 5/4 5/5 5/6 7/15 8/11 8/12 9/16 9/23 10/14"
                + " 10/22 11/3 11/4 11/23",
        "jp, 2021, 1/1 1/11 2/11 2/23 3/20 4/29 5/3 5/4 5/5 7/22 7/23 8/8 8/9 9/20 9/23 11/3 11/23",
        "jp, 2026, 1/1 1/12 2/11 2/23 3/20 4/29 5/3 5/4 5/5 5/6 7/20 8/11 9/21 9/22 9/23 10/12 11/3 11/23",
        "de, 2027, 1/1 3/26 3/29 5/1 5/6 5/17 10/3 12/25 12/26",
        "de-bw, 2027, 1/1 1/6 3/26 3/29 5/1 5/6 5/17 5/27 10/3 11/1 12/25 12/26",
        "us, 2027, 1/1 1/18 2/15 5/31 6/18 7/5 9/6 11/11 11/25 12/24 12/31",
        "atlantis, 2027, ''"
    })
    void aRegionGivesItsHolidays(String region, int year, String expected) {
        sketch.set(() -> sketch.plan.setRegion(region));

        assertEquals(expected, holidays(year));
    }

    @Test
    void regionsAreListedAndEachCoversAllYearsOfAPlan() {
        assertTrue(Regions.parts("de", Locale.UK).contains(new Region("de-by", "Bavaria")));
        assertEquals(
                List.of("jp", "gb", ""),
                Stream.of(Locale.JAPANESE, Locale.UK, Locale.ENGLISH)
                        .map(Regions::of)
                        .toList());
        for (Region country : Regions.countries(Locale.UK)) {
            assertFalse(Regions.holidays(country.id(), 2027, Locale.UK).isEmpty(), country.name());
            assertDoesNotThrow(
                    () -> List.of(1900, 2200).forEach(year -> Regions.holidays(country.id(), year, Locale.UK)),
                    country.name());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "YEARLY, 2, 29, 1, 1, ''",
        "YEARLY, 3, 14, 1, 1, 3/14 3/15",
        "MONTHLY, 0, 31, 1, 1, 1/31 2/1 3/31",
        "NTH_WEEKDAY, 2, 1, 2, 3, 2/10",
        "NTH_WEEKDAY, 0, 1, 0, 5, 1/29 2/26 3/26 4/30",
        "NTH_WEEKDAY, 0, 1, 5, 5, 1/29 4/30"
    })
    void aRuleHoldsWithinItsValidityAndPassesFromSundayToMonday(
            HolidayKind kind, int month, int day, int nth, int weekday, String expected) {
        rule(sketch.plan, kind, rule -> {
            rule.setMonth(month);
            rule.setDay(day);
            rule.setNth(nth);
            rule.setWeekday(weekday);
            rule.setLast(LocalDate.of(2027, 4, 30));
            rule.setPassesToMonday(true);
        });

        assertEquals(List.of("", expected), List.of(holidays(2026), holidays(2027)));
    }

    @Test
    void theRegionComesFirstThenTheFileThenTheRulesInOrder() {
        LocalDate constitution = LocalDate.of(2027, 5, 3);
        BooleanSupplier worked =
                () -> sketch.document.calendars().ofPlan().on(constitution).isWorked();
        sketch.set(() -> sketch.plan.setRegion("jp"));
        HolidayRule open = NewElements.holiday("Open", constitution);
        open.setWorking(true);

        CalendarEdits.useFile(sketch.document, "firm.pwplan", List.of(open));
        assertTrue(worked.getAsBoolean() && CalendarEdits.isCurrent(sketch.plan, List.of(open)));
        HolidayRule mondays = rule(sketch.plan, HolidayKind.WEEKLY, rule -> {});
        assertFalse(worked.getAsBoolean());
        CalendarEdits.addRules(sketch.document, sketch.plan, List.of(open));
        assertTrue(worked.getAsBoolean());
        ListEdits.move(sketch.document, sketch.plan.getHolidays(), mondays, 1);
        assertFalse(worked.getAsBoolean());
        sketch.document.undo();
        assertTrue(worked.getAsBoolean());
    }

    @Test
    void aRowAndThoseUnderItUseTheirOwnCalendar() {
        rule(sketch.plan, HolidayKind.DATE, rule -> {});
        WorkCalendar shop = ListEdits.add(sketch.document, sketch.plan.getCalendars(), NewElements.calendar("Shop"));
        rule(shop, HolidayKind.DATE, rule -> rule.setFirst(LocalDate.of(2027, 8, 2)));
        sketch.set(() -> sketch.row("A").setCalendar(shop));
        Function<String, String> off =
                row -> days(sketch.document.calendars().at(sketch.row(row)), 2027, Day::isHoliday);

        assertEquals(List.of("1/1 8/2", "1/1"), List.of(off.apply("b"), off.apply("C")));
        sketch.set(() -> shop.setPlanHolidays(false));
        assertEquals("8/2", off.apply("b"));
        ElementEdits.delete(sketch.document, List.of(shop));
        assertEquals("1/1", off.apply("b"));
    }

    @Test
    void hoursAreReadAsPeopleTypeThem() {
        assertEquals(
                "09:00-12:00 13:00-17:30",
                CalendarEdits.hours("13.00 – 1730, ９-12").toString());
        assertEquals("08:00-24:00", CalendarEdits.hours("8-12 12-0").toString());
        for (String bad : List.of("17-9", "9-25", "9", "9-12 lunch")) {
            sketch.assertRefused("not working hours", () -> CalendarEdits.hours(bad));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1901, 2024, 2025, 2199})
    void tapesAgreeWithCountingMinuteByMinute(int year) {
        sketch.set(() -> sketch.plan.setWeek(
                WorkWeek.parse("08:00-12:00 13:00-17:00,00:00-24:00,00:00-00:07,,22:00-24:00,,09:00-09:01")));
        WorkingTime calendar = sketch.document.calendars().ofPlan();
        LocalDate first = LocalDate.of(year, 12, 20);
        for (WorkingTimeAxis axis : List.of(calendar.days(), calendar.axis(Timing.parse("2027-01-01T00:00")))) {
            long worked = 0;
            for (long time = Minutes.of(first); time < Minutes.of(first.plusDays(14)); time++) {
                Hours hours = calendar.on(Minutes.date(time)).hours();
                int minute = Math.floorMod(time, Hours.DAY);
                boolean working =
                        hours.bounds().stream().filter(bound -> bound <= minute).count() % 2 == 1;
                assertEquals(working, axis.at(time + 1) > axis.at(time));
                if (working) {
                    worked++;
                    assertEquals(
                            List.of(time, time + 1), List.of(axis.start(axis.at(time)), axis.end(axis.at(time + 1))));
                }
            }
            assertEquals(
                    axis.unit() == 1 ? worked : 10 * WorkingTimeAxis.DAY,
                    axis.at(Minutes.of(first.plusDays(14))) - axis.at(Minutes.of(first)));
        }
    }

    @Test
    void aDayIsTurnedOverAndBackWithoutLeavingARule() {
        Sketch days = new Sketch("A");
        LocalDate saturday = LocalDate.of(2027, 3, 6);

        days.assertOneStep("Add a working day", () -> CalendarEdits.toggle(days.document, days.plan, saturday));
        assertTrue(days.document.calendars().ofPlan().on(saturday).isWorked());

        assertEquals(Optional.empty(), CalendarEdits.toggle(days.document, days.plan, saturday));
        assertEquals(List.of(), days.plan.getHolidays());
    }

    @ParameterizedTest
    @CsvSource({"YEARLY, 2028-03-09", "MONTHLY, 2027-04-09", "NTH_WEEKDAY, 2028-03-14", "WEEKLY, 2027-03-16"})
    void aDateThatComesToRepeatGivesTheRuleItsDay(HolidayKind kind, LocalDate next) {
        LocalDate day = LocalDate.of(2027, 3, 9);
        HolidayRule rule = NewElements.holiday("", day);

        CalendarEdits.setKind(rule, kind);

        assertEquals(
                List.of(day, next),
                day.datesUntil(next.plusDays(1)).filter(DayRule.of(rule)::names).toList());
    }
}
