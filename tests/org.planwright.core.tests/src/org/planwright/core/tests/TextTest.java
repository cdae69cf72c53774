package org.planwright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planwright.core.document.Refusal;
import org.planwright.core.edit.NewElements;
import org.planwright.core.text.DateText;
import org.planwright.core.words.Names;
import org.planwright.fixtures.Plans;
import org.planwright.model.Element;
import org.planwright.model.values.Timing;

/** Dates and names as people see and type them. */
class TextTest {
    private final DateText british = new DateText(Locale.UK);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "en-US", "en-GB", "de-DE", "fr-FR", "es-ES", "pt-BR", "ru-RU", "sv-SE", "ja-JP", "zh-CN", "ko-KR",
                "he-IL", "th-TH", "vi-VN"
            })
    void everyDateThatIsShownCanBeTyped(String language) {
        DateText dates = new DateText(Locale.forLanguageTag(language));

        Plans.FIRST_DAY
                .datesUntil(Plans.FIRST_DAY.plusYears(1), Period.ofDays(5))
                .forEach(day -> {
                    assertEquals(day, dates.parse(dates.day(day)).date());
                    assertEquals(day, dates.parse(dates.shortDay(day)).date());
                    assertEquals(
                            day.atTime(9, 5),
                            dates.parse(dates.start(day.atTime(9, 5))).asStart());
                });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en-GB|2027-03-04",
                "en-GB|20270304",
                "en-GB|4/3/27",
                "en-GB|4 march 2027",
                "en-GB|Sun 4 Mar 2027",
                "en-US|3/4/2027",
                "en-US|March 4, 2027",
                "de-DE|4.3.2027",
                "de-DE|4. März 2027",
                "ja-JP|２０２７年３月４日",
                "ja-JP|2027/3/4"
            })
    void aDateIsReadInTheOrderOfItsLocale(String language, String typed) {
        assertEquals(
                new DateText.Typed(LocalDate.of(2027, 3, 4), null),
                new DateText(Locale.forLanguageTag(language)).parse(typed));
    }

    @ParameterizedTest
    @CsvSource({
        "'', not a date",
        "soon, not a date",
        "2027-02-29, no such day",
        "3/16/2027, no such day",
        "2027-03-01 24:00, time of day",
        "1899-12-31, 1900 to 2200"
    })
    void aBadDateNeverBecomesAnother(String typed, String words) {
        String message = assertThrows(Refusal.class, () -> british.parse(typed)).getMessage();

        assertTrue(message.contains(words), message);
    }

    @Test
    void anEndWithoutATimeIncludesItsDay() {
        LocalDateTime end = british.parse("2027-03-05").asEnd();

        assertEquals(LocalDateTime.parse("2027-03-06T00:00"), end);
        assertEquals("Fri 5 Mar 2027", british.end(end));
        assertEquals(
                LocalDateTime.parse("2027-03-05T17:00"),
                british.parse("2027-03-05T17:00").asEnd());
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-01/2027-03-05, Mon 1 Mar 2027 – Fri 5 Mar 2027",
        "2027-03-01/2027-03-01, Mon 1 Mar 2027",
        "2027-03-01T09:30, Mon 1 Mar 2027 09:30"
    })
    void aRangeNamesEachEndOnce(String timing, String shown) {
        assertEquals(shown, british.range(Timing.parse(timing)));
    }

    @Test
    void aNameIsTheFirstLineShortenedBetweenCharacters() {
        assertEquals("“Lease”", Names.of(NewElements.row("\n Lease\nand more")));
        assertEquals("“" + "🎉".repeat(31) + "…”", Names.quoted("🎉".repeat(33)));
    }

    @Test
    void whatHasNoTextIsNamedByItsKind() {
        List<Element> elements = List.of(
                NewElements.row(" "),
                NewElements.schedule("", Plans.march(1, 2)),
                NewElements.schedule("", Timing.point(Plans.FIRST_DAY)));

        assertEquals(
                List.of("row", "bar", "milestone"),
                elements.stream().map(Names::of).toList());
        assertEquals("3 elements", Names.of(elements));
    }
}
