package org.planwright.team.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planwright.core.document.Refusal;
import org.planwright.model.Schedule;
import org.planwright.recurrence.Patterns;
import org.planwright.team.agenda.Entry;
import org.planwright.team.bookings.BookingEdits;
import org.planwright.team.bookings.BookingRequest;
import org.planwright.team.bookings.Repetition;
import org.planwright.team.bookings.SeriesEdits;

/** The days of series, and changes to parts of them. */
class SeriesTest extends Office {
    private static String days(Repetition repetition, String start) {
        return repetition.days(LocalDate.parse(start), day -> day.getDayOfWeek().getValue() < 6).stream()
                .map(day -> day.toString().substring(2))
                .collect(Collectors.joining(" "));
    }

    @Test
    void everySecondWednesdayOfJuneAndJuly1999() {
        assertEquals(
                "99-06-02 99-06-16 99-06-30 99-07-14 99-07-28",
                days(
                        Repetition.until(
                                Patterns.onWeekdays(2, List.of(DayOfWeek.WEDNESDAY)), LocalDate.of(1999, 7, 31), false),
                        "1999-06-01"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FREQ=DAILY;INTERVAL=3|false|27-03-04 27-03-07 27-03-10",
                "FREQ=DAILY|true|27-03-04 27-03-05 27-03-08",
                "FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,WE|false|27-03-08 27-03-10 27-03-22",
                "FREQ=MONTHLY;BYMONTHDAY=31|false|27-03-31 27-05-31 27-07-31",
                "FREQ=MONTHLY;INTERVAL=2;BYDAY=1TU|false|27-04-06 27-06-01 27-08-03",
                "FREQ=MONTHLY;BYDAY=-1FR|false|27-03-26 27-04-30 27-05-28",
                "FREQ=YEARLY;INTERVAL=2|false|27-03-04 29-03-04 31-03-04"
            })
    void threeOfEachPattern(String pattern, boolean workingDays, String expected) {
        assertEquals(expected, days(Repetition.times(pattern, 3, workingDays), "2027-03-04"));
    }

    @Test
    void pickedDatesAreSortedAndNonsenseIsRefused() {
        assertEquals(
                "27-03-02 27-03-09",
                days(Repetition.on(List.of(march(9), march(6), march(2), march(9)), true), "2027-03-01"));
        assertMentions(
                assertThrows(
                                Refusal.class,
                                () -> days(
                                        Repetition.until("FREQ=DAILY", LocalDate.of(2200, 1, 1), false), "2027-03-01"))
                        .getMessage(),
                "at most");
        assertMentions(
                assertThrows(Refusal.class, () -> days(Repetition.times("FREQ=WEEKLY;BYDAY=SU", 3, true), "2027-03-01"))
                        .getMessage(),
                "no day");
        assertThrows(Refusal.class, () -> Repetition.times("FREQ=SECONDLY", 3, false));
    }

    @ParameterizedTest
    @CsvSource({"ONE,9 14 9,2", "FOLLOWING,9 14 14,1", "ALL,14 14 14,0"})
    void aChangeReachesOneTheFollowingOrAll(SeriesEdits.Reach reach, String hours, int leftToBen) {
        BookingRequest first = wish(at(1, 9, 10), aiko, ben, room);
        List<Schedule> all = SeriesEdits.book(
                document,
                BookingEdits.draft("Weekly", first.timing()),
                "FREQ=WEEKLY",
                Repetition.times("FREQ=WEEKLY", 3, false).wishes(document, first));
        BookingEdits.move(
                document,
                SeriesEdits.moves(
                        document.index(), Entry.of(all.get(1)).orElseThrow(), wish(at(8, 14, 15), aiko, room), reach));

        assertEquals(
                hours,
                all.stream()
                        .map(each -> String.valueOf(each.getTiming().start().getHour()))
                        .collect(Collectors.joining(" ")));
        assertEquals(leftToBen, times(ben).size());
        BookingEdits.delete(document, SeriesEdits.reached(document.index(), all.get(1), reach));
        assertEquals(
                List.of(leftToBen, Math.min(1, leftToBen)),
                List.of(times(room).size(), team().getSeries().size()));
    }
}
