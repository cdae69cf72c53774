package org.planwright.chart.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.planwright.chart.Chart;
import org.planwright.chart.ruler.Ruler;
import org.planwright.chart.ruler.Tier;
import org.planwright.chart.ruler.TierNames;
import org.planwright.chart.ruler.TimeScale;
import org.planwright.chart.ruler.Zoom;
import org.planwright.chart.view.ChartOptions;
import org.planwright.chart.view.Switch;
import org.planwright.core.totals.DayCounting;
import org.planwright.fixtures.Plans;
import org.planwright.model.Plan;
import org.planwright.model.TierFormat;
import org.planwright.model.values.Lettering;

class RulerTest {
    private final Desk desk = new Desk(Plans.chains(4));
    private final Chart chart = desk.chart;
    private final Plan plan = desk.document.plan();

    private LocalDate leftDay() {
        return chart.viewport().timeAt(chart.viewport().canvas().left()).toLocalDate();
    }

    @ParameterizedTest
    @CsvSource({
        "weekNumber,2027-01-01,W53",
        "tenDaysNamed,2027-03-31,Late",
        "tenDays,2027-03-15,11",
        "monthAndEra,2027-03-16,March Reiwa 9",
        "yearEra,1995-06-01,Heisei 7",
        "fiscalYear,2027-03-31,FY 2026",
        "fiscalYearEra,2027-04-01,FY Reiwa 9",
        "fiscalQuarter,2027-03-16,Q4",
        "quarterAndYear,2027-03-16,Q1 2027",
        "weekFirstDate,2027-03-18,15 Mar"
    })
    void unitsAreNamed(String format, LocalDate day, String name) {
        TierFormat chosen = TierFormat.get(format);
        assertEquals(
                name,
                new TierNames(chart.dates(), Locale.UK, 4)
                        .name(
                                chosen,
                                Tier.of(chosen).floor(day.atStartOfDay(), new Tier.Origins(4, DayOfWeek.MONDAY))));
    }

    @ParameterizedTest
    @EnumSource(Tier.class)
    void unitsFollowEachOtherWithoutGaps(Tier tier) {
        LocalDateTime from = LocalDateTime.of(2027, 12, 29, 13, 5);
        List<LocalDateTime> starts = tier.starts(from, from.plusDays(70), new Tier.Origins(10, DayOfWeek.SUNDAY));
        assertFalse(starts.get(0).isAfter(from));
        starts.forEach(start -> assertEquals(
                start, tier.floor(tier.next(start).minusMinutes(1), new Tier.Origins(10, DayOfWeek.SUNDAY))));
    }

    @ParameterizedTest
    @EnumSource(TierFormat.class)
    void everyFormatCanBePaintedAtTheEndsOfTime(TierFormat format) {
        desk.document.edit("", () -> Stream.of(Zoom.values()).forEach(preset -> plan.eSet(preset.lowerTier(), format)));
        for (double dayWidth : new double[] {0.001, 0.05, 2, 7, 18, 3000}) {
            for (double origin : new double[] {-1e12, 1e12}) {
                chart.viewport().setScale(new TimeScale(origin, dayWidth));
                assertTrue(RecordingSurface.of(chart).calls < 2000, "a frame at " + dayWidth);
            }
        }
    }

    @Test
    void chosenTiersShowUntilTheyAreTooFineToRead() {
        desk.document.edit("", () -> {
            plan.setMonthUpperTier(TierFormat.FISCAL_YEAR);
            plan.setMonthLowerTier(TierFormat.TEN_DAYS);
        });
        chart.navigation().use(Zoom.MONTH);
        assertTrue(RecordingSurface.of(chart).texts.containsAll(List.of("FY 2027", "11", "21")));
        chart.navigation().zoom(0.5);
        assertEquals(
                Tier.QUARTER, Ruler.of(chart.viewport().scale(), plan).lower().tier());
    }

    @Test
    void eachPresetRemembersItsScale() {
        chart.navigation().zoom(30);
        chart.navigation().use(Zoom.WEEK);
        chart.navigation().use(Zoom.DAY);
        assertEquals(30, chart.viewport().scale().dayWidth());
        chart.navigation().use(Zoom.DAY);
        assertEquals(Zoom.DAY.dayWidth(), chart.viewport().scale().dayWidth());
    }

    @Test
    void goesByMonthsAndToTodayWithItsLead() {
        chart.navigation().byMonths(12);
        assertEquals(LocalDate.of(2028, 3, 1), leftDay());
        chart.showing().setOptions(new ChartOptions(DayCounting.USUAL, Lettering.PLAIN, 7, false, null));
        chart.navigation().today();
        assertEquals(LocalDate.of(2027, 3, 10), leftDay());
        chart.navigation().toEnd(false);
        assertEquals(List.of(desk.schedule(3)), chart.selection().elements());
    }

    @Test
    void aDisplayPeriodEndsScrolling() {
        desk.document.edit("", () -> {
            plan.setDisplayStart(LocalDate.of(2027, 4, 1));
            plan.setDisplayEnd(LocalDate.of(2027, 6, 30));
        });
        assertEquals(LocalDate.of(2027, 4, 1), leftDay());
        chart.viewport().scrollBy(100_000, 0);
        assertEquals(1000, chart.viewport().x(LocalDateTime.of(2027, 7, 1, 0, 0)));
    }

    @Test
    void switchesAddDatesAndDayCounts() {
        Stream.of(Switch.BAR_DATES, Switch.DAY_COUNTS, Switch.DAY_TOTALS)
                .forEach(each -> chart.showing().set(each, true));
        List<String> texts = RecordingSurface.of(chart).texts;
        assertTrue(texts.containsAll(List.of("7 Mar", "8 Mar", "Step 3 (2 d)", "2 d")), texts::toString);
    }
}
