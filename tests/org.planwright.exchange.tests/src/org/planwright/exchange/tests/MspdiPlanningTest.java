package org.planwright.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.planwright.exchange.tests.Mspdi.dates;
import static org.planwright.exchange.tests.Mspdi.field;
import static org.planwright.exchange.tests.Mspdi.project;
import static org.planwright.exchange.tests.Mspdi.task;
import static org.planwright.exchange.tests.Mspdi.week;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.core.calendar.Calendars;
import org.planwright.core.document.Trees;
import org.planwright.exchange.Imported;
import org.planwright.fixtures.Plans;
import org.planwright.model.Schedule;

/** The calendars, constraints and baselines of MS Project files. */
class MspdiPlanningTest {
    @TempDir
    Path folder;

    private Imported importOf(String text) throws IOException {
        return Imports.read(Files.writeString(folder.resolve("shop.xml"), text));
    }

    private static List<Schedule> schedules(Imported imported) {
        return Trees.allSchedules(imported.plan());
    }

    @ParameterizedTest
    @CsvSource({
        "0, 2027-03-01T08:00, null null false, 0",
        "1, 2027-03-01T08:00, null null true, 1",
        "2, 2027-03-01T08:00, null null true, 0",
        "3, 2027-03-05T17:00, null null true, 0",
        "4, 2027-03-01T08:00, 2027-03-01T00:00 null false, 0",
        "5, 2027-03-01T08:00, null null false, 1",
        "7, 2027-03-09T17:00, null 2027-03-10T00:00 false, 0"
    })
    void aConstraintBecomesAnEarliestStartADeadlineOrAPin(int type, String date, String expected, int losses)
            throws IOException {
        Imported imported = importOf(
                project(task(1, 1, "A", week(), field("ConstraintType", type), field("ConstraintDate", date + ":00"))));

        Schedule schedule = schedules(imported).get(0);
        assertEquals(expected, schedule.getNotBefore() + " " + schedule.getDeadline() + " " + schedule.isPinned());
        assertEquals(losses, imported.report().losses().size());
        assertEquals(Plans.march(1, 5), schedule.getTiming());
    }

    @Test
    void aTaskByHandIsPinnedOnlyAmongAutomaticOnes() throws IOException {
        String byHand = task(1, 1, "A", week(), field("Manual", 1));

        Imported mixed = importOf(project(byHand, task(2, 1, "B", week(), field("Manual", 0))));

        assertEquals(
                List.of(true, false),
                schedules(mixed).stream().map(Schedule::isPinned).toList());
        assertFalse(mixed.plan().isAutomatic());
        assertFalse(schedules(importOf(project(byHand))).get(0).isPinned());
    }

    @Test
    void baselinesKeepTheirDatesAndTheFirstIsShown() throws IOException {
        Imported imported = importOf(project(task(
                1,
                1,
                "A",
                week(),
                field("Baseline", field("Number", 3) + dates("2027-03-08T08:00", "2027-03-09T12:00")),
                field("Baseline", field("Number", 0) + dates("2027-03-02T08:00", "2027-03-04T17:00")),
                field("Baseline", field("Number", 5) + field("Start", "2027-03-02T08:00:00")))));

        assertEquals(
                List.of("Baseline 2027-03-02/2027-03-04", "Baseline 3 2027-03-08T08:00/2027-03-09T12:00"),
                schedules(imported).get(0).getBaselineDates().stream()
                        .map(each -> each.getBaseline().getName() + " " + each.getTiming())
                        .toList());
        assertEquals("Baseline", imported.plan().getShownBaseline().getName());
        assertEquals(
                List.of("1 baseline entry lacks a start or an end, and could not be kept."),
                imported.report().losses());
    }

    /** Day 1 is Sunday. */
    private static String calendar(int id, String name, Set<Integer> worked, String more) {
        String hours = field(
                "WorkingTimes", field("WorkingTime", field("FromTime", "09:00:00") + field("ToTime", "15:00:00")));
        String days = IntStream.rangeClosed(1, 7)
                .mapToObj(day -> field(
                        "WeekDay",
                        field("DayType", day)
                                + (worked.contains(day) ? field("DayWorking", 1) + hours : field("DayWorking", 0))))
                .collect(Collectors.joining());
        return field(
                "Calendar",
                field("UID", id) + field("Name", name) + field("IsBaseCalendar", 1) + field("WeekDays", days) + more);
    }

    @Test
    void thePlanGetsTheCalendarOfTheProjectAndARowThatOfItsTask() throws IOException {
        String closed = field(
                "Exceptions",
                field(
                        "Exception",
                        field(
                                        "TimePeriod",
                                        field("FromDate", "2027-03-02T00:00:00")
                                                + field("ToDate", "2027-03-03T23:59:00"))
                                + field("Name", "Fair")
                                + field("Type", 1)
                                + field("DayWorking", 0)));
        String calendars = field("CalendarUID", 1)
                + field(
                        "Calendars",
                        calendar(1, "Office", Set.of(2, 3, 4, 5), closed) + calendar(2, "Weekends", Set.of(1, 7), ""));

        Imported imported = importOf(project(task(1, 1, "A", week()), task(2, 1, "B", week(), field("CalendarUID", 2)))
                .replace("<Tasks>", calendars + "<Tasks>"));

        Calendars read = new Calendars(imported.plan());
        assertEquals(
                List.of(List.of(1, 4), List.of(6, 7)),
                schedules(imported).stream()
                        .map(schedule -> IntStream.rangeClosed(1, 7)
                                .filter(day -> read.at(schedule)
                                        .on(LocalDate.of(2027, 3, day))
                                        .isWorked())
                                .boxed()
                                .toList())
                        .toList());
        assertEquals("09:00-15:00", read.ofPlan().on(Plans.FIRST_DAY).hours().toString());
        assertEquals("Fair", read.ofPlan().on(LocalDate.of(2027, 3, 3)).name());
    }
}
