package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.change.Ids;
import org.planwright.fixtures.Plans;
import org.planwright.model.values.Colour;
import org.planwright.model.values.Lag;
import org.planwright.model.values.Timing;

/** Timings, lags and colours: what they mean, and that their text reads back. */
class ValuesTest {
    @ParameterizedTest
    @CsvSource({
        "2027-03-01/2027-03-05, 2027-03-01T00:00, 2027-03-06T00:00, false, 2027-03-05, 5",
        "2028-02-28/2028-03-01, 2028-02-28T00:00, 2028-03-02T00:00, false, 2028-03-01, 3",
        "2027-03-01~06:00/2027-03-02~18:00, 2027-03-01T06:00, 2027-03-02T18:00, false, 2027-03-02, 2",
        "2027-03-01T09:30/2027-03-02T00:00, 2027-03-01T09:30, 2027-03-02T00:00, true, 2027-03-01, 1",
        "2027-03-01, 2027-03-01T12:00, , false, 2027-03-01, 0",
        "2027-03-01~00:00, 2027-03-01T00:00, , false, 2027-03-01, 0",
        "2027-03-01T12:00, 2027-03-01T12:00, , true, 2027-03-01, 0"
    })
    void aTimingIsHalfOpenInsideAndInclusiveOutside(
            String text,
            LocalDateTime start,
            @Nullable LocalDateTime end,
            boolean timed,
            LocalDate lastDay,
            long days) {
        Timing timing = new Timing(start, end, timed);

        assertEquals(timing, Timing.parse(text));
        assertEquals(List.of(text, lastDay, days), List.of(timing.toString(), timing.lastDay(), timing.dayCount()));
    }

    @Test
    void daysArePrintedAsIsoDates() {
        new Random(1)
                .longs(500, -800_000, 3_000_000)
                .mapToObj(LocalDate::ofEpochDay)
                .forEach(day -> assertEquals(
                        day + "/" + day.plusDays(1),
                        Timing.days(day, day.plusDays(1)).toString()));
    }

    @Test
    void randomIdsDifferAndUseEveryLetterInEveryPlace() {
        List<String> ids = Stream.generate(Ids::random).limit(5000).toList();

        assertEquals(ids.size(), Set.copyOf(ids).size());
        for (int i = 0; i < ids.get(0).length(); i++) {
            int place = i;
            assertEquals(32, ids.stream().map(id -> id.charAt(place)).distinct().count());
        }
    }

    @Test
    void aTimingHasNoSeconds() {
        assertEquals(
                Timing.parse("2027-03-01T09:30"), new Timing(LocalDateTime.parse("2027-03-01T09:30:59"), null, true));
    }

    @Test
    void aShiftedTimingKeepsItsLengthAndKind() {
        assertEquals(Plans.march(2, 6), Plans.march(1, 5).plusMinutes(24 * 60));
        assertEquals(
                Timing.parse("2027-02-28T23:30"),
                Timing.parse("2027-03-01T00:00").plusMinutes(-30));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "soon", "2027.03.01", "2027-02-30", "2027-03-01/", "2027-03-01T09:30/2027-03-02"})
    void otherTextIsNoTiming(String text) {
        assertThrows(RuntimeException.class, () -> Timing.parse(text));
    }

    @ParameterizedTest
    @CsvSource({
        "2d,2d",
        "2,2d",
        "+2.50 D,2.5d",
        "-4h,-4h",
        "100ed,100ed",
        "0.000001eh,0.000001eh",
        "-0h,0d",
        "9999999d,9999999d"
    })
    void equalLagsAreEqualValues(String text, String normal) {
        assertEquals(normal, Lag.parse(text).toString());
        assertEquals(Lag.parse(normal), Lag.parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "d", "2w", "2dd", "1e3d", "2,5d", "10000000d"})
    void otherTextIsNoLag(String text) {
        assertThrows(IllegalArgumentException.class, () -> Lag.parse(text));
    }

    @Test
    void noLagIsTooLongToReadBack() {
        assertThrows(IllegalArgumentException.class, () -> new Lag(new BigDecimal("-1E7"), Lag.Unit.HOURS));
    }

    @Test
    void aColourIsSixDigits() {
        Colour colour = Colour.parse("0a80ff");

        assertEquals("#0A80FF", colour.toString());
        assertEquals(List.of(10, 128, 255), List.of(colour.red(), colour.green(), colour.blue()));
        assertEquals(Colour.of(10, 128, 255), Colour.parse("#0A80FF"));
        assertEquals(colour, new Colour(0xFF0A80FF));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "#FFF", "#12345G", "-12345", "#1234567"})
    void otherTextIsNoColour(String text) {
        assertThrows(IllegalArgumentException.class, () -> Colour.parse(text));
    }

    @Test
    void coloursMixAndKnowWhenTheyAreDark() {
        assertEquals(Colour.parse("#4000BF"), Colour.parse("#0000FF").towards(Colour.parse("#FF0000"), 0.25));
        assertTrue(Colour.parse("#0000FF").isDark());
        assertFalse(Colour.parse("#00FF00").isDark());
    }
}
